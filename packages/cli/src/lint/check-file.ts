import { Linter } from 'eslint';
import { causeOf } from '../common/errors';
import { loadPlugin, PREFIX } from '../common/plugin';
import { isOn, type Failure, type FileResult, type Job, type Report, type Settings } from '../common/results';
import { isMinified } from '../files/minified';
import { foreignLineEnd, readSource, type Source } from '../files/source';
import { templateFailure } from './components';
import { configFor } from './config';
import { languagesOf } from './languages';

const plugin = loadPlugin();
const linters = new Map<string, Linter>();

/** A comment may name the rules of other plugins, or turn on ESLint's own. None of that is ours to report. */
const isOurs = <T extends { ruleId: string | null }>(item: T): item is T & { ruleId: string } =>
  item.ruleId?.startsWith(PREFIX) === true && Object.hasOwn(plugin.rules, item.ruleId.slice(PREFIX.length));

/** Never throws: what goes wrong with one file is a part of its result. Writes nothing. */
export async function checkFile(job: Job, settings: Settings): Promise<FileResult> {
  const { filePath } = job;
  try {
    if (!job.named && isMinified(filePath)) return { filePath, reports: [], skipped: 'minified' };
    return { filePath, ...(await checkSource(job, readSource(filePath), settings)) };
  } catch (error) {
    return { filePath, reports: [], failure: { cause: causeOf(error).replaceAll('\n', '. ') } };
  }
}

async function checkSource(job: Job, source: Source, settings: Settings): Promise<Omit<FileResult, 'filePath'>> {
  const linter = linters.get(job.root) ?? new Linter({ cwd: job.root });
  linters.set(job.root, linter);
  const options = { filename: job.filePath, ruleFilter: isOurs };
  const errors: Linter.LintMessage[] = [];
  // Vue's parser does not count a lone CR as a line end.
  const text = foreignLineEnd(source.text) === '\r' ? source.text.replaceAll('\r', '\n') : source.text;

  for (const languageOptions of languagesOf(job.filePath, text)) {
    const config = await configFor(languageOptions, settings);
    const messages = linter.verify(text, config, options);
    const sourceCode = linter.getSourceCode();
    if (!sourceCode) {
      errors.push(...messages);
      continue;
    }

    const reports = messages.filter(isOurs).map((message) => withOrigin(message, job));
    const failure = templateFailure(sourceCode);
    const isFixable = (message: Linter.LintMessage): boolean =>
      !!message.fix && isOn(job.lines ?? [[1, Infinity]], message);
    if (!settings.fix || failure || !reports.some(isFixable)) return { reports, failure };
    if (source.encoding !== 'utf-8') return { reports, leftAlone: true };

    // A fix moves the lines after it, so `job.lines` holds for the first round only.
    const fix = (message: Linter.LintMessage): boolean =>
      isFixable(message) && (!job.lines || linter.getSourceCode().text === text);
    // ESLint's own `fix` option ends up here, function and all; only the type says `boolean`.
    const { output } = linter.verifyAndFix(text, config, { ...options, fix: fix as unknown as boolean });
    if (!linter.getSourceCode()) return { reports, failure: { cause: 'not fixed: the result would not parse' } };
    return { reports, change: { from: source.text, to: output } };
  }
  return { reports: [], failure: parseFailure(errors, source) };
}

function withOrigin(report: Report, { filePath }: Job): Report {
  const { line, column, message } = report;
  const origin = plugin.originOf({ filePath, line, column, message });
  return origin ? { ...report, origin } : report;
}

/** The parser that got furthest is the likeliest to be the right one. */
function parseFailure(errors: readonly Linter.LintMessage[], { text, encoding }: Source): Failure {
  const [error] = errors.toSorted((a, b) => (b.line || 0) - (a.line || 0));
  if (text.includes('\0')) return { cause: 'does not parse: it has zero bytes, and may not be text' };
  const [detail] = error?.message.replace(/^Parsing error: /, '').split('\n') ?? [];
  const note = encoding === 'unknown' ? ' (the file is not valid UTF-8)' : '';
  return {
    cause: `does not parse: ${detail}${note}`,
    line: error?.line || undefined,
    column: error?.column || undefined,
  };
}
