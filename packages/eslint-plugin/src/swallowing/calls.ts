import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { readChain } from '../ast/chain';
import { constantOf } from '../ast/constant';
import { inlineFunction } from '../ast/functions';
import { importedAs } from '../ast/imported';
import { initialValueOf } from '../ast/initial-value';
import { nextLink } from '../ast/links';
import { dottedName, lastName, wordsOf } from '../ast/names';
import { isGlobal } from '../ast/variables';
import { unwrap } from '../ast/wrappers';

/**
 * Which calls are not expected to throw. Nobody writes a `try` for their sake, so a `try` that holds no other calls is
 * there for its chains. The receiver is rarely known, so methods go by name, and a name in doubt is left out.
 */
export type Harmless =
  /** Gives a string, number, array or the like. */
  | 'value'
  /** Gives an element or a search result, which may be nil. */
  | 'lookup';

type Condition = (call: TSESTree.CallExpression, receiver: TSESTree.Node, sourceCode: TSESLint.SourceCode) => boolean;

const always: Condition = () => true;

/** A function that is passed by name is an unknown function. One that is written in place is read with the rest. */
const withKnownCallback: Condition = ({ arguments: [callback] }, _, sourceCode) =>
  callback !== undefined && (inlineFunction(callback) !== undefined || isHarmlessFunction(callback, sourceCode));

const onRegex: Condition = (call, receiver, sourceCode) => isRegex(receiver, sourceCode) || isReadAsMatch(call);

/** A string is compiled as a pattern, which may be invalid. */
const withRegex: Condition = (call, _, sourceCode) =>
  call.arguments.some((pattern) => isRegex(pattern, sourceCode)) || isReadAsMatch(call);

/** Routers have a `replace` too, which takes one. */
const withTwoArguments: Condition = (call) => call.arguments.length === 2;

/** A selector, a radix or a locale that is put together at run time may be invalid. */
const withFixedArguments: Condition = (call, _, sourceCode) =>
  call.arguments.every((argument) => constantOf(argument, sourceCode) !== undefined);

const withOptionalCallback: Condition = (...args) => args[0].arguments.length === 0 || withKnownCallback(...args);

const onMap: Condition = (_, receiver, sourceCode) =>
  isInstance(receiver, /^(?:(?:Weak)?(?:Map|Set)|Headers|URLSearchParams)$/, sourceCode) ||
  /(?:headers|params|map|by[a-z]+)$/i.test(lastName(receiver));

const onArray: Condition = (_, receiver, sourceCode) =>
  initialValueOf(receiver, sourceCode)?.type === 'ArrayExpression';

const onElement: Condition = (_, receiver, sourceCode) =>
  readChain(receiver, sourceCode).links.some((link) => /^(?:querySelector|getElement|closest)/.test(lastName(link)));

const METHODS = new Map<string, [Harmless, Condition]>();
function methods(kind: Harmless, condition: Condition, names: string): void {
  for (const name of names.split(' ')) METHODS.set(name, [kind, condition]);
}
methods('value', always, 'trim trimStart trimEnd trimLeft trimRight toLowerCase toUpperCase padStart padEnd');
methods('value', always, 'split slice substring substr charAt charCodeAt startsWith endsWith');
methods('value', always, 'includes indexOf lastIndexOf concat flat splice reverse toReversed');
methods('value', always, 'hasOwnProperty hasAttribute getBoundingClientRect');
methods('value', always, 'getTime getFullYear getMonth getDate getDay getHours getMinutes');
methods(
  'value',
  withFixedArguments,
  'join normalize keys values entries toString toFixed toLocaleString toLocaleDateString',
);
methods('value', withTwoArguments, 'replace replaceAll');
methods('value', withOptionalCallback, 'sort toSorted');
methods('value', always, 'getElementsByTagName getElementsByClassName getElementsByName');
methods('value', withKnownCallback, 'map flatMap filter some every forEach findIndex findLastIndex');
methods('value', (...args) => withKnownCallback(...args) && withTwoArguments(...args), 'reduce');
methods('value', withFixedArguments, 'querySelectorAll');
methods('value', onRegex, 'test');
methods('value', withRegex, 'matchAll search');
methods('value', onMap, 'has');
methods('value', onArray, 'push unshift');
methods('value', onElement, 'add remove toggle contains click focus blur scrollIntoView addEventListener');
methods('lookup', always, 'at pop shift item namedItem getNamedItem getAttribute getElementById');
methods('lookup', withKnownCallback, 'find findLast');
methods('lookup', withFixedArguments, 'querySelector closest');
methods('lookup', onRegex, 'exec');
methods('lookup', withRegex, 'match');
methods('lookup', onMap, 'get');

