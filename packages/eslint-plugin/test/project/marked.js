// Small projects in which « stands before each place that must be reported.
import * as typescriptParser from '@typescript-eslint/parser';
import { expect } from 'chai';
import { Linter } from 'eslint';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import plugin from '../../src/index.ts';
import { folderWith } from './folder.js';

const MARK = '«';

/** The messages of require-safe-navigation for a file, as it is saved. */
export function lintFile(folder, file, { evidence = 'all', settings = {}, rules } = {}) {
  const configs = [
    { files: ['**/*.{js,jsx}'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
    { files: ['**/*.{ts,tsx}'], languageOptions: { parser: typescriptParser } },
    {
      plugins: { nil: plugin },
      settings: { nil: settings },
      rules: rules ?? { 'nil/require-safe-navigation': ['error', { evidence }] },
    },
  ];
  const filename = path.join(folder, file);
  const messages = new Linter({ cwd: folder }).verify(readFileSync(filename, 'utf8'), configs, filename);
  expect(messages.filter(({ ruleId }) => ruleId === null)).to.deep.equal([]);
  return messages;
}

/** A case is the text of `a.jsx`, or that and the text of `b.jsx`, or files by their names. Only the first is linted. */
function check(assert) {
  return (title, cases) =>
    describe(title, () => {
      for (const one of cases) {
        const [a, b = ''] = [one].flat();
        const files = Object.entries(typeof a === 'string' ? { 'a.jsx': a, 'b.jsx': b } : a);
        const [[file, marked]] = files;
        it(files.map(([, text]) => text.replace(/\s+/g, ' ')).join(' | '), () => {
          const folder = folderWith(Object.fromEntries(files.map(([name, text]) => [name, text.replaceAll(MARK, '')])));
          const reported = (evidence) =>
            lintFile(folder, file, { evidence }).map(({ line, column }) => `${line}:${column}`);
          assert(reported, placesOf(marked));
        });
      }
    });
}

function placesOf(marked) {
  return marked.split('\n').flatMap((text, index) => {
    const parts = text.split(MARK).slice(0, -1);
    return parts.map((_, count) => `${index + 1}:${parts.slice(0, count + 1).join('').length + 1}`);
  });
}

export const strong = check((reported, places) => {
  expect(reported('strong')).to.deep.equal(places).and.not.be.empty;
  expect(reported('all')).to.deep.equal(places);
});

export const weak = check((reported, places) => {
  expect(reported('all')).to.deep.equal(places).and.not.be.empty;
  expect(reported('strong')).to.deep.equal([]);
});

export const silent = check((reported) => expect(reported('all')).to.deep.equal([]));
