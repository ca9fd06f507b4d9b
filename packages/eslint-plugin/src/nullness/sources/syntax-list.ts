// The lists of an ESTree node, which may be short, or hold a spread: `call.arguments[0].value`, `properties.map((one) => one.key.name)`
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import type { Cause } from '../state/doubt';
import { NIL, UNDEFINED } from '../state/kinds';
import { listHolding } from '../syntax/elements';
import { memoizedInFile } from '../syntax/memo';
import { readsOf } from '../view/leads';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';

const because = (reason: string, evidence: Cause['evidence'] = 'weak'): Cause => ({
  kind: 'syntax tree',
  reason,
  evidence,
  eitherNil: true,
  settledBy: ['*'],
});

const TOO_SHORT = because('the code that is being looked at need not have that many');
const MAY_BE_SHORT = /^(?:arguments|params|specifiers)$/;

/** By the list and the field of its element. */
const LACKING: ReadonlyMap<string, Cause> = new Map([
  ['properties.key', because('a spread or a rest among the properties has no key', 'strong')],
  ['properties.value', because('a spread or a rest among the properties has no value')],
  ['attributes.name', because('a spread among the attributes has no name', 'strong')],
  ['attributes.value', because('an attribute need not have a value, and a spread has none')],
  ['declarations.init', because('a variable need not have a first value')],
]);
const FIELDS = /^(?:key|value|name|init)$/;

const readsTrees = memoizedInFile(
  ({ sourceCode, isTyped }: SourceFile) =>
    !isTyped &&
    /\b(?:(?:Call|Member|Object|Function)Expression|JSX(?:Opening)?Element|JSXAttribute|VariableDeclarator)\b/.test(
      sourceCode.text,
    ),
);

export default {
  rank: 3,
  leads: (view) =>
    (readsTrees(view.file) ? ['key', 'name'] : []).flatMap((field) =>
      readsOf(view, field, (object) => causeOf(view.file, object, field)),
    ),
  member({ file }, { node, object, name, access }) {
    if (name === undefined || !(access?.computed ? /^\d$/ : FIELDS).test(name) || !readsTrees(file)) return undefined;
    if (access?.computed) {
      const list = file.origins.of(object);
      const isShort = list.type === 'MemberExpression' && MAY_BE_SHORT.test(lastName(list));
      return isShort ? { cause: TOO_SHORT, node, nil: UNDEFINED, inputs: [object, list] } : undefined;
    }
    const cause = causeOf(file, object, name);
    return cause && { cause, node, nil: NIL, inputs: [object] };
  },
} satisfies Source;

function causeOf(file: SourceFile, element: TSESTree.Node, field: string): Cause | undefined {
  const list = listHolding(file, element);
  // A list that the code has filtered or made itself holds what it expects.
  return list?.type === 'MemberExpression' ? LACKING.get(`${lastName(list)}.${field}`) : undefined;
}
