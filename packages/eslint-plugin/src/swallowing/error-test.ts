import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { constantOf } from '../ast/constant';
import { initialValueOf } from '../ast/initial-value';
import { lastName } from '../ast/names';
import { contains, walk } from '../ast/walk';
import { unwrap } from '../ast/wrappers';

/** Parts of the error's message in V8, SpiderMonkey and JavaScriptCore, as a string or a regex would hold them. */
const NIL_WORDS = [
  /can(?:not|.?.t) (?:read|access|destructure)(?: prop|$|\|)/i,
  /\b(?:of|is) \(?(?:\?:)?(?:undefined|null)/,
  /is not an object/,
  /^\(?(?:undefined|null)(?:\||$)/,
];

/** How a test comes out for the TypeError of a nil value, and by what it picks that error out. */
export interface Verdict {
  holds: boolean;
  by?: 'type' | 'message';
}

/** @param uses The identifiers that refer to the error. */
export function judge(
  test: TSESTree.Node,
  uses: ReadonlySet<TSESTree.Node>,
  sourceCode: TSESLint.SourceCode,
): Verdict | undefined {
  const isConnective = (node: TSESTree.Node): boolean =>
    node.type === 'LogicalExpression' || (node.type === 'UnaryExpression' && node.operator === '!');
  const verdicts = new Map<TSESTree.Node, Verdict | undefined>();
  // Operands come after their operator in the walk, so they are judged before it.
  for (const node of [...walk([test], sourceCode, (part) => (isConnective(part) ? undefined : []))].reverse()) {
    if (node.type === 'LogicalExpression') {
      verdicts.set(node, combine(node.operator === '&&', verdicts.get(node.left), verdicts.get(node.right)));
    } else if (node.type === 'UnaryExpression' && node.operator === '!') {
      const operand = verdicts.get(node.argument);
      verdicts.set(node, operand && { ...operand, holds: !operand.holds });
    } else {
      verdicts.set(node, judgeOperand(unwrap(node), uses, sourceCode));
    }
  }
  return verdicts.get(test);
}

function combine(isAnd: boolean, left: Verdict | undefined, right: Verdict | undefined): Verdict | undefined {
  const by = left?.by === 'message' ? left.by : (right?.by ?? left?.by);
  if (left?.holds === !isAnd || right?.holds === !isAnd) return { holds: !isAnd, by };
  return left && right && { holds: isAnd, by };
}

function judgeOperand(
  node: TSESTree.Node,
  uses: ReadonlySet<TSESTree.Node>,
  sourceCode: TSESLint.SourceCode,
): Verdict | undefined {
  const isAboutError = (part: TSESTree.Node): boolean => contains([part], sourceCode, (inner) => uses.has(inner));
  if (uses.has(node) || (lastName(node) === 'message' && isAboutError(node))) return { holds: true };

  if (node.type === 'BinaryExpression') {
    const [subject, other] = isAboutError(node.left) ? [node.left, node.right] : [node.right, node.left];
    if (!isAboutError(subject)) return undefined;
    if (node.operator === 'instanceof') return judgeClass(lastName(other), true);
    if (!/^[=!]==?$/.test(node.operator)) return undefined;
    const isEqual = node.operator.startsWith('=');
    if (lastName(subject) === 'constructor') return judgeClass(lastName(other), isEqual);
    const text = constantOf(other, sourceCode)?.value;
    if (lastName(subject) === 'name' && typeof text === 'string') return judgeClass(text, isEqual);
    if (lastName(subject) === 'message' && isNilMessage(other, sourceCode)) return { holds: isEqual, by: 'message' };
  }
  return judgeSearch(node, isAboutError, sourceCode);
}

function judgeClass(name: string, whenSame: boolean): Verdict {
  if (name === 'TypeError') return { holds: whenSame, by: 'type' };
  return { holds: (name === 'Error') === whenSame };
}

/** `e.message.includes('…')`, `/…/.test(e.message)` or `e.message.indexOf('…') !== -1`. */
function judgeSearch(
  node: TSESTree.Node,
  isAboutError: (node: TSESTree.Node) => boolean,
  sourceCode: TSESLint.SourceCode,
): Verdict | undefined {
  const search = unwrap(node.type === 'BinaryExpression' ? node.left : node);
  if (search.type !== 'CallExpression' || !isAboutError(search)) return undefined;
  const callee = unwrap(search.callee);
  const method = lastName(callee);
  if (callee.type !== 'MemberExpression' || !/^(?:includes|startsWith|match|test|indexOf)$/.test(method))
    return undefined;
  const pattern = method === 'test' ? callee.object : search.arguments[0];
  if (!pattern || !isNilMessage(pattern, sourceCode)) return undefined;
  if (node.type !== 'BinaryExpression') return method === 'indexOf' ? undefined : { holds: true, by: 'message' };

  const bound = String(constantOf(node.right, sourceCode)?.value);
  const isMiss = /^(?:===?(?:-1|null)|!==?0|<0)$/.test(node.operator + bound);
  return { holds: !isMiss, by: 'message' };
}

/** Whether a string or regex is meant for the words of the error. */
function isNilMessage(written: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  const node = initialValueOf(written, sourceCode) ?? unwrap(written);
  const text = 'regex' in node ? node.regex.pattern : constantOf(node, sourceCode)?.value;
  if (typeof text !== 'string') return false;
  return NIL_WORDS.some((words) => words.test(text));
}
