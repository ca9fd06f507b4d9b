import { silent, strong, weak } from '../marked.js';

const rule = (body) => `export default { CallExpression(node) { ${body} } };`;

describe('the lists of ESTree', () => {
  strong('a spread among properties or attributes', [
    rule(`return node.options.properties.map((one) => «one.key.name);`),
    rule(`for (const one of node.attributes) log(«one.name.name);`),
    rule(`const first = node.properties[0]; return «first.key.name;`),
  ]);

  weak('a list that is short, and a part that may be left out', [
    rule(`return «node.arguments[0].value;`),
    rule(`const second = node.params[1]; return «second.name;`),
    rule(`return node.declarations.some((one) => «one.init.type === 'Literal');`),
  ]);

  silent('after a look at the element or the list', [
    rule(`return node.properties.map((one) => one.type === 'Property' && one.key.name);`),
    rule(`return node.properties.filter(isPlain).map((one) => one.key.name);`),
    rule(`if (node.arguments.length === 0) return; return node.arguments[0].value;`),
  ]);

  silent('in a file that reads no syntax trees', [`const f = (house) => house.properties.map((one) => one.key.name);`]);
});
