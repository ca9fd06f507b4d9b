// `queue.shift().run()`
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import { END_SEARCHES } from '../models/collections';
import { UNDEFINED } from '../state/kinds';
import { membersNamed } from '../syntax/members';
import { searches } from '../view/search';
import type { SourceFile } from '../view/source-file';

export default searches('end of a list', [
  {
    owner: 'Array#',
    methods: END_SEARCHES,
    nil: UNDEFINED,
    when: 'when there is no such element',
    arity: [0, 1],
    evidence: 'weak',
    settledBy: ['*'],
    cannotMiss: (file, call, list) => hasEnds(file, call, list) || isFilledByTheFile(file, list),
  },
]);

/** A stack or a queue: the file puts in what it takes out. */
function isFilledByTheFile(file: SourceFile, list: TSESTree.Node): boolean {
  return membersNamed(file, 'push').some(({ object }) => lastName(object) === lastName(list));
}

/** `split` gives at least one part, and so does a list that is written out. */
function hasEnds({ origins }: SourceFile, call: TSESTree.CallExpression, receiver: TSESTree.Node): boolean {
  const list = origins.of(receiver);
  const [index] = call.arguments;
  if (list.type === 'ArrayExpression') return list.elements.some((element) => element?.type !== 'SpreadElement');
  const isEnd = index?.type !== 'Literal' || index.value === 0;
  return isEnd && list.type === 'CallExpression' && lastName(list.callee) === 'split';
}
