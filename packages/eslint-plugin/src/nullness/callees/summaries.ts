// Gives the summaries of a function, wherever it is.
//
// A summary takes in the summaries of further callees, down to a fixed number of calls, and is kept for each such
// number. So a cycle ends, and no summary depends on which was asked for first.
import { isFunction, type FunctionNode } from '../../ast/functions';
import { FunctionAnalysis } from '../engine/function-analysis';
import type { Need, Outcome } from '../summaries/summary';
import { memoized, memoizedInFile } from '../syntax/memo';
import type { SourceFile } from '../view/source-file';
import type { Inquiry, View } from '../view/view';
import { needsIn } from './needs';
import { askModule } from './other-files';
import { outcomeIn } from './outcome';
import { mayGiveNil, mayRelyOnParameter } from './quick-look';
import type { Target } from './targets';

/** How deep the evaluation may be when it starts on a callee. It bounds the stack. */
const DEPTH_LIMIT = 64;

type Summarise<Summary> = (file: SourceFile, func: FunctionNode, hops: number) => Summary | undefined;

/** Nothing if a quick look shows that the function gives no nil. */
export const outcomeOf = asking<Outcome>('outcome', (file, func, hops) =>
  mayGiveNil(file, func) ? outcomeIn(analyse(file, func, { about: 'outcome', hops })) : undefined,
);

/** Only for a function of the same file, since autofixes rest on it. */
export const kindsOf = asking(
  'kinds',
  (file, func, hops) => outcomeIn(analyse(file, func, { about: 'kinds', hops })).kinds,
);

export const needsOf = asking<readonly Need[]>('needs', (file, func, hops) =>
  mayRelyOnParameter(file, func) ? needsIn(analyse(file, func, { about: 'needs', of: func, hops })) : undefined,
);

const functionsIn = memoizedInFile(
  ({ functions }: SourceFile) => new Map(functions.filter(isFunction).map((func) => [func.range[0], func])),
);

function asking<Summary>(
  topic: string,
  summarise: Summarise<Summary>,
): (view: View, target: Target) => Summary | undefined {
  const inFile = memoized((file: SourceFile, question: string): Summary | undefined => {
    const [start = 0, hops = 0] = question.split(' ').map(Number);
    const func = functionsIn(file).get(start);
    return func && !file.macro.ruledBy(func) ? summarise(file, func, hops) : undefined;
  });
  return ({ file, inquiry }, { callable, module }) => {
    if (inquiry.hops === 0 || file.depth > DEPTH_LIMIT) return undefined;
    const question = `${callable.start} ${inquiry.hops - 1} ${topic}`;
    return module ? askModule(file, module, question, (other) => inFile(other, question)) : inFile(file, question);
  };
}

/** The function is analysed apart from those around it, which may not be done yet. */
function analyse(file: SourceFile, func: FunctionNode, inquiry: Inquiry): FunctionAnalysis {
  const { depth } = file;
  file.depth = 0;
  try {
    return new FunctionAnalysis(file, file.graphs.of(func), undefined, inquiry);
  } finally {
    file.depth = depth;
  }
}
