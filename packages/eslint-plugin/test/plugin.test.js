import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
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
});
