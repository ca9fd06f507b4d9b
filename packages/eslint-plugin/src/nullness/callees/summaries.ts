// Gives the summaries of a function, wherever it is.
//
// A summary takes in the summaries of further callees, down to a fixed number of calls, and is kept for each such
// number. So a cycle ends, and no summary depends on which was asked for first.
import { isFunction, type FunctionNode } from '../../ast/functions';
import { FunctionAnalysis } from '../engine/function-analysis';
import { callableOf } from '../project/outline';
import type { Need, NilExit, Outcome } from '../summaries/summary';
import { memoized, memoizedInFile } from '../syntax/memo';
import type { SourceFile } from '../view/source-file';
import type { Inquiry, View } from '../view/view';
import { needsIn } from './needs';
import { askModule, moduleOf } from './other-files';
import { outcomeIn } from './outcome';
import { mayGiveNil, mayRelyOnParameter } from './quick-look';
import type { Target } from './targets';

/** How deep the evaluation may be when it starts on a callee. It bounds the stack. */
const DEPTH_LIMIT = 64;

const HOP_BITS = 3;

type Summarise<Summary> = (file: SourceFile, func: FunctionNode, hops: number) => Summary | undefined;

/** Nothing if a quick look shows that the function gives no nil. */
export const outcomeOf = asking<Outcome>('outcome', (file, func, hops) =>
  mayGiveNil(file, func) ? outcomeIn(analyse(file, func, { about: 'outcome', hops })) : undefined,
);

/** How a callback that is written in place gives nil. */
export function nilExitOf(view: View, callback: FunctionNode): NilExit | undefined {
  const outcome = outcomeOf(view, { callable: callableOf(callback), module: undefined });
  return outcome?.returned ?? (outcome?.resolved?.by === 'callback' ? undefined : outcome?.resolved);
}

/** Only for a function of the same file, since autofixes rest on it. */
export const kindsOf = asking(
  'kinds',
  (file, func, hops) => outcomeIn(analyse(file, func, { about: 'kinds', hops })).kinds,
);

/** An `async` function or a generator returns whatever its body does. */
export const neverReturns = asking(
  'exit',
  (file, func, hops) =>
    !func.async && !func.generator && outcomeIn(analyse(file, func, { about: 'kinds', hops })).kinds === 0,
);

export const needsOf = asking<readonly Need[]>('needs', (file, func, hops) =>
  mayRelyOnParameter(file, func) ? needsIn(analyse(file, func, { about: 'needs', of: func, hops })) : undefined,
);

const functionsIn = memoizedInFile(
  ({ outline }: SourceFile) => new Map(outline.functions.filter(isFunction).map((func) => [func.range[0], func])),
);

function asking<Summary>(
  topic: string,
  summarise: Summarise<Summary>,
): (view: View, target: Target) => Summary | undefined {
  const workOut = (file: SourceFile, start: number, hops: number): Summary | undefined => {
    const func = functionsIn(file).get(start);
    return func && !file.macro.ruledBy(func) ? summarise(file, func, hops) : undefined;
  };
  const inLintedFile = memoized((file: SourceFile, key: number) => workOut(file, key >> HOP_BITS, key % 2 ** HOP_BITS));
  return ({ file, inquiry }, { callable: { start }, module = moduleOf(file) }) => {
    const hops = inquiry.hops - 1;
    if (hops < 0 || file.depth > DEPTH_LIMIT) return undefined;
    if (!module) return inLintedFile(file, (start << HOP_BITS) + hops);
    return askModule(file, module, `${topic} ${start} ${hops}`, (other) => workOut(other, start, hops));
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
