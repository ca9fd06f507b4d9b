// One quick pass over a file's tree. It stands in for Babel's paths and scopes, which cost several times the parse.
import type * as t from '@babel/types';
import { isFunction } from './kinds';

/** A node, and where it stood when the file was read. Later changes to the tree do not show here. */
export interface Place<Node extends t.Node = t.Node> {
  node: Node;
  /** None for the program. */
  parent: Place | undefined;
  key: string;
  /** The index in a list, or -1. */
  index: number;
}

export type Name = t.Identifier | t.JSXIdentifier;

/** The fields of each type of node that hold its children: Babel's `VISITOR_KEYS`. */
export type ChildKeys = Readonly<Record<string, readonly string[] | undefined>>;

export type Children = Record<string, t.Node | (t.Node | null)[] | null | undefined>;

/** Code that loads a module: an import, a re-export, `require(…)` or `import(…)`. */
export interface Load {
  place: Place;
  module: string;
}

export interface Survey {
  root: Place<t.Program>;
  /** Each identifier outside types, by name, in the order of the tree. */
  names: ReadonlyMap<string, readonly Place<Name>[]>;
  loads: readonly Load[];
  functions: ReadonlyMap<t.Node, Place>;
}

/** Nothing in these is there at run time. */
const TYPES: ReadonlySet<string> = new Set([
  'TSDeclareFunction',
  'TSDeclareMethod',
  'TSIndexSignature',
  'TSInterfaceDeclaration',
  'TSTypeAliasDeclaration',
  'DeclareClass',
  'DeclareExportDeclaration',
  'DeclareFunction',
  'DeclareInterface',
  'DeclareModule',
  'DeclareOpaqueType',
  'DeclareTypeAlias',
  'InterfaceDeclaration',
  'OpaqueType',
  'TypeAlias',
]);

const TYPE_KEYS: ReadonlySet<string> = new Set([
  'implements',
  'predicate',
  'returnType',
  'superTypeArguments',
  'superTypeParameters',
  'typeAnnotation',
  'typeArguments',
  'typeParameters',
]);

/** @param visit Sees each place, outer ones first. */
export function survey(program: t.Program, childKeys: ChildKeys, visit?: (place: Place) => void): Survey {
  const root: Place<t.Program> = { node: program, parent: undefined, key: 'program', index: -1 };
  const names = new Map<string, Place<Name>[]>();
  const loads: Load[] = [];
  const functions = new Map<t.Node, Place>();

  // A stack and no recursion, because generated code can nest very deep: 'a' + 'b' + 'c' + …
  const pending: Place[] = [root];
  for (let place = pending.pop(); place; place = pending.pop()) {
    const { node } = place;
    visit?.(place);
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      const known = names.get(node.name);
      if (known) known.push(place as Place<Name>);
      else names.set(node.name, [place as Place<Name>]);
    } else if (TYPES.has(node.type)) {
      continue;
    } else if (isFunction(node)) {
      functions.set(node, place);
    } else {
      const source = loadedModule(node);
      if (source?.type === 'StringLiteral') loads.push({ place, module: source.value });
    }
    pushChildren(place, childKeys[node.type] ?? [], pending);
  }
  return { root, names, loads, functions };
}

/** The last child first, so that they come off the stack in order. */
function pushChildren(parent: Place, keys: readonly string[], pending: Place[]): void {
  for (let position = keys.length - 1; position >= 0; position--) {
    const key = keys[position] as string;
    const child = (parent.node as unknown as Children)[key];
    if (!child || TYPE_KEYS.has(key)) continue;
    if (!Array.isArray(child)) {
      pending.push({ node: child, parent, key, index: -1 });
      continue;
    }
    for (let index = child.length - 1; index >= 0; index--) {
      const node = child[index];
      if (node) pending.push({ node, parent, key, index });
    }
  }
}

/** Whether a node, or one inside it, passes a test. The bodies of functions inside it are left out. */
export function someNode(start: t.Node, childKeys: ChildKeys, test: (node: t.Node) => boolean): boolean {
  const pending = [start];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (test(node)) return true;
    for (const key of childKeys[node.type] ?? []) {
      const child = key === 'body' && isFunction(node) ? undefined : (node as unknown as Children)[key];
      for (const item of Array.isArray(child) ? child : [child]) if (item) pending.push(item);
    }
  }
  return false;
}

/** The place itself, then its parent, and so on outwards. */
export function* outwards(start: Place): Iterable<Place> {
  for (let place: Place | undefined = start; place; place = place.parent) yield place;
}

export function closest(start: Place | undefined, matches: (place: Place) => boolean): Place | undefined {
  let place = start;
  while (place && !matches(place)) place = place.parent;
  return place;
}

/** The nodes of some places, and all nodes that hold them. */
export function holdersOf(places: Iterable<Place>): Set<t.Node> {
  const holders = new Set<t.Node>();
  for (const start of places) {
    for (let place: Place | undefined = start; place; place = place.parent) holders.add(place.node);
  }
  return holders;
}

export function isTypeOnly(node: t.Node): boolean {
  const { importKind, exportKind } = node as { importKind?: string; exportKind?: string };
  return importKind === 'type' || importKind === 'typeof' || exportKind === 'type';
}

/** The expression that names the module, if the node loads one. */
export function loadedModule(node: t.Node): t.Node | null | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
    case 'ExportAllDeclaration':
      return isTypeOnly(node) ? undefined : node.source;
    case 'ExportNamedDeclaration':
      return isTypeOnly(node) || node.specifiers.every(isTypeOnly) ? undefined : node.source;
    case 'ImportExpression':
      return node.source;
    case 'TSImportEqualsDeclaration':
      return !isTypeOnly(node) && node.moduleReference.type === 'TSExternalModuleReference'
        ? node.moduleReference.expression
        : undefined;
    case 'CallExpression': {
      const { callee } = node;
      const isLoader = callee.type === 'Import' || (callee.type === 'Identifier' && callee.name === 'require');
      return isLoader ? node.arguments[0] : undefined;
    }
    default:
      return undefined;
  }
}
