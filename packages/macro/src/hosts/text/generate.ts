// Prints the nodes that the expansion makes, all on one line. What the user wrote inside them is left to `Printer`.
import type * as t from '@babel/types';
import { endOf, startOf, type Output } from './output';
import { Level, operandLevels } from './precedence';

export interface Printer {
  readonly output: Output;
  /** Prints any node, in parentheses if it holds together less tightly than `level`. */
  print(node: t.Node, level?: number): void;
}

/** Above every level. */
const ALWAYS = Infinity;

/** Text, a node, or a node with the level of its place. */
type Item = string | t.Node | [node: t.Node, level: number] | Item[] | (() => void);

export function generate(node: t.Node, printer: Printer): void {
  const emit = (item: Item): void => {
    if (typeof item === 'string') printer.output.add(item);
    else if (typeof item === 'function') item();
    else if (!Array.isArray(item)) printer.print(item, Level.assignment);
    else if (typeof item[1] === 'number') printer.print(item[0] as t.Node, item[1]);
    else (item as Item[]).forEach(emit);
  };
  emit(itemsOf(node, printer.output));
}

function list(nodes: (t.Node | null)[]): Item[] {
  return nodes.map((node, index) => [index > 0 ? ', ' : '', node ?? '']);
}

function itemsOf(node: t.Node, output: Output): Item {
  switch (node.type) {
    case 'Identifier':
      return [decoratorsOf(node), () => output.add(node.name, node.loc?.start.index)];
    case 'StringLiteral':
      return quote(node.value);
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return String(node.value);
    case 'NullLiteral':
      return 'null';
    case 'ThisExpression':
      return 'this';
    case 'Super':
      return 'super';
    case 'TemplateLiteral':
      return template(node, output);

    case 'ArrayExpression':
    case 'ArrayPattern':
      return ['[', list(node.elements), node.elements.at(-1) === null ? ',]' : ']'];
    case 'ObjectExpression':
    case 'ObjectPattern':
      return node.properties.length === 0 ? '{}' : ['{ ', list(node.properties), ' }'];
    case 'ObjectProperty':
      return [node.computed ? ['[', node.key, ']'] : node.key, ': ', node.value];
    case 'SpreadElement':
    case 'RestElement':
      return ['...', node.argument];
    case 'AssignmentPattern':
      return [[node.left, Level.postfix], ' = ', node.right];

    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return member(node, output);
    case 'CallExpression':
    case 'OptionalCallExpression':
      return [subject(node.callee, node), node.optional ? '?.(' : '(', list(node.arguments), ')'];
    case 'NewExpression':
      return [
        'new ',
        [node.callee, node.callee.type === 'Identifier' ? Level.call : ALWAYS],
        '(',
        list(node.arguments),
        ')',
      ];
    case 'TaggedTemplateExpression':
      return [subject(node.tag, node), node.quasi];

    case 'UnaryExpression':
      if (node.argument.type === 'NumericLiteral' && node.operator === 'void') return ['void ', node.argument];
      return [
        node.operator.length > 1 ? `${node.operator} ` : node.operator,
        [node.argument, node.operator === 'delete' ? Level.postfix : Level.call],
      ];
    case 'UpdateExpression':
      return node.prefix ? [node.operator, [node.argument, Level.call]] : [[node.argument, Level.call], node.operator];
    case 'AwaitExpression':
      return ['await ', [node.argument as t.Node, Level.unary]];
    case 'YieldExpression':
      // No line may end after `yield` or `return`.
      return ['yield ', [node.argument as t.Node, ALWAYS]];
    case 'BinaryExpression':
    case 'LogicalExpression': {
      const [left, right] = operandLevels(node);
      return [[node.left, left], ` ${node.operator} `, [node.right, right]];
    }
    case 'AssignmentExpression':
      return [[node.left, Level.postfix], ` ${node.operator} `, node.right];
    case 'ConditionalExpression':
      // To TypeScript, `a ? (b) : c => d` starts with an arrow that has a return type.
      return [
        [node.test, Level.binary],
        ' ? ',
        [node.consequent, Level.conditional],
        ' : ',
        [node.alternate, Level.conditional],
      ];
    case 'SequenceExpression':
      return list(node.expressions);
    case 'ArrowFunctionExpression':
      return [
        node.async ? 'async (' : '(',
        list(node.params),
        ') => ',
        node.body.type === 'BlockStatement' ? node.body : [node.body, ALWAYS],
      ];

    case 'BlockStatement':
      return ['{ ', node.body.map((statement) => [statements(statement), ' ']), '}'];
    case 'ReturnStatement':
      return ['return ', [node.argument as t.Node, ALWAYS], ';'];
    case 'ExpressionStatement':
      return [[node.expression, ALWAYS], ';'];
    case 'VariableDeclaration':
      return [`${node.kind} `, list(node.declarations)];
    case 'VariableDeclarator':
      // The head of a `for` takes `in` only inside parentheses.
      return node.init ? [node.id, ' = ', [node.init, Level.postfix]] : node.id;
    default:
      throw new Error(`nil.macro cannot print the ${node.type} that it made. Please report this.`);
  }
}

/** A declaration in the head of a loop has no semicolon, so it gets one here. */
function statements(statement: t.Statement): Item {
  return statement.type === 'VariableDeclaration' ? [statement, ';'] : statement;
}

function decoratorsOf({ decorators }: t.Identifier): Item {
  return (decorators ?? []).map((decorator) => [decorator, ' ']);
}

/** Older tools take U+2028 and U+2029 for the end of a line. */
function quote(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`);
}

const OPTIONAL: ReadonlySet<string> = new Set(['OptionalCallExpression', 'OptionalMemberExpression']);

function subject(node: t.Node, link: t.Node): Item {
  return [node, OPTIONAL.has(node.type) && OPTIONAL.has(link.type) ? Level.postfix : Level.call];
}

function member(node: t.MemberExpression | t.OptionalMemberExpression, output: Output): Item {
  const { object, property, computed, optional } = node;
  if (computed) return [subject(object, node), optional ? '?.[' : '[', property, ']'];
  // A line breaks before the dot, as it most likely did in the source.
  const gap = (): void => void (typeof property.start === 'number' && output.gap(property.start));
  return [subject(object, node), gap, optional ? '?.' : '.', property];
}

function template({ quasis, expressions }: t.TemplateLiteral, output: Output): Item {
  const parts = quasis.map((quasi, index): Item => {
    const text = (): void => output.keep(startOf(quasi), endOf(quasi));
    const value = expressions[index];
    return value ? [text, '${', value, '}'] : text;
  });
  return ['`', parts, '`'];
}
