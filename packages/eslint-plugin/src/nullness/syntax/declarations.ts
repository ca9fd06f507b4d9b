// What the file declares about a value, in JSDoc or in an annotation of TypeScript or Flow. It needs no type checker.
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { isFunction, type FunctionNode } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { staticName } from '../../ast/static-name';
import { unwrap } from '../../ast/wrappers';
import { NULL, UNDEFINED } from '../state/kinds';
import { annotationOf, readType, type Annotated } from './annotations';
import type { Binding } from './bindings';
import { withNil, type DeclaredType } from './declared-type';
import { isGetter } from './fields';
import type { FileSyntax } from './file-syntax';
import { documented, documentedParameter } from './jsdoc';
import { memoized } from './memo';

const DEPTH_LIMIT = 8;

/** Types of a component, whose argument is the type of its props. */
const COMPONENT_TYPES = /^(?:FC|VFC|FunctionComponent|NextPage)$/;

/**
 * The declared type of a variable, a member, a call or an `await`. Its `nil` is 0 if the value is declared never to be
 * nil. Nothing if the file declares nothing about it.
 */
export function declarationOf(file: FileSyntax, expression: TSESTree.Node, depth = 0): DeclaredType | undefined {
  const node = unwrap(expression);
  if (depth > DEPTH_LIMIT) return undefined;
  switch (node.type) {
    case 'Identifier':
      return typeOfVariable(file, file.bindings.of(node), depth);
    case 'MemberExpression': {
      if (node.object.type === 'ThisExpression') return typeOfField(file, node);
      const name = staticName(node);
      return name === undefined ? undefined : declarationOf(file, node.object, depth + 1)?.member(name);
    }
    case 'CallExpression': {
      const func = file.localFunction(node.callee);
      return func && resultOf(file, func);
    }
    case 'AwaitExpression':
      return declarationOf(file, node.argument, depth + 1)?.awaited();
    default:
      return undefined;
  }
}

function typeOfVariable(file: FileSyntax, { definition, variable }: Binding, depth: number): DeclaredType | undefined {
  if (definition?.type !== 'Parameter' && definition?.type !== 'Variable') return undefined;
  return variable?.defs.length === 1 ? typeOfPattern(file, definition.name, depth) : undefined;
}

/** The declared type of a parameter, a variable or a part of a pattern. */
export function typeOfPattern(file: FileSyntax, pattern: TSESTree.Node, depth = 0): DeclaredType | undefined {
  const { parent } = pattern;
  const own = annotationOf(file, pattern as Annotated);
  if (parent?.type === 'AssignmentPattern' && parent.left === pattern) {
    return withDefault(file, own ?? typeOfPattern(file, parent, depth), parent.right);
  }
  if (parent?.type === 'VariableDeclarator') return typeOfDeclarator(file, parent, own, depth);
  if (own || !parent) return own;
  if (parent.type === 'Property') {
    const name = staticName(parent);
    return name === undefined ? undefined : typeOfPattern(file, parent.parent, depth)?.member(name);
  }
  return isFunction(parent) ? typeOfParameter(file, parent, pattern) : undefined;
}

function withDefault(file: FileSyntax, type: DeclaredType | undefined, value: TSESTree.Node): DeclaredType | undefined {
  if (type?.nil === undefined) return type;
  if (!file.origins.isNilLiteral(value)) return withNil(type, type.nil & ~UNDEFINED);
  return withNil(type, value.type === 'Literal' ? (type.nil & ~UNDEFINED) | NULL : type.nil | UNDEFINED);
}

function typeOfDeclarator(
  file: FileSyntax,
  declarator: TSESTree.VariableDeclarator,
  own: DeclaredType | undefined,
  depth: number,
): DeclaredType | undefined {
  const { init, parent } = declarator;
  const type = own ?? documented(file, declarator, 'type');
  if (type) return unlessUnset(file, type, init);
  // `const { user } = props`
  return parent.kind === 'const' && init && init.type !== 'ChainExpression'
    ? declarationOf(file, init, depth + 1)
    : undefined;
}

