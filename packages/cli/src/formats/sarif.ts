// SARIF 2.1.0: https://docs.oasis-open.org/sarif/sarif/v2.1.0/
import { readFileSync } from 'node:fs';
import type * as Sarif from 'sarif';
import { version } from '../../package.json';
import { relativePath } from '../common/paths';
import { loadPlugin, PREFIX } from '../common/plugin';
import type { FileResult, Place } from '../common/results';
import { isError, reportsOf, type PlacedReport, type Run } from './run';
import { toJson, visible } from './text';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

type Region = Partial<Place> & { filePath: string; endLine?: number; endColumn?: number };

export function sarif(run: Run): string {
  const rules = describeRules();
  const log: Sarif.Log = {
    $schema: SCHEMA,
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'nil-check', version, rules } },
        columnKind: 'utf16CodeUnits',
        invocations: [
          {
            executionSuccessful: !run.results.some(({ failure }) => failure),
            toolExecutionNotifications: run.results.flatMap((result) => notificationsOf(run, result)),
          },
        ],
        results: reportsOf(run).map((report) => resultOf(run, report, rules)),
      },
    ],
  };
  return toJson(log);
}

function describeRules(): Sarif.ReportingDescriptor[] {
  return Object.entries(loadPlugin().rules).map(([name, { meta }]) => {
    const description = meta?.docs?.description ?? name;
    const page = readFileSync(new URL(`plugin/docs/rules/${name}.md`, import.meta.url), 'utf8')
      // The generated header repeats the description, and links to other pages lead nowhere outside the repository.
      .replace(/^.*<!-- end auto-generated rule header -->/s, '')
      .replace(/\[([^\]\n]+)\]\((?!https?:)[^)\s]*(?:\.md|#)[^)\s]*\)/g, '$1')
      .trim();
    return { id: PREFIX + name, name, shortDescription: { text: description }, help: { text: page, markdown: page } };
  });
}

function resultOf(run: Run, report: PlacedReport, rules: readonly Sarif.ReportingDescriptor[]): Sarif.Result {
  const { ruleId, origin } = report;
  return {
    ruleId,
    ruleIndex: rules.findIndex(({ id }) => id === ruleId),
    level: isError(report) ? 'error' : 'warning',
    message: messageOf(report.message),
    locations: [locationOf(run, report)],
    relatedLocations: origin && [{ id: 1, ...locationOf(run, origin), message: messageOf(`Evidence: ${origin.kind}`) }],
  };
}

function notificationsOf(run: Run, { filePath, failure, skipped }: FileResult): Sarif.Notification[] {
  const locations = [locationOf(run, { filePath, ...failure })];
  if (failure) return [{ level: 'error', message: messageOf(failure.cause), locations }];
  return skipped ? [{ level: 'note', message: messageOf(`Skipped: ${skipped}`), locations }] : [];
}

/** In a message `{0}` is a placeholder and `[text](1)` a link, so quoted code such as `table[key](1)` is escaped. */
function messageOf(text: string): Sarif.Message {
  return {
    text: visible(text)
      .replace(/[{}]/g, '$&$&')
      .replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]'),
  };
}

function locationOf({ root }: Run, { filePath, line, column, endLine, endColumn }: Region): Sarif.Location {
  const uri = relativePath(root, filePath).split('/').map(encodeURIComponent).join('/');
  const region = line === undefined ? undefined : { startLine: line, startColumn: column, endLine, endColumn };
  return { physicalLocation: { artifactLocation: { uri, uriBaseId: '%SRCROOT%' }, region } };
}
