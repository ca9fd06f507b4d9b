// The rules beside other parsers, languages and linters. Components are rendered after --fix.
import { expect } from 'chai';
import { useProject } from './support/project.mjs';
import { BABEL, ESLINT } from './support/tools.mjs';
import { PLUGIN } from './support/workspace.mjs';

/** Each component renders "none", and throws without its `user?.`. The `list?.` is spare. */
const SPARE = 'const list = []; list?.push(1);';
const COMPONENTS = {
  'Handler.vue': `<script setup>
import Ready from './Ready.vue';
${SPARE}
let user = { name: 'Ada' };
const show = () => user?.name ?? 'none';
</script>
<template><p><Ready @ready="user = null" />{{ show() }}</p></template>`,
  'Prop.svelte': `<script>
${SPARE}
export let user = { name: 'Ada' };
$: name = user?.name ?? 'none';
</script>
<p>{name}</p>`,
  'Handler.svelte': `<script>
import Ready from './Ready.svelte';
${SPARE}
let user = { name: 'Ada' };
const show = () => user?.name ?? 'none';
</script>
<p><Ready onready={() => (user = null)} />{show()}</p>`,
  'Store.svelte': `<script>
${SPARE}
const user = { subscribe: (set) => (set(null), () => {}) };
const name = $user?.name ?? 'none';
</script>
<p>{name}</p>`,
};

const CHILDREN = {
  'Ready.vue': "<script setup>const emit = defineEmits(['ready']); emit('ready');</script><template><i /></template>",
  'Ready.svelte': '<script>export let onready; onready();</script>',
};

const RENDER = `
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { compile } from 'svelte/compiler';
import { render } from 'svelte/server';
import { createSSRApp } from 'vue';
import { compileScript, parse } from 'vue/compiler-sfc';
import { renderToString } from 'vue/server-renderer';

const names = readdirSync('src');
for (const name of names) {
  const text = readFileSync('src/' + name, 'utf8');
  const options = { id: name, inlineTemplate: true, templateOptions: { ssr: true, ssrCssVars: [] } };
  const code = name.endsWith('.vue')
    ? compileScript(parse(text).descriptor, options).content
    : compile(text, { generate: 'server' }).js.code;
  writeFileSync(name + '.built.js', code.replace(/(Ready\\.\\w+)'/, "$1.built.js'"));
}
const pages = {};
for (const name of names.filter((one) => !one.startsWith('Ready'))) {
  const { default: component } = await import('./' + name + '.built.js');
  try {
    const html = name.endsWith('.vue')
      ? await renderToString(createSSRApp(component))
      : render(component, { props: { user: null } }).body;
    pages[name] = html.replace(/<[^>]*>/g, '');
  } catch (error) {
    pages[name] = error.name;
  }
}
console.log(JSON.stringify(pages));
`;

const FLOW = `// @flow
type Id = string;
opaque type Key = string;
interface Row { id: Id }
declare var shared: ?Row;
declare function load(id: Id): ?Row;
declare class Store {}
enum Kind { Leaf }
export const id = <T>(row: ?Row, other: T): mixed => [shared?.id, load?.('a'), Store.name, Kind.Leaf, other];
export const cast = (row: ?Row): mixed => (row == null ? undefined : (row.id: any));
`;

function expectFlowFixed(project) {
  project.write({ 'flow/types.js': FLOW });
  project.run('eslint --fix --max-warnings 0 flow/types.js');
  expect(project.read('flow/types.js')).to.equal(
    FLOW.replace('(row == null ? undefined : (row.id: any))', '(row?.id: any)'),
  );
}

