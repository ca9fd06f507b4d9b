import { silent, weak } from '../marked.js';

describe('the nullable fields of ESTree', () => {
  weak('in a node whose type is known', [
    `export default { ReturnStatement(node) { return «node.argument.type; } };`,
    `const f = (attribute) => attribute.type === 'JSXAttribute' && «attribute.value.type;`,
  ]);

  silent('in another node', [
    `export default { UnaryExpression(node) { return node.argument.type; } };`,
    `const f = (node) => node.init.type;`,
  ]);
});
