import { silent, strong, weak } from '../marked.js';

describe('the nullable fields of ESTree', () => {
  weak('in a node whose type is known', [
    `const f = (attribute) => attribute.type === 'JSXAttribute' && «attribute.value.type;`,
  ]);

  silent('in another node', [
    `export default { UnaryExpression(node) { return node.argument.type; } };`,
    `const f = (node) => node.init.type;`,
  ]);

  strong('in a visitor', [
    `export default { ReturnStatement(node) { return «node.argument.type; } };`,
    `export default { 'JSXAttribute:exit': (node) => { const { value } = node; return «value.type; } };`,
  ]);

  silent('in a visitor that has told the cases apart', [
    `export default { VariableDeclarator(node) { if (isRequire(node)) return node.init.callee; } };`,
    `export default { VariableDeclarator(node) { if (node.parent.kind === 'const') return node.init.type; } };`,
  ]);
});
