import type { ESLint, Linter } from 'eslint';
import type { Failure, FileResult } from '../common/results';
import { isError, type Run } from './run';
import { toJson, visible } from './text';

export type EslintResult = Omit<ESLint.LintResult, 'suppressedMessages' | 'usedDeprecatedRules'>;

/** ESLint's JSON format, so that the tools for that read it. A report may also have an `origin`. */
export const json = (run: Run): string => toJson(eslintResults(run));

export const eslintResults = ({ results }: Run): EslintResult[] =>
  results.filter(({ skipped }) => !skipped).map(eslintResult);

function eslintResult({ filePath, reports, failure }: FileResult): EslintResult {
  const fatal = failure ? [fatalMessage(failure)] : [];
  const errors = reports.filter(isError);
  const warnings = reports.filter((report) => !isError(report));
  return {
    filePath,
    messages: [...fatal, ...reports].map((report) => ({ ...report, message: visible(report.message) })),
    errorCount: errors.length + fatal.length,
    fatalErrorCount: fatal.length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(({ fix }) => fix).length,
    fixableWarningCount: warnings.filter(({ fix }) => fix).length,
  };
}

function fatalMessage({ cause, line = 1, column = 1 }: Failure): Linter.LintMessage {
  return { ruleId: null, fatal: true, severity: 2, message: cause, line, column };
}
