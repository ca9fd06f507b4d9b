import * as typescriptParser from '@typescript-eslint/parser';
import { expect } from 'chai';
import { Linter } from 'eslint';
import * as hermes from 'hermes-eslint';
import path from 'node:path';
import vueParser from 'vue-eslint-parser';
import plugin from '../../../src/index.ts';
import { folderWith } from '../../project/folder.js';
import { silent, weak } from '../marked.js';

/** The lines that `strict` reports in one file of a project. */
function reportedIn(files, file, languageOptions = () => ({ parser: typescriptParser })) {
  const cwd = folderWith(files);
  const config = [plugin.configs.strict, { files: ['**/*.{js,ts,vue}'], languageOptions: languageOptions(cwd) }];
  const messages = new Linter({ cwd }).verify(files[file], config, path.join(cwd, file));
  return messages.map((one) => (one.fatal ? one.message : one.line));
}

describe('declarations', () => {
  weak('JSDoc that allows nil', [
    '/** @param {Stop[]} [stops] */ function count(stops) { return «stops.length; }',
    '/** @param {object} trip @param {?Stop} trip.end */ function end(trip) { return «trip.end.name; }',
    '/** @param {object} trip @param {Stop} [trip.end] */ function end({ end }) { return «end.name; }',
    '/** @returns {Promise<Stop|null>} */ async function next() { return ask(); } («await next()).name;',
  ]);

  silent('where it is dealt with', [
    '/** @param {Stop[]} [stops] */ function count(stops = []) { return stops.length; }',
    '/** @param {Stop[]} [stops] */ function count(stops) { stops = stops || []; return stops.length; }',
    '/** @param {Stop[]} [stops] */ function count(stops) { return arguments.length ? stops.length : 0; }',
    '/** @param {string} [text] @param {Function} [format] */ function show(text, format) { if (text) format(text); }',
    '// @ts-check\n/** @param {Stop[]} [stops] */ function count(stops) { return stops.length; }',
  ]);

  const FLOW = { languageOptions: { parser: hermes } };
  weak('Flow types in a file that Flow does not check', ['function name(stop: ?Stop) { return «stop.name; }'], FLOW);
  silent('and in one that it does', ['// @flow\nfunction name(stop: ?Stop) { return stop.name; }'], FLOW);

  describe('TypeScript without a checker', () => {
    const code = `interface Trip { end?: Stop; start: Stop }
      const a = (stop?: Stop) => stop.name;
      const b = (trip: Trip) => trip.start.name + trip.end.name;
      const c = (stop?: Stop) => stop!.name;`;
    const five = { 'package.json': '{ "devDependencies": { "typescript": "^5.4.0" } }' };
    const cases = [
      ['strict off', [2, 3], { 'tsconfig.json': '{ /* old */ "compilerOptions": { "strict": false, }, // "a,]"\n}' }],
      [
        'strictNullChecks off in a base',
        [2, 3],
        {
          'tsconfig.json': '{ "extends": "./base", "compilerOptions": { "strict": true } }',
          'base.json': '{ "compilerOptions": { "strictNullChecks": false } }',
        },
      ],
      ['the default of TypeScript 5', [2, 3], { 'tsconfig.json': '{}', ...five }],
      [
        'the default of TypeScript 6',
        [],
        { 'tsconfig.json': '{}', 'package.json': '{ "devDependencies": { "typescript": "~6.0.0" } }' },
      ],
      [
        'strict in an installed base',
        [],
        {
          'tsconfig.json': '{ "extends": ["base"] }',
          'node_modules/base/tsconfig.json': '{ "compilerOptions": { "strict": true } }',
          ...five,
        },
      ],
      ['a base that is missing', [], { 'tsconfig.json': '{ "extends": "base" }', ...five }],
      ['a circle of bases', [], { 'tsconfig.json': '{ "extends": "./tsconfig.json" }', ...five }],
      ['a config that lists others', [], { 'tsconfig.json': '{ "files": [], "references": [] }', ...five }],
      ['a broken config', [], { 'tsconfig.json': '{ "compilerOptions"', ...five }],
    ];
    for (const [title, lines, files] of cases) {
      it(title, () => expect(reportedIn({ ...files, 'src/a.ts': code }, 'src/a.ts')).to.deep.equal(lines));
    }
  });

  describe('with a checker and strictNullChecks', () => {
    const project = (more) => ({
      'tsconfig.json': JSON.stringify({
        compilerOptions: { strict: true, allowJs: true, lib: ['es5'], types: [], ...more },
        include: ['a.js', 'A.vue'],
      }),
      'a.js': 'export function name(stop) {\nlet found = null; if (stop) found = { stop };\nreturn found.stop; }',
      'A.vue':
        '<script setup lang="ts">const bike = ref(null); const ring = (a: number) => a;</script>\n<template>{{ ring(1).toFixed() }} {{ bike.size }}</template>',
    });
    const parserOptions = (tsconfigRootDir) => ({
      project: './tsconfig.json',
      tsconfigRootDir,
      extraFileExtensions: ['.vue'],
      disallowAutomaticSingleRunInference: true,
    });
    const typed = (cwd) => ({ parser: typescriptParser, parserOptions: parserOptions(cwd) });

    it('reports in JavaScript that tsc does not check', () =>
      expect(reportedIn(project(), 'a.js', typed)).to.deep.equal([3]));
    it('leaves to tsc what it does check', () =>
      expect(reportedIn(project({ checkJs: true }), 'a.js', typed)).to.deep.equal([]));
    it('reads a template, of which the checker knows nothing', () => {
      const vue = (cwd) => ({ parser: vueParser, parserOptions: { ...parserOptions(cwd), parser: typescriptParser } });
      expect(reportedIn(project(), 'A.vue', vue)).to.deep.equal([2]);
    });
  });
});
