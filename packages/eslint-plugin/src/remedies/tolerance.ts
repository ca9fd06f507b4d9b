import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../ast/enclosing';
import { isFunction, type FunctionNode } from '../ast/functions';
import { initialValueOf } from '../ast/initial-value';
import { nextLink } from '../ast/links';
import { dottedName, lastName } from '../ast/names';
import { staticName } from '../ast/static-name';
import { walk } from '../ast/walk';
import { unwrap, withWrappers } from '../ast/wrappers';
import { isTypeChecked } from '../compiler/checked-file';
import type { Context } from '../create-rule';
import { linksFrom } from '../fix/guard-link';
import { occurrencesOf } from '../guards/occurrences';
import { readsAfter, targetOf, throwsOnNil } from './uses';

/** Built-ins that throw on `undefined`, or make `NaN`, an invalid date or the text "undefined" of it. */
const NEEDS_ARGUMENTS =
  /^(?:(?:Math|Object|Reflect|Buffer|path|fs)\.\w+|Array\.from|JSON\.parse|Promise\.(?:all\w*|any|race)|(?:Number\.)?parse(?:Int|Float)|Number|BigInt|String|Date|URL|(?:en|de)codeURI\w*|getComputedStyle)$/;

/** The same for methods, whatever they are called on. */
const METHODS_NEEDING_ARGUMENTS: ReadonlySet<string> = new Set([
  'appendChild',
  'insertBefore',
  'observe',
  'removeChild',
  'replaceChild',
]);

/** They compute with what their callback gives. */
const FOLDS: ReadonlySet<string> = new Set(['reduce', 'reduceRight', 'replace', 'replaceAll', 'sort', 'toSorted']);

/** Follows a nil through the file, to tell whether it would throw further on or turn into `NaN`. */
export class Tolerance {
  private readonly sourceCode: TSESLint.SourceCode;
  /** The expressions that are being followed or have passed. A circle adds no new use. */
  private readonly answers = new Map<TSESTree.Node, boolean>();

  constructor(private readonly context: Context) {
    this.sourceCode = context.sourceCode;
  }

  /** Whether the code in sight copes if the expression is nil. A function of another file is taken to cope. */
  of(node: TSESTree.Node): boolean {
    if (!this.answers.has(node)) {
      this.answers.set(node, true);
      this.answers.set(node, !throwsOnNil(node, this.sourceCode) && this.inParent(node));
    }
    return this.answers.get(node) === true;
  }

  /** The same for a variable, a member or a name in a pattern that takes the nil at some place. */
  ofTarget(target: TSESTree.Node, place: TSESTree.Node): boolean {
    if (target.type === 'AssignmentPattern' || target.type === 'RestElement') return true;
    if (target.type !== 'Identifier' && target.type !== 'MemberExpression') return false;
    if (target.type === 'Identifier' && !target.optional && !this.admitsNil(target.typeAnnotation)) return false;
    return readsAfter(place, target, this.sourceCode).every((read) => this.of(read));
  }

  /** The same for the callers of a function. */
  ofResult(func: FunctionNode): boolean {
    const { parent } = withWrappers(func);
    if (parent?.type === 'CallExpression') {
      return unwrap(parent.callee) === func ? this.of(parent) : !FOLDS.has(lastName(parent.callee));
    }
    return (
      this.admitsNil(func.returnType) &&
      callsOf(func, this.sourceCode).every((call) => {
        // The promise of an async function is there whatever it gives.
        const isAwaited = withWrappers(call).parent?.type === 'AwaitExpression';
        return (func.async && !isAwaited) || this.of(call);
      })
    );
  }

  private admitsNil(annotation: TSESTree.Node | undefined): boolean {
    return !annotation || /\b(?:any|mixed|undefined|unknown|void)\b|^:\s*\?/.test(this.sourceCode.getText(annotation));
  }

  private inParent(node: TSESTree.Node): boolean {
    const value = withWrappers(node);
    const { parent } = value;
    const link = nextLink(node);
    if (link) return this.of(linksFrom(link).at(-1) ?? link);
    const target = targetOf(node);
    if (parent && target)
      return this.ofTarget(target, parent) && (parent.type !== 'AssignmentExpression' || this.of(parent));

    switch (parent?.type) {
      case 'AssignmentExpression':
        return parent.left === value && ['??=', '||=', '&&='].includes(parent.operator);
      case 'BinaryExpression':
        return (
          /^(?:[=!]==?|in|instanceof)$/.test(parent.operator) ||
          (/^[<>]=?$/.test(parent.operator) && !isTypeChecked(this.context))
        );
      case 'UnaryExpression':
        return parent.operator !== '+' && parent.operator !== '-';
      case 'TemplateLiteral':
      case 'UpdateExpression':
        return false;
      case 'LogicalExpression':
        return (parent.left === value && parent.operator !== '&&') || this.of(parent);
      case 'ConditionalExpression':
        return parent.test === value || this.of(parent);
      case 'SequenceExpression':
        return parent.expressions.at(-1) !== value || this.of(parent);
      // `table[undefined]` finds nothing.
      case 'AwaitExpression':
      case 'MemberExpression':
        return this.of(parent);
      case 'ArrowFunctionExpression':
      case 'ReturnStatement': {
        const func = enclosing(value, isFunction);
        return !func || !isFunction(func) || this.ofResult(func);
      }
      case 'CallExpression':
      case 'NewExpression':
        return this.asArgument(parent, parent.arguments.indexOf(value as TSESTree.Expression));
      case 'Property':
        return this.asMember(parent);
      default:
        return true;
    }
  }

  private asArgument({ callee }: TSESTree.CallExpression | TSESTree.NewExpression, index: number): boolean {
    const func = initialValueOf(unwrap(callee), this.sourceCode);
    if (!func || !isFunction(func)) {
      return !NEEDS_ARGUMENTS.test(dottedName(callee) ?? '') && !METHODS_NEEDING_ARGUMENTS.has(lastName(callee));
    }
    const parameter = func.params[index];
    return !parameter || this.ofTarget(parameter, parameter);
  }

  /** `const box = { size: … }`, and then `box.size`. */
  private asMember(property: TSESTree.Property): boolean {
    const holder = targetOf(property.parent);
    if (holder?.type !== 'Identifier') return true;
    return readsAfter(property.parent, holder, this.sourceCode)
      .flatMap((read) => nextLink(read) ?? [])
      .every((link) => link.type !== 'MemberExpression' || staticName(link) !== staticName(property) || this.of(link));
  }
}

/** The calls of a function by its name, and those of a method on `this` in its class or object. */
function callsOf(func: FunctionNode, sourceCode: TSESLint.SourceCode): TSESTree.Node[] {
  const name = func.type === 'FunctionDeclaration' ? func.id : targetOf(func);
  const mentions = name ? occurrencesOf(name, sourceCode) : mentionsOfMethod(func.parent, sourceCode);
  return mentions.flatMap((mention) => nextLink(mention) ?? []).filter(({ type }) => type === 'CallExpression');
}

function mentionsOfMethod(member: TSESTree.Node, sourceCode: TSESLint.SourceCode): TSESTree.Node[] {
  if (!('key' in member) || !('name' in member.key)) return [];
  const { name } = member.key;
  return [...walk([member.parent], sourceCode)].filter(
    (node) => node.type === 'MemberExpression' && node.object.type === 'ThisExpression' && lastName(node) === name,
  );
}
