// The leads for nil that the code writes down, or leaves in a variable by not assigning it.
import type { TSESTree } from '@typescript-eslint/utils';
import { isLoopOverElements } from '../../ast/node-types';
import { UNDEFINED, type Kinds } from '../state/kinds';
import { nilOf } from './clearing';
import type { FileSyntax } from './file-syntax';
import { wordOf } from './keys';
import { restOfBlock } from './plain-tests';
import { isRelied, type Suspect } from './unguarded';
import { usesOfValues } from './value-uses';

type Node = TSESTree.Node;

export function usesOfWrittenNil(file: FileSyntax): Node[] {
  const { nils, declarators } = file.outline;
  const unassigned: Suspect[] = [];
  const suspect = (node: Node, subject: Node, nil: Kinds): number =>
    unassigned.push({ node, subject, word: wordOf(subject), nil });
  for (const declarator of declarators) {
    const { id, init, parent } = declarator;
    if (parent.kind === 'var') {
      for (const {
        identifiers: [name],
        scope,
      } of file.sourceCode.scopeManager?.getDeclaredVariables(declarator) ?? []) {
        if (name && mayComeFirst(file, declarator, name)) suspect(scope.block, name, UNDEFINED);
      }
    } else if (!init && !isLoopOverElements(parent.parent)) {
      suspect(id, id, UNDEFINED);
    }
  }
  // A nil that is itself an argument is a lead of the source for arguments.
  const kept = nils.filter((literal) => isRelied(literal, false));
  return usesOfValues(file, kept, nilOf, unassigned);
}

/** Whether a `var` may be read where its declaration has not given it a value. */
function mayComeFirst(
  { bindings }: FileSyntax,
  { init, range, parent: declaration }: TSESTree.VariableDeclarator,
  name: TSESTree.Identifier,
): boolean {
  const { parent } = declaration;
  const isElement = isLoopOverElements(parent) && parent.left === declaration;
  if (!init && !isElement) return true;
  const statement = parent.type === 'ForStatement' && parent.init === declaration ? parent : declaration;
  const end = isElement ? parent.range[1] : (restOfBlock(statement)?.[1] ?? statement.range[1]);
  const references = bindings.of(name).variable?.references ?? [];
  return references.some(
    (reference) =>
      reference.isRead() && (reference.identifier.range[0] < range[1] || reference.identifier.range[0] >= end),
  );
}
