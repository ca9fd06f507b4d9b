import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { macroUses, type MacroUses } from '../macro';
import type { Settings } from '../settings';
import type { Summary } from './evidence/summaries';
import type { FlowGraph } from './flow/graph';
import type { Recording } from './flow/recorder';
import type { Memory } from './memo';
import { Bindings } from './syntax/bindings';
import { Origins } from './syntax/origins';
import { Claims } from './types/claims';
import { typesOf, type Types } from './types/types';

/** How deep the expressions in one statement may nest. Chains, sums, `&&` runs and `?:` ladders count once. */
export const NESTING_LIMIT = 400;

export class NestedTooDeeply extends Error {
  constructor(readonly node: TSESTree.Node) {
    super(`Expressions nest more than ${NESTING_LIMIT} deep.`);
  }
}

/** What the analyses of all functions in a file share. */
export class SourceFile {
  readonly bindings: Bindings;
  readonly origins: Origins;
  readonly macro: MacroUses;
  readonly types: Types | undefined;
  readonly claims: Claims | undefined;
  readonly results: Memory['results'] = new Map();
  /** What the functions of the file return, as far as it has been needed. */
  readonly summaries = new Map<FlowGraph, Summary>();
  /** How deep the evaluation has recursed. */
  depth = 0;
  private clock = 0;

  constructor(
    readonly sourceCode: TSESLint.SourceCode,
    readonly settings: Settings,
    readonly recording: Recording,
  ) {
    this.bindings = new Bindings(sourceCode);
    this.origins = new Origins(this.bindings, recording.fields);
    this.macro = macroUses(sourceCode);
    this.types = typesOf(sourceCode);
    this.claims = this.types && new Claims(this, this.types);
  }

  /** A number that is greater at each call. It orders the events of the analysis. */
  now(): number {
    return ++this.clock;
  }

  descend(node: TSESTree.Node): void {
    if (++this.depth > NESTING_LIMIT) throw new NestedTooDeeply(node);
  }

  ascend(): void {
    this.depth--;
  }
}
