import { createRequire } from 'node:module';
import { expect } from 'chai';
import { markedReports, RECOMMENDED_REPORTS } from './support/lint.mjs';
import { useProject } from './support/project.mjs';
import { documentedFiles } from './support/setup-page.mjs';
import { CHECK } from './support/workspace.mjs';

const SCHEMA = '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';

describe('nil-check, installed alone beside tools that it cannot use', () => {
  const project = useProject(CHECK, 'typescript@7.1.2', 'eslint@8.57.0', '@microsoft/jest-sarif@1.0.0-beta.0');
  let log;

  before('run the documented job', () => {
    project.addFixture('lint', 'src');
    project.addFixture('templates', 'src');
    project.write({
      'src/[é] broken.js': 'if (',
      'src/flow.js': '// @flow\nexport type A = {| a: ?string |};',
      'src/typed.tsx': 'export const a = <p /> as unknown;',
    });
    const job = documentedFiles('GitHub code scanning')['.github/workflows/nil.yml'];
    const valueOf = (pattern) => pattern.exec(job)?.[1] ?? expect.fail(`The job has no ${pattern}.`);
    expect(project.fail(valueOf(/run: (.*nil-check.*)/))).to.match(/^nil-check: src\/\[é\] broken\.js.*\n$/);
    log = JSON.parse(project.read(valueOf(/sarif_file: (.*)/)));
  });

  it('reads every language', () => {
    const reports = log.runs[0].results.map(({ ruleId, locations: [{ physicalLocation: place }] }) => {
      return `${place.artifactLocation.uri.replace('src/', '')}:${place.region.startLine} ${ruleId}`;
    });
    const inComponents = ['Order.vue', 'Order.svelte'].flatMap((name) => markedReports(`templates/${name}`));
    expect(reports).to.have.members([...RECOMMENDED_REPORTS, ...inComponents]);
  });

  it('writes SARIF that passes the schema', () => {
    const require = createRequire(project.path('node_modules/@microsoft/jest-sarif/'));
    const Ajv = require('ajv');
    const ajv = new Ajv({ schemaId: 'auto', allErrors: true, format: 'full' });
    const validate = ajv.addMetaSchema(require('ajv/lib/refs/json-schema-draft-04.json')).compile(require(SCHEMA));
    expect(log.runs[0].results.some(({ relatedLocations }) => relatedLocations)).to.equal(true);
    expect(validate(log), ajv.errorsText(validate.errors)).to.equal(true);
    expect(validate({ ...log, runs: [{ ...log.runs[0], results: [{ level: 'fatal' }] }] })).to.equal(false);
  });
});