/** `let user: User;` and `user!: User` hold nil for a while, whatever their type says. */
function unlessUnset(file: FileSyntax, type: DeclaredType, value: TSESTree.Node | null): DeclaredType {
  return type.nil === 0 && (!value || file.origins.isNilLiteral(value)) ? withNil(type, undefined) : type;
}

function typeOfParameter(file: FileSyntax, func: FunctionNode, parameter: TSESTree.Node): DeclaredType | undefined {
  const index = (func.params as TSESTree.Node[]).indexOf(parameter);
  const name = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
  // `const Card: FC<Props> = ({ user }) => …`
  const variable = index === 0 && func.parent.type === 'VariableDeclarator' ? func.parent.id : undefined;
  const whole: Annotated | undefined = variable?.typeAnnotation?.typeAnnotation as Annotated | undefined;
  const [props] = whole?.typeArguments?.params ?? [];
  if (props && COMPONENT_TYPES.test((whole?.typeName?.right ?? whole?.typeName)?.name ?? ''))
    return readType(file, props);
  return documentedParameter(file, func, name.type === 'Identifier' ? name.name : index);
}

const resultOf = memoized((file: FileSyntax, func: FunctionNode): DeclaredType | undefined => {
  if (isOverloaded(file, func)) return undefined;
  if (func.returnType) return readType(file, func.returnType as Annotated);
  const type = documented(file, func, 'returns');
  // `@returns {?User}` before an async function is about what its promise gives.
  return type && func.async && !type.awaited() ? { ...type, nil: 0, awaited: () => type } : type;
});

function isOverloaded({ bindings }: FileSyntax, { id, parent }: FunctionNode): boolean {
  if (parent.type !== 'MethodDefinition') return Boolean(id && bindings.of(id).variable?.defs[1]);
  const before = parent.parent.body[parent.parent.body.indexOf(parent) - 1];
  return before?.type === 'MethodDefinition' && !before.value.body;
}

function typeOfField(file: FileSyntax, node: TSESTree.MemberExpression): DeclaredType | undefined {
  const name = lastName(node);
  const home = enclosing(node, (outer) => outer.type === 'ClassBody' || bindsThis(outer));
  const field = home?.type === 'ClassBody' ? fieldsOf(file, home).get(name) : undefined;
  if (field) return field;
  // `/** @type {?Socket} */ this.socket = null;`
  const [first] = file.fields.valuesOf(node);
  if (first && isGetter(first)) return resultOf(file, first as FunctionNode);
  const type = first?.parent && documented(file, first.parent, 'type');
  return type && unlessUnset(file, type, first);
}

/** A function whose `this` is not that of the class around it. */
function bindsThis(node: TSESTree.Node): boolean {
  return isFunction(node) && node.type !== 'ArrowFunctionExpression' && node.parent.type !== 'MethodDefinition';
}

const fieldsOf = memoized((file: FileSyntax, { body, parent }: TSESTree.ClassBody) => {
  const fields = new Map<string, DeclaredType | undefined>();
  // `class Card extends Component<Props, State>`
  if (parent.superClass && lastName(parent.superClass).endsWith('Component')) {
    const [props, state] = (parent.superTypeArguments?.params ?? []) as Annotated[];
    const hasDefaults = file.sourceCode.text.includes('defaultProps');
    if (props && !hasDefaults) fields.set('props', readType(file, props));
    if (state) fields.set('state', readType(file, state));
  }
  for (const member of body) {
    if (member.type === 'PropertyDefinition' && !member.computed && 'name' in member.key) {
      const type = annotationOf(file, member as Annotated);
      if (type) fields.set(member.key.name, unlessUnset(file, type, member.value));
    }
    for (const one of member.type === 'MethodDefinition' && member.kind === 'constructor' ? member.value.params : []) {
      if (one.type !== 'TSParameterProperty') continue;
      const name = one.parameter.type === 'AssignmentPattern' ? one.parameter.left : one.parameter;
      fields.set(lastName(name), typeOfPattern(file, name));
    }
  }
  return fields;
});
