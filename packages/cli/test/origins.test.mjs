import { cpSync } from 'node:fs';
import { expect } from 'chai';
import { CRASH, Project, SPARE } from './support/project.mjs';

describe('the origin of a nil in nil-check', () => {
  const project = new Project({ 'own.js': CRASH });
  cpSync(new URL('../../../examples/start/shop', import.meta.url), project.path('shop'), { recursive: true });

  it('has its own frame', () => {
    const [, , origin, mark] = project.run(['own.js']).stdout.split('\n');
    expect(mark).to.match(/\| +\^+ evidence: \w/);
    expect(origin.slice(mark.indexOf('^'))).to.match(/^(?:v = )?null;/);
  });

  it('is a related location in SARIF, also in a file that was not asked for', () => {
    const [result] = JSON.parse(project.run(['--format', 'sarif', 'shop/checkout.js']).stdout).runs[0].results;
    expect(result.relatedLocations[0].physicalLocation).to.deep.equal({
      artifactLocation: { uri: 'shop/coupons.js', uriBaseId: '%SRCROOT%' },
      region: { startLine: 7, startColumn: 3 },
    });
  });

  it('moves with a fix in its file', () => {
    const source = project.read('shop/coupons.js');
    project.write({ 'shop/coupons.js': `\uFEFF${source.replace('return null', `${SPARE.trim()} $&`)}` });
    const [{ messages }] = project.check(['--fix', 'shop']).results;
    const { line, column } = messages[0].origin;
    const text = project.read('shop/coupons.js').split('\n')[line - 1];
    expect(text).not.to.include('?.');
    expect(text.slice(column - 1)).to.equal('return null;');
  });
});
