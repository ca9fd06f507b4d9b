// `function Card({ owner }) { return owner.name; }  Card.defaultProps = { owner: null };`
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { isFunction } from '../../ast/functions';
import { dottedName, lastName } from '../../ast/names';
import { isUnderOtherConditions } from '../correlation/other-conditions';
import type { Cause, Doubt } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import { nilOf } from '../syntax/clearing';
import { functionName } from '../syntax/callee';
import { membersNamed } from '../syntax/members';
import { hasDefaultProps } from '../syntax/react';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';

const NIL_BY_DEFAULT: Cause = {
  kind: 'default prop',
  reason: 'that is its default on line {line}',
  evidence: 'weak',
  eitherNil: true,
};
const NOT_REQUIRED: Cause = {
  ...NIL_BY_DEFAULT,
  kind: 'optional prop',
  reason: 'line {line} does not require it, and it has no default',
  inferred: true,
};

export default {
  rank: 2,
  member({ file }, { node, object, name }) {
    const component = name !== undefined && holdsProps(file, object) ? componentOf(object) : undefined;
    const defaults = component && staticOf(file, component, 'defaultProps');
    const value = defaults && file.origins.propertyOf(defaults, name);
    if (!value && component) return optionalProp(file, component, node, name);
    if (!value || !file.origins.isNilLiteral(value)) return undefined;
    return { cause: NIL_BY_DEFAULT, node: value, nil: nilOf(value) };
  },
  // A handler, or code under a condition on another prop, mostly runs only where this one is given.
  weigh(view, finding) {
    const { doubt } = finding;
    if (doubt.cause !== NIL_BY_DEFAULT && doubt.cause !== NOT_REQUIRED) return finding;
    const { node } = view.graph;
    const isInRender = functionName(node) === 'render' || isComponent(node);
    return isInRender && !isUnderOtherConditions(view, finding) ? finding : undefined;
  },
} satisfies Source;

/** `Card.propTypes = { id: PropTypes.string.isRequired, owner: PropTypes.object }` */
function optionalProp(
  file: SourceFile,
  component: TSESTree.Node,
  read: TSESTree.Node,
  name: string | undefined,
): Doubt | undefined {
  const types = staticOf(file, component, 'propTypes');
  const type = types && file.origins.propertyOf(types, name);
  const text = type ? file.sourceCode.getText(type) : '';
  if (!type || !text.startsWith('PropTypes.') || text.endsWith('isRequired') || read.type === 'AssignmentPattern')
    return undefined;
  return file.sourceCode.getText(types).includes('isRequired')
    ? { cause: NOT_REQUIRED, node: type, nil: UNDEFINED }
    : undefined;
}

/** `this.props`, or the first parameter of a function. */
function holdsProps(file: SourceFile, node: TSESTree.Node): boolean {
  const isProps = node.type === 'ObjectPattern' ? isFunction(node.parent) : lastName(node) === 'props';
  return isProps && (hasDefaultProps(file) || membersNamed(file, 'isRequired').length > 0);
}

function isComponent(node: TSESTree.Node): boolean {
  return isFunction(node) && /^[A-Z]/.test(nameOf(node));
}

function componentOf(props: TSESTree.Node): TSESTree.Node | undefined {
  const isOwn = dottedName(props) === 'this.props';
  return enclosing(props, (outer) => (isOwn ? outer.type === 'ClassDeclaration' : isComponent(outer)));
}

/** Also for `const Card = memo(() => …)`. */
function nameOf(component: TSESTree.Node): string {
  if (component.type === 'ClassDeclaration') return component.id?.name ?? '';
  return functionName(component.parent?.type === 'CallExpression' ? component.parent : component);
}

function staticOf(file: SourceFile, component: TSESTree.Node, name: string): TSESTree.Node | undefined {
  for (const member of component.type === 'ClassDeclaration' ? component.body.body : []) {
    if (member.type === 'PropertyDefinition' && lastName(member.key) === name) return member.value ?? undefined;
  }
  const { parent } = membersNamed(file, name).find(({ object }) => lastName(object) === nameOf(component)) ?? {};
  return parent?.type === 'AssignmentExpression' ? parent.right : undefined;
}