describe('the rules beside other languages', () => {
  const project = useProject(
    PLUGIN,
    ESLINT,
    '@eslint/css@2.0.1',
    '@eslint/json@2.1.2',
    '@eslint/markdown@9.0.0',
    'hermes-eslint@0.37.0',
    'oxlint@1.98.0',
    'svelte@5.61.1',
    'svelte-eslint-parser@1.13.0',
    'vue@3.5.48',
    'vue-eslint-parser@10.5.1',
  );

  before(() =>
    project.write({
      'render.js': RENDER,
      '.oxlintrc.json': {
        jsPlugins: ['eslint-plugin-nil'],
        categories: { correctness: 'off' },
        rules: { 'nil/no-unnecessary-safe-navigation': 'error', 'nil/require-safe-navigation': 'error' },
      },
      'eslint.config.js': `
        import css from '@eslint/css';
        import json from '@eslint/json';
        import markdown from '@eslint/markdown';
        import nil from 'eslint-plugin-nil';
        import hermes from 'hermes-eslint';
        import * as svelte from 'svelte-eslint-parser';
        import vue from 'vue-eslint-parser';
        export default [
          nil.configs.strict,
          { files: ['**/*.vue'], languageOptions: { parser: vue } },
          { files: ['**/*.svelte'], languageOptions: { parser: svelte } },
          { files: ['flow/*.js'], languageOptions: { parser: hermes } },
          { files: ['**/*.css'], plugins: { css }, language: 'css/css' },
          { files: ['**/*.json'], plugins: { json }, language: 'json/json' },
          { files: ['**/*.md'], plugins: { markdown }, language: 'markdown/commonmark' },
        ];`,
    }),
  );

  const each = (make) => Object.fromEntries(Object.entries(COMPONENTS).map(([name, text]) => [name, make(text, name)]));
  function writeComponents(components) {
    for (const [name, text] of Object.entries({ ...components, ...CHILDREN })) project.write({ [`src/${name}`]: text });
  }

  it('has components that need their guards', () => {
    writeComponents(each((text) => text.replace('user?.', 'user.')));
    expect(project.json('node render.js')).to.eql(each(() => 'TypeError'));
  });

  for (const command of ['eslint --fix --max-warnings 0 src', 'oxlint --fix src']) {
    it(`leaves components that render after ${command}`, () => {
      writeComponents(COMPONENTS);
      project.run(command);
      expect(each((_, name) => project.read(`src/${name}`))).to.eql(each((text) => text.replace('list?.', 'list.')));
      expect(project.json('node render.js')).to.eql(each(() => 'none'));
    });
  }

  it('passes over Markdown, CSS and JSON', () => {
    project.write({
      'other/a.md': '# nil.macro ??\n',
      'other/a.css': 'a { color: red }',
      'other/a.json': '["nil.macro"]',
    });
    expect(project.json('eslint --format json other').map(({ messages }) => messages)).to.eql([[], [], []]);
  });

  it("reads Flow's types with hermes-eslint", () => expectFlowFixed(project));
});

describe('the rules under @babel/eslint-parser', () => {
  const project = useProject(PLUGIN, 'eslint@9.39.5', BABEL[0], '@babel/eslint-parser@7.29.20');

  before(() =>
    project.write({
      'eslint.config.js': `
        import parser from '@babel/eslint-parser';
        import nil from 'eslint-plugin-nil';
        const reading = (files, plugins) => ({
          files,
          languageOptions: { parser, parserOptions: { requireConfigFile: false, babelOptions: { parserOpts: { plugins } } } },
        });
        export default [nil.configs.strict, reading(['flow/*.js'], ['flow']), reading(['*.ts'], ['typescript']), reading(['next.js'], ['doExpressions', ['pipelineOperator', { proposal: 'hack', topicToken: '%' }]])];`,
    }),
  );

  it("reads Flow's types", () => expectFlowFixed(project));

  it('takes no proof from proposed syntax', () => {
    project.write({ 'next.js': 'let a = load(); use(do { if (on) a = {}; }); a?.b; (a |> find(%))?.b;' });
    project.run('eslint --max-warnings 0 next.js');
  });

  it('reads TypeScript', () => {
    project.write({
      'shape.ts': `type Id = string;
        enum Kind { Leaf }
        export abstract class Shape {
          abstract area(): number;
          scale(by: number): void;
          scale(by: any) { return String(by).match(/x/)[0] + this.area(); }
        }`,
    });
    expect(project.fail('eslint shape.ts')).to.include('nil/require-safe-navigation').and.include('1 problem');
  });
});
