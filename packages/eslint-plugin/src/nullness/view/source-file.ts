import type { TSESTree } from '@typescript-eslint/utils';
import type { Tree } from '../../ast/tree';
import type { Settings } from '../../settings';
import { hostOf } from '../../sight/host';
import { FileSyntax } from '../syntax/file-syntax';
import { Claims } from '../types/claims';
import { typesOf, type Types } from '../types/types';
import type { Sources } from './source';

/** How deep the expressions in one statement may nest. Chains, sums, `&&` runs and `?:` ladders count once. */
export const NESTING_LIMIT = 400;

export class NestedTooDeeply extends Error {
  constructor(readonly node: TSESTree.Node) {
    super(`Expressions nest more than ${NESTING_LIMIT} deep.`);
  }
}

export interface AnalysisSettings extends Settings {
  /** No rule reports weak evidence, so a source need not look for any that is costly. */
  readonly strongOnly?: boolean;
  /** A rule reports the findings. */
  readonly isReporting?: boolean;
  /** The folder that the linter runs in. */
  readonly cwd?: string;
}

/** What the analyses of all functions in a file share. */
export class SourceFile extends FileSyntax {
  readonly types: Types | undefined;
  readonly claims: Claims | undefined;
  /** Whether it is written in TypeScript, whose compiler has had its say on what may be nil. */
  readonly isTyped: boolean;
  /** How deep the evaluation has recursed. */
  depth = 0;
  private clock = 0;

  constructor(
    readonly filename: string,
    sourceCode: Tree,
    readonly settings: AnalysisSettings,
    readonly sources: Sources,
  ) {
    super(sourceCode, hostOf(filename));
    this.isTyped = /\.[cm]?tsx?$/.test(filename);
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