const FUNCTIONS =
  /^(?:parse(?:Int|Float)|Number|String|Boolean|encodeURI(?:Component)?|is(?:NaN|Finite)|(?:Math|Number|console)\.\w+|Array\.(?:isArray|from)|Object\.(?:keys|values|entries)|Date\.(?:now|parse))$/;

export function harmlessCall(call: TSESTree.CallExpression, sourceCode: TSESLint.SourceCode): Harmless | undefined {
  const callee = unwrap(call.callee);
  if (isHarmlessFunction(callee, sourceCode) || buildsOwnPattern(call, sourceCode)) return 'value';
  if (callee.type !== 'MemberExpression') return undefined;
  const receiver = unwrap(callee.object);
  const isModule = importedAs(receiver, sourceCode)?.name === 'default' && !isRegex(receiver, sourceCode);
  if (isModule || receiver.type === 'ThisExpression' || receiver.type === 'Super') return undefined;
  const [kind, condition] = METHODS.get(lastName(callee)) ?? [];
  return condition?.(call, receiver, sourceCode) ? kind : undefined;
}

export function isHarmlessConstruction(node: TSESTree.NewExpression, sourceCode: TSESLint.SourceCode): boolean {
  return (
    /^(?:Date|Map|Set|URLSearchParams)$/.test(globalName(node.callee, sourceCode)) || buildsOwnPattern(node, sourceCode)
  );
}

/** `new RegExp(name + '=(\\w+)').exec(text)[1]`. The author wrote a group in order to read it. */
function buildsOwnPattern(
  node: TSESTree.CallExpression | TSESTree.NewExpression,
  sourceCode: TSESLint.SourceCode,
): boolean {
  const [pattern] = node.arguments;
  const isOwn = /^(?:Literal|TemplateLiteral|BinaryExpression)$/.test(pattern?.type ?? '');
  return isOwn && globalName(node.callee, sourceCode) === 'RegExp' && sourceCode.getText(pattern).includes('(');
}

/** Whether the call is known to fail with something other than a TypeError. */
export function throwsOtherErrors({ callee }: TSESTree.CallExpression, sourceCode: TSESLint.SourceCode): boolean {
  return (
    /^(?:JSON\.parse|require|decodeURI(?:Component)?|atob)$/.test(globalName(callee, sourceCode)) ||
    /^(?:getItem|readFile(?:Sync)?)$/.test(lastName(callee))
  );
}

function isHarmlessFunction(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  return FUNCTIONS.test(globalName(node, sourceCode));
}

/** `parseInt` or `Math.max` as text, if it starts at a global. */
function globalName(written: TSESTree.Node, sourceCode: TSESLint.SourceCode): string {
  const node = unwrap(written);
  return isGlobal(node.type === 'MemberExpression' ? node.object : node, sourceCode) ? (dottedName(node) ?? '') : '';
}

function isInstance(node: TSESTree.Node, className: RegExp, sourceCode: TSESLint.SourceCode): boolean {
  const value = initialValueOf(node, sourceCode) ?? node;
  return value.type === 'NewExpression' && className.test(globalName(value.callee, sourceCode));
}

function isRegex(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  return (
    'regex' in (initialValueOf(node, sourceCode) ?? node) ||
    isInstance(node, /^RegExp$/, sourceCode) ||
    /^(?:re|rx|regexp?)$/.test(wordsOf(lastName(node)).at(-1) ?? '')
  );
}

/** `….exec(text)[1]` or `….match(pattern).groups` */
function isReadAsMatch(call: TSESTree.CallExpression): boolean {
  const link = nextLink(call);
  return link !== undefined && /^(?:\d+|groups)$/.test(lastName(link));
}
