import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../../ast/functions';
import type { FlowGraph } from '../flow/graph';
import type { AccessPath, AccessPaths } from '../state/access-path';
import type { Doubt } from '../state/doubt';
import type { Kinds } from '../state/kinds';
import type { Store } from '../state/store';
import type { Trail } from '../state/trail';
import type { Value } from '../state/value';
import type { Need } from '../summaries/summary';
import type { Memory } from '../syntax/memo';
import type { SourceFile } from './source-file';

/** Why a function is being run: for its own findings, or for a summary that a caller needs. */
export interface Inquiry {
  readonly about: 'findings' | 'kinds' | 'outcome' | 'needs';
  /** For its needs: the function. The callbacks in it are run too. */
  readonly of?: FunctionNode;
  /** How many calls further summaries may be followed. */
  readonly hops: number;
}

/** What a source may see of the function that is being analysed. It can change nothing. */
export interface View extends Memory {
  readonly file: SourceFile;
  readonly graph: FlowGraph;
  readonly inquiry: Inquiry;
  readonly paths: AccessPaths;
  /** What is known at the place being evaluated. */
  readonly store: Store;
  /** Nothing if neither this function nor one around it knows anything about the path. */
  read(path: AccessPath, store?: Store): Value | undefined;
}

/** An expression that has been evaluated. */
export interface Operand {
  readonly node: TSESTree.Node;
  readonly value: Value;
  /** Where the value was read from, or has been put. */
  readonly path: AccessPath | undefined;
  readonly time: number;
  /** The `a` of `a.b`. */
  object?: Operand;
  /** The `a` of `typeof a`. */
  typeOf?: Operand;
  call?: Call;
  /** For a chain that may break: the subjects that it tests, and its end if it holds. */
  chain?: { readonly subjects: readonly Operand[]; readonly end: Operand };
  /** The named members of an object literal. */
  members?: ReadonlyMap<string, Value>;
}

export interface Call {
  readonly node: TSESTree.CallExpression;
  /** The callee's dotted name. */
  readonly name: string;
  /** Its last word. */
  readonly method: string;
  readonly callee: Operand;
  readonly args: readonly Operand[];
  /** The callee, if this file declares it. */
  readonly local: FlowGraph | undefined;
}

/** A place where values are handed to a function: a call, `new`, or a JSX element with its props. */
export interface Handover {
  readonly node: TSESTree.CallExpression | TSESTree.NewExpression | TSESTree.JSXOpeningElement;
  readonly callee: TSESTree.Node;
  /** For an element, one for each attribute. */
  readonly args: readonly Operand[];
}

/** The read of a member: `object.name`, `object[key]`, or a part of a pattern that takes `object` apart. */
export interface Read {
  /** The member expression, or the part of the pattern. */
  readonly node: TSESTree.Node;
  readonly object: TSESTree.Node;
  /** Nothing if the key varies. */
  readonly name: string | undefined;
  /** Nothing for a pattern. */
  readonly access: TSESTree.MemberExpression | undefined;
  /** The name, unless it is that of a method. A method is taken to be there, unless it is a field of `this`. */
  readonly field: string | undefined;
}

/** A value that may be nil where nil throws. */
export interface Finding {
  /** The expression, or a pattern that has no expression of its own. */
  readonly subject: TSESTree.Node;
  readonly doubt: Doubt;
  readonly kinds: Kinds;
  /** Where the value throws, if the subject only hands it to a function. */
  readonly need?: Need;
  /** The kind of report that this makes, and words for what the function does with the value. */
  readonly handing?: { readonly kind: string; readonly words: string };
  /** The name of the parameter or prop, if the subject is a bare `null` for it, or a call that leaves it out. */
  readonly name?: string;
  /** The conditions on the way to the use. */
  readonly trail?: Trail;
  /** A sentence on what goes wrong, where that is not plain from the code around the subject. */
  readonly effect?: string;
}
