import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { readChain } from '../../ast/chain';
import { enclosing } from '../../ast/enclosing';
import { isFunction } from '../../ast/functions';
import { nextLink, subjectOf } from '../../ast/links';
import { dottedName, lastName } from '../../ast/names';
import { staticName } from '../../ast/static-name';
import { resultsOf } from '../flow/graph';
import { LYING_CALLS } from '../models/results';
import { NIL } from '../state/kinds';
import type { Binding } from '../syntax/bindings';
import { callTaking } from '../syntax/callee';
import type { FileSyntax } from '../syntax/file-syntax';
import type { Types } from './types';

/** How far a value is followed back. Further than that, it is not trusted. */
const DEPTH_LIMIT = 16;

/** Tells where a type that excludes nil is to be believed. */
export class Claims {
  private readonly variables = new Map<Binding, boolean>();

  constructor(
    private readonly file: FileSyntax,
    private readonly types: Types,
  ) {}

  areTrusted(node: TSESTree.Node, depth = 0): boolean {
    if (depth > DEPTH_LIMIT || this.mayBreak(node) || (this.types.kindsAt(node) ?? NIL) & NIL) return false;
    const trusts = (inner: TSESTree.Node): boolean => this.areTrusted(inner, depth + 1);
    switch (node.type) {
      case 'Identifier':
        return this.trustsVariable(node, depth);
      case 'MemberExpression':
        return this.trustsMember(node) && !this.holdsElement(node, depth);
      case 'CallExpression':
        return this.trustsCall(node, depth);
      case 'ChainExpression': {
        const guarded = readChain(node, this.file.sourceCode).links.filter(({ optional }) => optional);
        return trusts(node.expression) && guarded.map(subjectOf).every(trusts);
      }
      case 'ConditionalExpression':
        return trusts(node.consequent) && trusts(node.alternate);
      case 'LogicalExpression':
        return trusts(node.right) && (node.operator !== '&&' || trusts(node.left));
      case 'AssignmentExpression':
        return trusts(node.right);
      case 'SequenceExpression':
        return node.expressions.slice(-1).every(trusts);
      case 'AwaitExpression':
        return trusts(node.argument);
      default:
        // A cast is as good as what it is cast from.
        return !('expression' in node) || typeof node.expression !== 'object' || trusts(node.expression);
    }
  }

  /** Inside the macro an operand is `undefined` if its chain breaks, which its type does not show. */
  private mayBreak(node: TSESTree.Node): boolean {
    const { macro } = this.file;
    return macro.ruledBy(node) !== undefined && !nextLink(node) && !macro.formOf(node.parent ?? node);
  }

  private allowsNil(type: ts.Type): boolean {
    return Boolean((this.types.kindsOf(type) ?? NIL) & NIL);
  }

  /** Narrowing is believed only where no other code can undo it. */
  private trustsVariable(node: TSESTree.Identifier, depth: number): boolean {
    const binding = this.file.bindings.of(node);
    const symbol = this.types.symbolAt(node);
    if (binding.isGlobal || !symbol) return false;
    const home = enclosing(node, (outer) => isFunction(outer) || outer.type === 'Program') ?? node;
    if (binding.isVolatileIn(home) && this.allowsNil(this.types.checker.getTypeOfSymbol(symbol))) return false;

    if (!this.variables.has(binding)) {
      // A variable that is computed from itself is as good as its other values.
      this.variables.set(binding, true);
      this.variables.set(
        binding,
        this.trustsDeclaration(binding) && binding.writes.every((one) => this.trustsWrite(one, depth)),
      );
    }
    return this.variables.get(binding) === true;
  }

  private trustsDeclaration({ definition }: Binding): boolean {
    if (definition?.type === 'Parameter') return !isRegexGroup(definition) && this.trustsPattern(definition.name);
    if (definition?.type !== 'Variable') return true;
    const { init, parent } = definition.node;
    return init !== null || parent.parent.type === 'ForOfStatement' || parent.parent.type === 'ForInStatement';
  }

  private trustsWrite({ identifier, writeExpr }: TSESLint.Scope.Reference, depth: number): boolean {
    if (!writeExpr || writeExpr.parent !== identifier.parent) return this.trustsPattern(identifier);
    // A write that TypeScript knows may be nil shows in the narrowed type.
    return Boolean((this.types.kindsAt(writeExpr) ?? 0) & NIL) || this.areTrusted(writeExpr, depth + 1);
  }

