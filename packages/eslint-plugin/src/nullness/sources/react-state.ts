// `const [user] = useState(null); return user.name;`: the first render comes before anything is loaded.
import type { TSESTree } from '@typescript-eslint/utils';
import { isEmptyCollection } from '../../ast/empty-literal';
import { enclosing } from '../../ast/enclosing';
import { nextLink } from '../../ast/links';
import { dottedName, lastName } from '../../ast/names';
import { oneOf } from '../../ast/node-types';
import { unwrap } from '../../ast/wrappers';
import { isUnderOtherConditions } from '../correlation/other-conditions';
import { weakened, type Cause, type Doubt } from '../state/doubt';
import { nameOfNil, UNDEFINED, type Kinds } from '../state/kinds';
import { nilOf } from '../syntax/clearing';
import { keepsFirstRender, phaseOf, stateHookOf } from '../syntax/react';
import { isRelied } from '../syntax/unguarded';
import { callsNamed, readsOf } from '../view/leads';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';
import type { Read } from '../view/view';

const kind = 'React state';
const EMPTY_AT_FIRST: Cause = {
  kind,
  reason: 'the state starts as {code} on line {line}, and the first render comes before it is filled',
  evidence: 'strong',
  escapesTypes: true,
  settledBy: ['*'],
};

export default {
  leads: (view) => [
    ...callsNamed(view.file, 'useState').flatMap((hook) => leadsOfHook(view.file, hook)),
    ...readsOf(view, 'state', (object, read) => object.type === 'ThisExpression' && isInFirstRender(read)),
  ],
  rank: 2,
  declared({ file }, name) {
    const hook = stateHookOf(file.bindings.of(name));
    const [initial] = hook?.arguments ?? [];
    if (!hook || (initial && !file.origins.isNilLiteral(initial))) return undefined;
    return nilAtFirst(hook, initial ? nilOf(initial) : UNDEFINED);
  },
  member({ file }, read) {
    const initial = initialOf(file, read.object);
    return initial && doubtOfMember(file, initial, read);
  },
  weigh(view, finding) {
    const { doubt, subject } = finding;
    if (doubt.cause.kind !== kind) return finding;
    // Whatever else the component keeps may be set together with this state.
    if (isUnderOtherConditions(view, finding)) return undefined;
    if (isInClass(doubt.node)) return isInFirstRender(subject) ? finding : undefined;
    const phase = phaseOf(subject, doubt.node);
    if (phase === 'render' || phase === 'effect') return finding;
    // A member may have been filled in place by then.
    const isWhole = doubt.node.type === 'CallExpression';
    if (!isWhole || (phase === 'later' && !keepsFirstRender(subject, doubt.node))) return undefined;
    const reason = `the state starts as ${nameOfNil(doubt.nil)} on line {line}, and a function that the first render makes keeps that value`;
    return { ...finding, doubt: { ...doubt, cause: { ...doubt.cause, kind: 'stale state', reason } } };
  },
} satisfies Source;

/** The places that rely on state which starts as nil, or on a member of state which starts as a literal. */
function leadsOfHook(file: SourceFile, hook: TSESTree.CallExpression): TSESTree.Node[] {
  const {
    parent,
    arguments: [initial],
  } = hook;
  const name = parent.type === 'VariableDeclarator' && parent.id.type === 'ArrayPattern' ? parent.id.elements[0] : null;
  const isNil = !initial || file.origins.isNilLiteral(initial);
  if (name?.type !== 'Identifier' || !(isNil || isCollection(unwrap(initial)))) return [];
  const reads = file.bindings.of(name).variable?.references.map(({ identifier }) => identifier) ?? [];
  return reads.flatMap((read) => {
    const link = isNil ? undefined : nextLink(read);
    const value = link?.type === 'MemberExpression' ? link : read;
    const isMethod = value === link && !link.computed && nextLink(link)?.type === 'CallExpression';
    return !isMethod && isRelied(value, isNil || value === link) ? [hook, read] : [];
  });
}

const isCollection = oneOf('ObjectExpression', 'ArrayExpression');

function nilAtFirst(node: TSESTree.Node, nil: Kinds): Doubt {
  const reason = `the state starts as ${nameOfNil(nil)} on line {line}, and the first render comes before it is set`;
  return { cause: { kind, reason, evidence: 'strong' }, node, nil };
}

/** What a state variable, `this.state` or a member of one starts as. */
function initialOf(file: SourceFile, written: TSESTree.Node, room = 3): TSESTree.Node | undefined {
  const node = unwrap(written);
  if (node.type === 'Identifier') return stateHookOf(file.bindings.of(node))?.arguments[0];
  if (node.type !== 'MemberExpression' || room === 0) return undefined;
  if (node.object.type === 'ThisExpression')
    return lastName(node) === 'state' ? file.fields.valuesOf(node)[0] : undefined;
  const owner = initialOf(file, node.object, room - 1);
  return owner && file.origins.propertyOf(unwrap(owner), lastName(node));
}

function doubtOfMember(
  { origins }: SourceFile,
  written: TSESTree.Node,
  { object, field, name, access }: Read,
): Doubt | undefined {
  const initial = unwrap(written);
  const given = origins.propertyOf(initial, field);
  if (given) return origins.isNilLiteral(given) ? nilAtFirst(given, nilOf(given)) : undefined;
  // `byDay[day].length`: the key may come from other state, which is as empty.
  if (access && name === undefined && isEmptyCollection(initial)) {
    return weakened({ cause: EMPTY_AT_FIRST, node: initial, nil: UNDEFINED, inputs: [object, access.property] });
  }
  const lacks =
    initial.type === 'ArrayExpression'
      ? initial.elements.length === 0 && /^\d+$/.test(name ?? '')
      : initial.type === 'ObjectExpression' &&
        field !== undefined &&
        !(field in Object.prototype) &&
        initial.properties.every(isNamed);
  return lacks ? { cause: EMPTY_AT_FIRST, node: initial, nil: UNDEFINED, inputs: [object] } : undefined;
}

function isNamed(property: TSESTree.ObjectLiteralElement): boolean {
  return property.type === 'Property' && !property.computed;
}

function isInClass(initial: TSESTree.Node): boolean {
  const holder = enclosing(initial, ({ type }) => type === 'PropertyDefinition' || type === 'AssignmentExpression');
  return (
    holder?.type === 'PropertyDefinition' ||
    (holder?.type === 'AssignmentExpression' && dottedName(holder.left) === 'this.state')
  );
}

/** In `render`, unless the class sets its state before that. */
function isInFirstRender(use: TSESTree.Node): boolean {
  const method = enclosing(use, ({ type }) => type === 'MethodDefinition');
  if (method?.type !== 'MethodDefinition' || lastName(method.key) !== 'render') return false;
  const isEarly = (member: TSESTree.ClassElement): boolean =>
    'key' in member && /WillMount$|^getDerivedStateFromProps$/.test(lastName(member.key));
  return !method.parent.body.some(isEarly) && phaseOf(use, method.value.body ?? use) === 'render';
}
