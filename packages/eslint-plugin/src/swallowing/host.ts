import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { readChain } from '../ast/chain';
import { initialValueOf } from '../ast/initial-value';
import { lastName } from '../ast/names';
import { isGlobal } from '../ast/variables';
import { unwrap } from '../ast/wrappers';
import { isWriteTarget } from '../ast/write-target';

// What the browser and Node provide: properties that throw when they are read or set, and objects that are always there.

const GLOBAL_OBJECT = /^(?:window|self|globalThis|global)$/;
const HOST_OBJECT = /^(?:document|location|navigator|history|screen|performance|process|console|Intl|Reflect)$/;
const ALWAYS_GUARDED =
  /^(?:(?:local|session)Storage|indexedDB|content(?:Window|Document)|cssRules|selection(?:Start|End)|callee|caller)$/;
/** Their setters throw on a value, or in a state, that the browser does not accept. */
const GUARDED_WRITE =
  /^(?:(?:defaultP|p)laybackRate|volume|currentTime|srcObject|responseType|withCredentials|(?:inner|outer)HTML|valueAs(?:Date|Number))$/;
const OTHER_WINDOW = /^(?:top|parent|opener|frames|frameElement)$/;
const WINDOW_NAME = /^(?:w|wnd|popup|i?frame|defaultView)$|(?:^w|W)in(?:dow)?(?:Ref)?$/;

/** The members that show a `location` or a `document` to be a window's. */
const PARTS = new Map([
  ['location', /^(?:href|origin|host|hostname|protocol|port|pathname|search|hash|toString)$/],
  ['document', /^(?:body|head|documentElement|domain|referrer|cookie|readyState|URL|getElement\w+|querySelector\w*)$/],
]);

/** Whether this name or member can throw by itself: blocked storage, a window of another origin, or a setter. */
export function isGuardedByHost(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  if (node.type !== 'Identifier')
    return isGuardedRead(node, sourceCode) || (GUARDED_WRITE.test(lastName(node)) && isWriteTarget(node));
  const value = initialValueOf(node, sourceCode);
  if (!value) return isGuardedRead(node, sourceCode);
  const { root, links } = readChain(value, sourceCode);
  return [root, ...links].some((part) => isGuardedRead(part, sourceCode) || opensWindow(part));
}

function isGuardedRead(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  const name = lastName(node);
  if (node.type !== 'MemberExpression') {
    return (ALWAYS_GUARDED.test(name) || OTHER_WINDOW.test(name)) && isGlobal(node, sourceCode);
  }
  if (ALWAYS_GUARDED.test(name)) return true;
  const owner = unwrap(node.object);
  if (isGlobalObject(owner, sourceCode)) return OTHER_WINDOW.test(name);
  if (name === 'rules') return /sheet/i.test(sourceCode.getText(owner).slice(-40));
  return isWindowLike(owner, name) || isPartOfOtherWindow(owner, name, sourceCode) || /xhr$/i.test(lastName(owner));
}

/** `win.anything`, but only `frame.document` and its kin: the shorter names are also given to other things. */
function isWindowLike(owner: TSESTree.Node, member: string): boolean {
  const name = lastName(owner);
  const isWindowMember = member === 'document' || member === 'location' || OTHER_WINDOW.test(member);
  return WINDOW_NAME.test(name) && (isWindowMember || /win/i.test(name));
}

function isPartOfOtherWindow(node: TSESTree.Node, member: string, sourceCode: TSESLint.SourceCode): boolean {
  if (node.type !== 'MemberExpression' || !PARTS.get(lastName(node))?.test(member)) return false;
  const owner = unwrap(node.object);
  return !isAlwaysThere(owner, sourceCode) && !/^(?:props|state|history|router?)$/.test(lastName(owner));
}

function opensWindow(node: TSESTree.Node): boolean {
  return node.type === 'MemberExpression' && lastName(node) === 'open' && GLOBAL_OBJECT.test(lastName(node.object));
}

function isGlobalObject(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  return GLOBAL_OBJECT.test(lastName(node)) && isGlobal(node, sourceCode);
}

/** `window`, `document` or `window.navigator`. */
function isHostObject(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  if (isGlobalObject(node, sourceCode)) return true;
  if (!HOST_OBJECT.test(lastName(node))) return false;
  return node.type === 'MemberExpression'
    ? isGlobalObject(unwrap(node.object), sourceCode)
    : isGlobal(node, sourceCode);
}

/**
 * Whether this is one of the host's objects, or a member of one, such as `location.hash`. Where those are missing, so
 * is the whole host, and a `try` around them asks which host the code runs in.
 */
export function isAlwaysThere(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  if (isHostObject(node, sourceCode)) return true;
  if (node.type !== 'MemberExpression') return false;
  const owner = unwrap(node.object);
  return isHostObject(owner, sourceCode) && !isGlobalObject(owner, sourceCode);
}

/** Whether reading this name may be a ReferenceError, which no `?.` prevents. */
export function mayBeUndeclared(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  if (!isGlobal(node, sourceCode) || isHostObject(node, sourceCode)) return false;
  return !/^(?:undefined|arguments|Math|Number|Array|Object|Date|JSON)$/.test(lastName(node));
}
