// The contract between the engine and the kinds of evidence. docs/development.md shows how to add one.
import type { TSESTree } from '@typescript-eslint/utils';
import type { AccessPath } from '../state/access-path';
import type { Doubt } from '../state/doubt';
import type { Kinds } from '../state/kinds';
import type { Call, Finding, Handover, Operand, Read, View } from './view';

type Node = TSESTree.Node;

/** A doubt about a path, on the branch where a condition has this outcome. */
export interface Implication {
  readonly outcome: boolean;
  readonly path: AccessPath;
  readonly doubt: Doubt;
}

/** What the engine asks as it runs a function. The first source that has an answer gives it. */
export interface Questions {
  /** `null`, `undefined` or `void 0`. */
  literal(view: View, node: Node, nil: Kinds): Doubt | undefined;
  /** `let name;` */
  unassigned(view: View, name: Node): Doubt | undefined;
  /** A variable is declared, and its value carries no doubt. */
  declared(view: View, name: TSESTree.Identifier): Doubt | undefined;
  parameter(view: View, parameter: Node): Doubt | undefined;
  /** A variable of an outer function, which this one has neither assigned nor tested. */
  outerVariable(view: View, path: AccessPath): Doubt | undefined;
  /** A variable that a template shares with its script, where nothing speaks for or against it yet. */
  componentVariable(view: View, name: TSESTree.Identifier): Doubt | undefined;
  /** A member that the function has neither assigned nor tested. */
  member(view: View, read: Read): Doubt | undefined;
  result(view: View, call: Call): Doubt | undefined;
  /** The kinds that a call is proved to give, where no source doubts it. Autofixes rest on the answer. */
  provedResult(view: View, call: Call): Kinds | undefined;
  /** What the promise that an expression gives, or the callback that it takes, gets when all goes well. */
  resolved(view: View, node: Node): Doubt | undefined;
  /** The arguments that may be nil, or are left out, where the callee would throw on that. */
  handed(view: View, handover: Handover): readonly Finding[] | undefined;
  /** An operand is used in a way that throws on nil, and nothing speaks for or against it yet. */
  used(view: View, operand: Operand): Doubt | undefined;
  /** The value of `a?.b` or `nil(a.b)` when it breaks. */
  broken(view: View, chain: Node): Doubt | undefined;
  /** A doubted operand of arithmetic, or part of a template string. Nothing throws there. */
  converted(view: View, operand: Operand): Doubt | undefined;
  /** The operand, on the branch where `test` finds it to be nil. */
  tested(view: View, operand: Operand, test: Node, nil: Kinds): Doubt | undefined;
  /** The same, where an earlier use would have thrown. The doubt is reported at that use. */
  testedAfterUse(view: View, operand: Operand, test: Node, nil: Kinds): Doubt | undefined;
  /** The operand, on the branch where it passes a test that is not for nil, and that lets nil through. */
  admitted(view: View, operand: Operand, test: Node, nil: Kinds): Doubt | undefined;
  /** A path that `test` proved before the event loop had a turn. */
  outdated(view: View, path: AccessPath, test: Node, gap: 'await' | 'callback'): Doubt | undefined;
  /** What is left of a doubt after a call that may have assigned the path. */
  overtaken(view: View, path: AccessPath, doubt: Doubt): Doubt | undefined;
  /** `<`, `<=`, `>` or `>=`. An implication does not replace what the function knows about its path. */
  compared(view: View, test: TSESTree.BinaryExpression): readonly Implication[] | undefined;
}

/** One kind of evidence. */
export interface Source extends Partial<Questions> {
  /** A source of a lower rank is asked first. The default is 0; guesses come after it. */
  readonly rank?: number;
  /** If given, `result` is asked only about callees whose last word is one of these. */
  readonly methods?: readonly string[];
  /**
   * The places where it may have strong evidence. Where no other is reported, only the functions that hold such a place
   * are run, and those that read a constant which has come under strong doubt. The view knows nothing of any path.
   */
  leads?(view: View): readonly Node[];
  /** Sees each finding of any source before it is reported. Gives it back, gives another, or settles it. */
  weigh?(view: View, finding: Finding): Finding | undefined;
}

/** All sources, as one that answers every question. */
export interface Sources extends Questions {
  weigh(view: View, finding: Finding): Finding | undefined;
  leads(view: View): readonly Node[];
  /** Whether some source lists the method. */
  knowsMethod(method: string): boolean;
}

type Answerer = (view: View, a: unknown, b: unknown, c: unknown) => unknown;

export function combine(unranked: readonly Source[]): Sources {
  const sources = unranked.toSorted((a, b) => (a.rank ?? 0) - (b.rank ?? 0));

  function first<Answer>(
    name: keyof Questions,
    among = sources,
  ): (view: View, ...about: unknown[]) => Answer | undefined {
    const answerers = among.flatMap((source) => (source[name] as Answerer | undefined) ?? []);
    const ask: Answerer = (view, a, b, c) => {
      for (const answerer of answerers) {
        const answer = answerer(view, a, b, c);
        if (answer !== undefined) return answer;
      }
      return undefined;
    };
    return ask as (view: View) => Answer | undefined;
  }

  const resultOf = (method: string): Questions['result'] =>
    first(
      'result',
      sources.filter(({ methods }) => methods?.includes(method) ?? true),
    );
  const byMethod = new Map(sources.flatMap(({ methods = [] }) => methods).map((name) => [name, resultOf(name)]));
  const leaders = sources.flatMap(({ leads }) => leads ?? []);
  const otherResult = resultOf('');

  return {
    literal: first('literal'),
    unassigned: first('unassigned'),
    declared: first('declared'),
    parameter: first('parameter'),
    outerVariable: first('outerVariable'),
    componentVariable: first('componentVariable'),
    member: first('member'),
    result: (view, call) => (byMethod.get(call.method) ?? otherResult)(view, call),
    provedResult: first('provedResult'),
    resolved: first('resolved'),
    handed: first('handed'),
    used: first('used'),
    broken: first('broken'),
    converted: first('converted'),
    tested: first('tested'),
    testedAfterUse: first('testedAfterUse'),
    admitted: first('admitted'),
    outdated: first('outdated'),
    overtaken: first('overtaken'),
    compared: first('compared'),
    weigh: (view, finding) =>
      sources.reduce<Finding | undefined>((kept, { weigh }) => (kept && weigh ? weigh(view, kept) : kept), finding),
    leads(view) {
      const leads: Node[] = [];
      for (const leadsOf of leaders) for (const lead of leadsOf(view)) leads.push(lead);
      return leads;
    },
    knowsMethod: (method) => byMethod.has(method),
  };
}
