// Which declaration a name means. A name is worked out when it is first asked for, and the macro asks for few.
import type * as t from '@babel/types';
import { isWrapper } from '../usage/syntax';
import { isFunction } from './kinds';
import { closest, isTypeOnly, type Name, type Place, type Survey } from './places';

export interface Binding {
  /** The node in which the name is known. */
  scope: Place;
  /** What declares it: a declarator, an import specifier, a function (also for its parameters), and so on. */
  declaration: Place;
  /** Its identifier in each declaration. A `var` or a function can have several. */
  identifiers: Place<Name>[];
}

interface Resolved {
  places: Map<t.Node, Place<Name>>;
  byScope: Map<Place, Binding>;
}

export class Bindings {
  private readonly resolved = new Map<string, Resolved>();

  constructor(private readonly survey: Survey) {}

  /** None for an identifier that was not in the file as it was read. */
  placeOf(identifier: Name): Place<Name> | undefined {
    return this.resolve(identifier.name).places.get(identifier);
  }

  /** What `name` means at a place. None for a global. */
  lookUp(name: string, from: Place): Binding | undefined {
    const { byScope } = this.resolve(name);
    if (byScope.size === 0) return undefined;
    let inner: Place | undefined;
    for (let place: Place | undefined = from; place; inner = place, place = place.parent) {
      const binding = byScope.get(place);
      if (binding && !(inner && runsOutside(inner, place))) return binding;
    }
    return undefined;
  }

  of(identifier: Name): Binding | undefined {
    const place = this.placeOf(identifier);
    return place && this.lookUp(identifier.name, place);
  }

  /** Whether a block declares a name itself. */
  isDeclaredIn(name: string, block: t.Node): boolean {
    return [...this.resolve(name).byScope.keys()].some(({ node }) => node === block);
  }

  /** Each read and write of a binding. */
  referencesTo(binding: Binding): Place<Name>[] {
    const { name } = (binding.identifiers[0] as Place<Name>).node;
    return (this.survey.names.get(name) ?? []).filter(
      (place) => isReference(place) && this.lookUp(name, place) === binding,
    );
  }

  private resolve(name: string): Resolved {
    let resolved = this.resolved.get(name);
    if (resolved) return resolved;
    this.resolved.set(name, (resolved = { places: new Map(), byScope: new Map() }));
    for (const place of this.survey.names.get(name) ?? []) {
      resolved.places.set(place.node, place);
      const slot = outermostPattern(place);
      const scope = scopeDeclaredIn(slot);
      if (!scope) continue;
      const known = resolved.byScope.get(scope);
      if (known) known.identifiers.push(place);
      else resolved.byScope.set(scope, { scope, declaration: slot.parent as Place, identifiers: [place] });
    }
    return resolved;
  }
}

/** `[key](a) {}`, `@decorator m(a) {}` and `switch (value) { … }` do not see the names of the node that holds them. */
function runsOutside({ key }: Place, { node }: Place): boolean {
  return key === 'discriminant' || (isFunction(node) && (key === 'key' || key === 'decorators'));
}

/** For `b` in `{ a: [b = 1] }`, the whole pattern. For a name that is no target in a pattern, itself. */
export function outermostPattern(target: Place): Place {
  const { parent, key } = target;
  switch (parent?.node.type) {
    case 'ArrayPattern':
    case 'ObjectPattern':
    case 'RestElement':
    case 'TSParameterProperty':
      return key === 'decorators' ? target : outermostPattern(parent);
    case 'AssignmentPattern':
      return key === 'left' ? outermostPattern(parent) : target;
    case 'ObjectProperty':
      return key === 'value' && parent.parent?.node.type === 'ObjectPattern' ? outermostPattern(parent) : target;
    default:
      return target;
  }
}

/** The scope that a name or a pattern declares its names in, if it declares any. `declare const a` does not. */
function scopeDeclaredIn({ parent, key }: Place): Place | undefined {
  if (!parent) return undefined;
  if (key === 'params' || key === 'param') return parent;
  if (key !== 'id' && key !== 'local') return undefined;
  const { node } = parent;
  switch (node.type) {
    case 'VariableDeclarator': {
      const { kind, declare } = parent.parent?.node as t.VariableDeclaration;
      return declare ? undefined : closest(parent, kind === 'var' ? holdsVar : isBlock);
    }
    case 'FunctionExpression':
    case 'ClassExpression':
      return parent;
    case 'TSEnumMember':
      return parent.parent;
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      return isTypeOnly(node) || isTypeOnly(parent.parent?.node as t.Node) ? undefined : closest(parent, isBlock);
    case 'ClassDeclaration':
    case 'EnumDeclaration':
    case 'FunctionDeclaration':
    case 'TSEnumDeclaration':
    case 'TSImportEqualsDeclaration':
    case 'TSModuleDeclaration':
      return 'declare' in node && node.declare ? undefined : closest(parent, isBlock);
    default:
      return undefined;
  }
}

const BODIES: ReadonlySet<string> = new Set(['Program', 'StaticBlock', 'TSModuleBlock']);
const BLOCKS: ReadonlySet<string> = new Set([
  ...BODIES,
  'BlockStatement',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'SwitchStatement',
]);

function isBlock({ node }: Place): boolean {
  return BLOCKS.has(node.type);
}

/** A function's variables belong to its body, because its parameters cannot see them. */
function holdsVar({ node, parent, key }: Place): boolean {
  return BODIES.has(node.type) || (key === 'body' && isFunction(parent?.node as t.Node));
}

const NAMES_NO_VARIABLE: ReadonlySet<string> = new Set(['exported', 'id', 'imported', 'label', 'meta', 'namespace']);

/** Whether a name reads or writes a variable, and is no property, label or declaration. */
export function isReference(place: Place<Name>): boolean {
  const { node, key } = place;
  const parent = place.parent as Place;
  if (NAMES_NO_VARIABLE.has(key)) return false;
  if (key === 'key' || key === 'property') return 'computed' in parent.node && parent.node.computed === true;
  if (node.type === 'JSXIdentifier') {
    // `<a.b>` and `<A>`, but not `<a>`
    return key === 'object' || (parent.node.type === 'JSXOpeningElement' && !/^[a-z]/.test(node.name));
  }
  if (key === 'local') {
    const statement = parent.parent?.node as t.ExportNamedDeclaration | t.ImportDeclaration;
    return !statement.source && !isTypeOnly(statement) && !isTypeOnly(parent.node);
  }
  if (parent.node.type === 'TSQualifiedName') return key === 'left';
  return !['id', 'params', 'param'].includes(outermostPattern(place).key);
}

/** Whether a reference is assigned to: `a = 1`, `[a] = b`, `(a as number)++`, `for (a of b)`. */
export function isWrite(reference: Place): boolean {
  const wrapped = closest(reference, ({ parent }) => !parent || !isWrapper(parent.node)) as Place;
  const { parent, key } = outermostPattern(wrapped);
  return parent?.node.type === 'UpdateExpression' || (key === 'left' && ASSIGNS.has(parent?.node.type as string));
}

const ASSIGNS: ReadonlySet<string> = new Set(['AssignmentExpression', 'ForInStatement', 'ForOfStatement']);
