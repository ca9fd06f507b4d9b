// `const settings = { server: { port: 80 } }; settings.sever.port`
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import { staticName } from '../../ast/static-name';
import { unwrap } from '../../ast/wrappers';
import { isWriteTarget } from '../../ast/write-target';
import type { Cause, Doubt } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import type { Binding } from '../syntax/bindings';
import type { FileSyntax } from '../syntax/file-syntax';
import { memoized } from '../syntax/memo';
import type { Source } from '../view/source';

const ABSENT_KEY: Cause = {
  kind: 'absent key',
  reason: 'the object on line {line} has no such key, and nothing adds it',
  evidence: 'strong',
};

export default {
  leads: ({ file }) =>
    file.outline.declarators.flatMap(({ id, init }) => {
      const binding =
        id.type === 'Identifier' && init && unwrap(init).type === 'ObjectExpression' && file.bindings.of(id);
      const references = binding && isSealed(file, binding) ? (binding.variable?.references ?? []) : [];
      return references.flatMap(({ identifier, identifier: { parent } }) =>
        parent.type === 'MemberExpression' && doubtOf(file, identifier, staticName(parent)) ? parent : [],
      );
    }),
  member: ({ file }, { object, name }) => doubtOf(file, object, name),
} satisfies Source;

function doubtOf(file: FileSyntax, object: TSESTree.Node, name: string | undefined): Doubt | undefined {
  if (name === undefined || object.type !== 'Identifier' || name in Object.prototype) return undefined;
  const literal = file.origins.of(object, 1);
  if (literal.type !== 'ObjectExpression' || file.origins.propertyOf(literal, name)) return undefined;
  const isAbsent = literal.properties.every(isPlain) && isSealed(file, file.bindings.of(object));
  return isAbsent ? { cause: ABSENT_KEY, node: literal, nil: UNDEFINED } : undefined;
}

/** A method may add keys through `this`. */
function isPlain(property: TSESTree.ObjectLiteralElement): boolean {
  if (property.type !== 'Property' || property.kind !== 'init') return false;
  const name = staticName(property);
  return (
    name !== undefined &&
    name !== '__proto__' &&
    !(isFunction(property.value) && property.value.type === 'FunctionExpression')
  );
}

/** Whether the variable is only ever used to read a member. */
const isSealed = memoized((_file: FileSyntax, { isConstant, definition, variable }: Binding): boolean => {
  if (!isConstant || definition?.type !== 'Variable' || variable?.scope.type === 'global') return false;
  if (definition.parent.parent.type === 'ExportNamedDeclaration') return false;
  return (variable?.references ?? []).every(({ init, identifier }) => {
    const { parent } = identifier;
    return (
      init === true || (parent.type === 'MemberExpression' && parent.object === identifier && !isWriteTarget(parent))
    );
  });
});
