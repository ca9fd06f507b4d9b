import { expect } from 'chai';
import { ESLint } from 'eslint';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import plugin from '../src/index.ts';

const require = createRequire(import.meta.url);
const homeOf = (name) => path.dirname(require.resolve(`${name}/package.json`));

/** Published ES5 code: the files to fix, and work that goes through much of them. */
const PACKAGES = {
  moment: {
    files: ['moment.js', 'locale/{de,ja,ru}.js'],
    work(home) {
      const moment = require(home);
      const texts = [
        '2016-02-29T23:59:59.5+05:30',
        '2019-W01-1',
        '20010911',
        'Tue, 01 Nov 2016 01:23:45 GMT',
        'soon',
        '',
        null,
      ];
      return ['en', 'de', 'ja', 'ru'].flatMap((locale) =>
        texts.map((text) => {
          const date = moment.utc(text, [moment.ISO_8601, moment.RFC_2822], locale);
          const later = date.clone().add({ months: 13, hours: 5 }).endOf('week');
          const span = moment.duration(later.diff(date)).locale(locale);
          const read = moment.utc(later.format('LLLL'), 'LLLL', locale);
          return [
            date.format('LLLL Qo wo'),
            later.from(date),
            later.calendar(date),
            span.humanize(),
            span.toJSON(),
            read.toJSON(),
          ];
        }),
      );
    },
  },
  'uglify-js': {
    files: ['lib/*.js'],
    work(home) {
      const source = readFileSync(path.join(homeOf('uglify-js'), 'lib/parse.js'), 'utf8');
      const { minify } = require(home);
      const results = [
        { compress: { unsafe: true, passes: 2 } },
        { mangle: { properties: true }, output: { beautify: true } },
      ].map((options) => minify(source, options));
      return [...results.map(({ code }) => code.toString()), minify('if (a').error.message];
    },
  },
};

async function lintFiles(cwd, files, fix) {
  const overrideConfig = [plugin.configs.strict, { languageOptions: { sourceType: 'script' } }];
  const eslint = new ESLint({ cwd, fix, overrideConfigFile: true, overrideConfig, allowInlineConfig: false });
  const results = await eslint.lintFiles(files);
  await ESLint.outputFixes(results);
  return results.flatMap(({ messages }) => messages);
}

describe('--fix under strict on published packages', () => {
  for (const [name, { files, work }] of Object.entries(PACKAGES)) {
    it(`leaves ${name} giving the same output`, async () => {
      const copy = mkdtempSync(path.join(tmpdir(), 'nil-fix-'));
      try {
        cpSync(homeOf(name), copy, { recursive: true });
        const fixable = (await lintFiles(copy, files, false)).filter((message) => message.fix);
        expect(fixable.length).to.be.greaterThan(10);
        expect((await lintFiles(copy, files, true)).filter((message) => message.fix || message.fatal)).to.eql([]);
        expect(work(copy)).to.eql(work(homeOf(name)));
      } finally {
        rmSync(copy, { recursive: true });
      }
    });
  }
});
