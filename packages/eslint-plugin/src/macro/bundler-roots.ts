import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { staticName } from '../ast/static-name';
import { isGlobal } from '../ast/variables';
import { unwrap } from '../ast/wrappers';

/**
 * Whether the node is text that must stay whole, for bundlers or for the engine: `process.env.X`, `import.meta.env.X`,
 * `require(…)`, `require.resolve(…)` or `eval(…)`. The macro takes it as a root and guards nothing in it.
 */
export function isBundlerRoot(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  if (node.type === 'CallExpression') {
    const callee = unwrap(node.callee);
    return (
      isGlobal(ownerOf(callee, 'resolve') ?? callee, sourceCode, 'require') || isGlobal(callee, sourceCode, 'eval')
    );
  }
  const owner = node.type === 'MemberExpression' ? ownerOf(unwrap(node.object), 'env') : undefined;
  return owner !== undefined && (owner.type === 'MetaProperty' || isGlobal(owner, sourceCode, 'process'));
}

function ownerOf(node: TSESTree.Node, name: string): TSESTree.Node | undefined {
  return node.type === 'MemberExpression' && staticName(node) === name ? unwrap(node.object) : undefined;
}