  private trustsPattern(target: TSESTree.Node): boolean {
    const { parent } = target;
    if (parent?.type === 'ArrayPattern') {
      const source = parent.parent.type === 'VariableDeclarator' ? parent.parent.init : undefined;
      return this.trustsProperty(
        this.types.propertyOf(source ?? parent, String(parent.elements.indexOf(target as TSESTree.Identifier))),
      );
    }
    if (parent?.type !== 'Property') return true;
    const name = staticName(parent);
    return name !== undefined && this.trustsProperty(this.types.propertyOf(parent.parent, name));
  }

  private trustsMember(node: TSESTree.MemberExpression): boolean {
    const symbol = this.types.memberAt(node);
    // `list.at?.(0)` asks whether the engine has the method.
    const isProbe =
      nextLink(node)?.type === 'CallExpression' &&
      symbol?.declarations?.some((one) => this.types.isInDefaultLibrary(one));
    return !isProbe && this.trustsProperty(symbol) && !this.isMemberOfGuess(node);
  }

  private trustsProperty(symbol: ts.Symbol | undefined): boolean {
    if (!symbol || this.allowsNil(this.types.checker.getTypeOfSymbol(symbol))) return false;
    return !symbol.declarations?.some((declaration) => isPlatformApi(declaration) || isLateField(declaration));
  }

  /** The members of a global may be absent like the global itself, and those of `{} as Config` are. */
  private isMemberOfGuess({ object }: TSESTree.MemberExpression): boolean {
    const origin = this.file.origins.sourceAsWritten(object);
    if (origin.type === 'TSAsExpression' || origin.type === 'TSTypeAssertion') {
      const { expression } = origin;
      return expression.type === 'ObjectExpression'
        ? dottedTypeName(origin) !== 'const'
        : this.types.kindsAt(expression) === undefined;
    }
    return this.file.bindings.isGlobal(object) || (origin !== object && this.types.kindsAt(origin) === undefined);
  }

  /** `{ first: list[0] }` and `this.first = list[0]` pass the lie on. */
  private holdsElement(node: TSESTree.MemberExpression, depth: number): boolean {
    const { origins, fields } = this.file;
    const source = origins.of(node);
    return [source === node ? [] : source, fields.valuesOf(node)].flat().some((one) => this.isElement(one, depth));
  }

  private isElement(node: TSESTree.Node | null, depth: number): boolean {
    return node?.type === 'MemberExpression' && node.computed && !this.areTrusted(node, depth + 1);
  }

  /** A function that returns `list[0]` has the same lie in its return type. */
  private trustsCall(node: TSESTree.CallExpression, depth: number): boolean {
    if (LYING_CALLS.has(dottedName(node.callee) ?? '') || this.file.macro.formOf(node)) return false;
    const local = this.file.localFunction(node.callee);
    return !local || !resultsOf(this.file.graphs.of(local)).some((result) => this.isElement(result, depth));
  }
}

/** The parameters after the first in `text.replace(re, (all, group) => …)`. A group that took no part is undefined. */
function isRegexGroup({ name, node }: { name: TSESTree.Node; node: TSESTree.Node }): boolean {
  const call = callTaking(node);
  return (
    call !== undefined && /^replace(?:All)?$/.test(lastName(call.callee)) && isFunction(node) && node.params[0] !== name
  );
}

function dottedTypeName({ typeAnnotation }: TSESTree.TSAsExpression | TSESTree.TSTypeAssertion): string | undefined {
  return typeAnnotation.type === 'TSTypeReference' ? dottedName(typeAnnotation.typeName) : undefined;
}

function isPlatformApi(declaration: ts.Declaration): boolean {
  return /\/lib\.(?:dom|webworker)\b|\/@types\/(?:node|web)\//.test(declaration.getSourceFile().fileName);
}

/** `field!: T`, or a static field with no initialiser. */
function isLateField(declaration: ts.Declaration): boolean {
  const { exclamationToken, initializer, modifiers, body } = declaration as ts.PropertyDeclaration & { body?: ts.Node };
  const isUnset = !initializer && !body && modifiers?.some((one) => /^(?:static|declare)$/.test(one.getText()));
  return exclamationToken !== undefined || isUnset === true;
}
