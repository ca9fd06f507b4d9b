import { expect } from 'chai';
import { Linter } from 'eslint';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import built, { configs } from 'eslint-plugin-nil';

/** Each rule's setting under `recommended` and under `strict`. */
const LEVELS = {
  'no-falsy-fallback': ['warn', 'error'],
  'no-swallowed-type-error': ['error', 'error'],
  'no-unnecessary-safe-navigation': ['warn', 'error'],
  'prefer-safe-navigation': [undefined, 'error'],
  'require-safe-navigation': ['error', ['error', { evidence: 'all' }]],
  'valid-macro-usage': ['error', 'error'],
};

describe('the built plugin', () => {
  it('is one object for import, require and its flat configs', () => {
    expect(createRequire(import.meta.url)('eslint-plugin-nil')).to.equal(built);
    expect(configs.recommended.plugins.nil).to.equal(built);
    expect(configs.strict.plugins.nil).to.equal(built);
  });

  it('sets the same levels in flat and legacy configs', () => {
    expect(built.rules).to.have.all.keys(Object.keys(LEVELS));
    for (const [rule, levels] of Object.entries(LEVELS)) {
      for (const prefix of ['', 'legacy-']) {
        expect(['recommended', 'strict'].map((name) => configs[prefix + name].rules[`nil/${rule}`])).to.eql(levels);
      }
    }
  });

  it('ships the page that each rule points to', () => {
    for (const [name, { meta }] of Object.entries(built.rules)) {
      expect(readFileSync(new URL(meta.docs.url), 'utf8')).to.match(new RegExp(`^# .*${name}`));
    }
  });

  it('gives a contradiction one report under either preset', () => {
    const code = 'export function f(model) {\nuse(model.schema);\nreturn model?.schema;\n}';
    const reports = (preset) => new Linter().verify(code, configs[preset]).map(({ ruleId, line }) => [ruleId, line]);
    expect(reports('recommended')).to.deep.equal([['nil/no-unnecessary-safe-navigation', 3]]);
    expect(reports('strict')).to.deep.equal([['nil/require-safe-navigation', 2]]);
  });

  it('tells where the nil behind a report comes from', () => {
    const filePath = resolve('origin.js');
    const [report] = new Linter().verify('const hit =\n  text.match(/x/);\nhit[0];', configs.recommended, filePath);
    expect(built.originOf({ ...report, filePath })).to.deep.equal({
      filePath,
      line: 2,
      column: 3,
      kind: 'match or exec',
    });
    expect(built.originOf({ ...report, filePath: 'other.js' })).to.equal(undefined);
  });
});
