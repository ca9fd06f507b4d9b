import { transformSync, types as t } from '@babel/core';
import { IMPORT } from './compile.mjs';

const LINKS = 'MemberExpression|CallExpression|OptionalMemberExpression|OptionalCallExpression';

/**
 * Guards every chain that a module reads: the longest run of members and calls that is not written to or deleted.
 *
 * @param style `'macro'` wraps each in `nil()`. `'native'` writes `?.` on each of the same links.
 * @param chosen The numbers of the chains to guard, if not all.
 */
export function wrapChains(source, style = 'macro', chosen = undefined) {
  let chains = 0;
  const guard = (path) => {
    if (continuesChain(path) || isWritten(path) || path.get('callee').isSuper?.()) return;
    chains += 1;
    if (chosen && !chosen.has(chains - 1)) return;
    if (style === 'native') makeOptional(path.node);
    else path.container[path.key] = t.callExpression(t.identifier('nil'), [path.node]);
  };
  const { code } = transformSync(source, {
    babelrc: false,
    configFile: false,
    compact: false,
    parserOpts: { plugins: ['jsx'] },
    plugins: [() => ({ visitor: { [LINKS]: { exit: guard } } })],
  });
  return { code: style === 'macro' ? `${IMPORT}\n${code}` : code, chains };
}

function continuesChain({ key }) {
  return key === 'object' || key === 'callee' || key === 'tag';
}

function isWritten({ key, parentPath }) {
  if (parentPath.isAssignmentExpression() || parentPath.isAssignmentPattern() || parentPath.isForXStatement()) {
    return key === 'left';
  }
  if (parentPath.isObjectProperty()) return key === 'value' && parentPath.parentPath.isObjectPattern();
  return (
    parentPath.isUpdateExpression() ||
    (parentPath.isLVal() && !parentPath.isMemberExpression()) ||
    parentPath.isUnaryExpression({ operator: 'delete' })
  );
}

function makeOptional(chain) {
  for (let link = chain; LINKS.split('|').includes(link.type); link = link.object ?? link.callee) {
    const subject = link.object ?? link.callee;
    if (t.isSuper(subject) || t.isImport(subject)) return;
    link.type = link.object ? 'OptionalMemberExpression' : 'OptionalCallExpression';
    link.optional = true;
  }
}
