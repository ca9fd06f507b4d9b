import type { TSESTree } from '@typescript-eslint/utils';
import type { Finding, Handover, Inquiry, Operand, View } from '../view/view';
import { isWrittenLate } from './late-writes';
import type { Memory } from '../syntax/memo';
import type { SourceFile } from '../view/source-file';
import type { FlowGraph } from '../flow/graph';
import { AccessPaths, type AccessPath } from '../state/access-path';
import { ANY } from '../state/kinds';
import type { Merge } from '../state/merge';
import { EMPTY, type Store } from '../state/store';
import { extendTrail, type Trail } from '../state/trail';
import { doubted, valueOf, type Value } from '../state/value';
import { THIS, type Binding } from '../syntax/bindings';
import { inherit } from './closures';

/** The code that a call may run: other code only, code around this function as well, or code inside it too. */
export type Reach = 'elsewhere' | 'outer' | 'inner';

/** The state of the analysis of one function. */
export class Frame implements View {
  readonly paths: AccessPaths;
  /** What is known at the place being evaluated. */
  store: Store = EMPTY;
  thrown: Merge | undefined;
  findings: Finding[] | undefined;
  /** Takes the value of each expression, while a rule is asking. */
  observed: Map<TSESTree.Node, Value> | undefined;

  /** What is known where each function expression is made. */
  readonly captures = new Map<TSESTree.Node, Store>();
  readonly constants = new Map<Binding, Value>();
  /** The constants that are given a value under strong doubt. */
  doubted: Set<Binding> | undefined;
  /** The discriminant of each `switch` and the result of each `return`. */
  readonly operands = new Map<TSESTree.Node, Operand>();
  /** By a variable: the paths whose doubts end when it is found to be falsy. */
  waiting: Map<AccessPath, AccessPath[]> | undefined;

  private readonly calledAt: Record<Reach, number> = { elsewhere: 0, outer: 0, inner: 0 };
  private suspendedAt = 0;
  /** When a volatile path last may have changed. */
  private disturbedAt = 0;

  constructor(
    readonly file: SourceFile,
    readonly graph: FlowGraph,
    readonly outer: Frame | undefined,
    readonly inquiry: Inquiry,
  ) {
    this.paths = new AccessPaths(file.bindings, graph.node);
  }

  /** Signatures are the same in every function, so results are cached for the file. */
  get results(): Memory['results'] {
    return this.file.results;
  }

  operand(node: TSESTree.Node, value: Value, path?: AccessPath): Operand {
    return {
      node,
      value,
      path,
      time: this.file.now(),
      object: undefined,
      typeOf: undefined,
      call: undefined,
      chain: undefined,
      members: undefined,
    };
  }

  /** Nothing if neither this function nor one around it knows anything about the path. */
  read(path: AccessPath, store = this.store): Value | undefined {
    const fact = store.get(path);
    if (!fact) return path.binding.owner === this.graph.node ? undefined : this.inherit(path);
    if (store.proves(path)) return fact;
    if (fact.proof?.by === 'test' && fact.time < this.suspendedAt) {
      return doubted(this.file.sources.outdated(this, path, fact.proof.node, 'await'));
    }
    const isOutdated = (fact.doubt || fact.proof?.by === 'use') && this.mayHaveChanged(path, fact);
    if (!isOutdated) return valueOf(ANY, fact.doubt, fact.proof, undefined, fact.time);
    return valueOf(ANY, fact.doubt && this.file.sources.overtaken(this, path, fact.doubt));
  }

  /** The store with one more fact. */
  record(store: Store, path: AccessPath, value: Value): Store {
    const { kinds, doubt, proof, shape } = value;
    return store.set(path, path.isVolatile ? valueOf(kinds, doubt, proof, shape, this.file.now()) : value);
  }

  /** Whether the operand's path surely still holds the value that was read from it. */
  stillHolds({ path, time }: Operand): boolean {
    return path !== undefined && path.writtenAt < time && !(path.isVolatile && this.disturbedAt > time);
  }

  passed(condition: TSESTree.Node, outcome: Trail['outcome'], store = this.store, time = this.file.now()): Store {
    return store.withTrail(extendTrail(store.trail, condition, outcome, time));
  }

  report(finding: Finding): void {
    const { liveness, trail } = this.store;
    if (liveness === 'live') (this.findings ??= []).push({ trail, ...finding });
  }

  hand(handover: Handover): void {
    const findings = this.file.sources.handed(this, handover);
    if (findings) for (const finding of findings) this.report(finding);
  }

  /** Code that is expected to throw now and then. */
  mayThrow(): void {
    this.thrown?.add(this.store);
  }

  /** Almost anything can throw in theory, so each new state counts against the proofs in a handler. */
  couldThrow(): void {
    this.thrown?.add(this.store.presumedDead());
  }

  /** Ends the proofs about volatile paths, except those that `keep` accepts. */
  disturb(keep?: (path: AccessPath) => boolean): void {
    this.disturbedAt = this.file.now();
    this.store = this.store.staled(keep);
  }

  /** Unknown code runs. */
  runOtherCode(reach: Reach): void {
    this.disturb();
    this.calledAt.elsewhere = this.calledAt[reach] = this.disturbedAt;
    this.mayThrow();
  }

  /** `await` or `yield`. */
  suspend(): void {
    this.runOtherCode('outer');
    this.suspendedAt = this.disturbedAt;
  }

  /** Any call ends a proof. Evidence lasts until a call that has a visible way to reach the path. */
  private mayHaveChanged(path: AccessPath, { time: since, doubt }: Value): boolean {
    const { binding } = path;
    const isLocal = binding.owner === this.graph.node;
    if (!path.parent && isLocal && isWrittenLate(this.file, binding)) return this.suspendedAt > since;
    if (this.calledAt.inner > since) return true;
    if (!path.parent) {
      const isOwnState = !isLocal && binding.keyword !== undefined && doubt?.cause.inferred;
      return this.calledAt[isOwnState ? 'outer' : 'elsewhere'] > since;
    }
    if (!isLocal && (binding === THIS ? this.suspendedAt : this.calledAt.outer) > since) return true;
    for (let owner: AccessPath | undefined = path.parent; owner; owner = owner.parent) {
      if (owner.exposedAt > since) return true;
    }
    return false;
  }

  private inherit(path: AccessPath): Value | undefined {
    return (path.inherited ??= { value: inherit(this, path) }).value;
  }
}
