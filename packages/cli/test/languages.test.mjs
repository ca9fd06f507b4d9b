import { existsSync } from 'node:fs';
import { expect } from 'chai';
import { CRASH, Project, SPARE } from './support/project.mjs';

describe('the languages of nil-check', () => {
  /** Each has one crash, on its second line. */
  const FILES = {
    'module.js': `export default await use();\n${CRASH}`,
    'hidden-module.js': `use(import.meta.url);\n${CRASH}`,
    'script.js': `with (a) use(010);\n${CRASH}`,
    'common.cjs': `if (done) return;\n${CRASH}`,
    'shebang.mjs': `#!/usr/bin/env node\n${CRASH}`,
    'jsx.js': `use(<p />);\n${CRASH}`,
    'decorated.js': `@sealed export class A { @field accessor b; }\n${CRASH}`,
    'flow.js': `// @flow\n${CRASH}use<{| a: ?string |}>((b: any));`,
    'bare-flow.jsx': `import typeof A from 'a'; opaque type B = string;\n${CRASH}`,
    'typed.ts': `enum A {} use(<number>a);\n${CRASH}`,
    'jsx.ts': `use(<p /> as unknown);\n${CRASH}`,
    'typed.tsx': `use(<p /> satisfies A);\n${CRASH}`,
    'common.cts': `import a = require('a');\n${CRASH}`,
    'plain.vue': `<script>\n${CRASH}</script><template><p v-if="a">{{ a.b }}</p></template>`,
    'typed.vue': `<script setup lang="ts">\n${CRASH}use(<A>a);</script><template>{{ (a as A).b }}</template>`,
    'jsx.vue': `<script lang="tsx">\n${CRASH}use(<p /> as A);</script>`,
    'decorated.vue': `<script>\n${CRASH}@Component export default class A {}</script>`,
    'plain.svelte': `<script>\n${CRASH}export let a; $: b = a;</script>{#if a}<p>{a.b}</p>{/if}`,
    'typed.svelte': `<script lang="ts">\n${CRASH}let { a }: A = $props();</script>{#each a as b}{b as B}{/each}`,
    'store.svelte.ts': `export const a: A = $state({});\n${CRASH}`,
  };
  const trap = `require('node:fs').writeFileSync(__filename + '.ran', '');`;
  const LIBRARIES = ['espree', 'eslint-scope', 'eslint', 'typescript', 'svelte'];
  const TRAPS = [
    ...['eslint.config.cjs', '.eslintrc.cjs', 'babel.config.cjs', 'svelte.config.js', 'vue.config.js'],
    ...LIBRARIES.map((name) => `node_modules/${name}/index.js`),
  ];
  let project, run;

  before(() => {
    project = new Project({
      ...FILES,
      ...Object.fromEntries(TRAPS.map((name) => [name, trap])),
      ...Object.fromEntries(LIBRARIES.map((name) => [`node_modules/${name}/package.json`, '{"version":"99.0.0"}'])),
    });
    run = project.check();
  });

  it('reads them all', () => {
    expect(run.stderr).to.equal('');
    expect(run.places).to.have.members(Object.keys(FILES).map((name) => `${name}:2`));
  });

  it("runs none of the project's configs or packages", () => {
    expect(TRAPS.filter((name) => existsSync(project.path(`${name}.ran`)))).to.deep.equal([]);
  });
});

describe('ESLint comments in nil-check', () => {
  it('honours those for our rules, and passes over all others', () => {
    const ours = 'nil/require-safe-navigation';
    const { places, stderr } = new Project({
      'off-line.js': `// eslint-disable-next-line react/no-danger, ${ours} -- checked\n${CRASH}`,
      'off-file.js': `/* eslint-disable */\n${CRASH}`,
      'off-config.js': `/* eslint ${ours}: off */\n${CRASH}`,
      'on-foreign.js': `// eslint-disable-next-line react/no-danger, no-console\n${CRASH}`,
      'on-other-rule.js': `// eslint-disable-next-line ${ours}\n${SPARE}`,
      'on-config.js': `/* eslint no-undef: 2, a/b: 2 */ /* eslint-env node */ /* eslint a: [ */\n${CRASH}use();`,
      'off.vue': `<!-- eslint-disable ${ours} -->\n<script>${CRASH}</script>`,
      'off-script.vue': `<template><p /></template><script>// eslint-disable-next-line\n${CRASH}</script>`,
      'off-above.vue': `<template><p /></template>\n<!-- eslint-disable ${ours} -->\n<script>${CRASH}</script>`,
      'off.svelte': `<!-- eslint-disable-next-line ${ours} -->\n<script>${CRASH}</script>`,
    }).check();
    expect(stderr).to.equal('');
    expect(places).to.deep.equal(['on-config.js:2', 'on-foreign.js:2', 'on-other-rule.js:2']);
  });
});

describe('templates in nil-check', () => {
  const SCRIPTS = {
    vue: "<script setup>import { ref } from 'vue'; const a = ref(null); load().then((b) => { a.value = b; });</script>",
    svelte: '<script>let a = $state(null); load().then((b) => { a = b; });</script>',
  };
  const files = (name, comment) => ({
    [`${name}.vue`]: `${SCRIPTS.vue}<template>\n${comment}\n<p>{{ a.b }}</p></template>`,
    [`${name}.svelte`]: `${SCRIPTS.svelte}\n${comment}\n<p>{a.b}</p>`,
  });

  it('reports in them, unless an HTML comment turns that off', () => {
    const { places, stderr } = new Project({
      ...files('on', '<!-- eslint-disable-next-line vue/no-v-html -->'),
      ...files('off', '<!-- eslint-disable-next-line nil/require-safe-navigation -- loaded first -->'),
    }).check();
    expect({ places, stderr }).to.deep.equal({ places: ['on.svelte:3', 'on.vue:3'], stderr: '' });
  });
});
