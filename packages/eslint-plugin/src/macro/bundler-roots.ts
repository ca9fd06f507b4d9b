import type { TSESTree } from '@typescript-eslint/utils';
import { ENVIRONMENTS, LOADERS } from '../../../macro/src/usage/whole-roots';
import { staticString } from '../ast/static-name';
import type { Tree } from '../ast/tree';
import { isGlobal } from '../ast/variables';
import { unwrap } from '../ast/wrappers';

/**
 * Whether the node is text that must stay whole, for bundlers or for the engine: `process.env.X`, `import.meta.env.X`,
 * `require(…)`, `eval(…)` and their kin. The macro takes it as a root and guards nothing in it.
 */
export function isBundlerRoot(node: TSESTree.Node, sourceCode: Tree): boolean {
  if (node.type === 'CallExpression') return matches(LOADERS, node.callee, sourceCode);
  if (node.type !== 'MemberExpression') return false;
  const hasFixedName = !node.computed || staticString(node.property) !== undefined;
  return matches(ENVIRONMENTS, node, sourceCode) || (hasFixedName && matches(ENVIRONMENTS, node.object, sourceCode));
}

/** Whether the node is a global, or a direct member of one, whose text is among `paths`. */
function matches(paths: ReadonlySet<string>, written: TSESTree.Node, sourceCode: Tree): boolean {
  const node = unwrap(written);
  const isMember = node.type === 'MemberExpression' && !node.computed;
  const owner = isMember ? unwrap(node.object) : node;
  const member = isMember ? `.${node.property.name}` : '';
  if (owner.type === 'MetaProperty') return paths.has(`${owner.meta.name}.${owner.property.name}${member}`);
  return owner.type === 'Identifier' && paths.has(owner.name + member) && isGlobal(owner, sourceCode);
}
