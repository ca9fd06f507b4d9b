// Files in which something other than the script can write: Vue and Svelte components, and Solid's JSX.
import * as typescript from '@typescript-eslint/parser';
import { expect } from 'chai';
import { Linter } from 'eslint';
import * as svelteParser from 'svelte-eslint-parser';
import vueParser from 'vue-eslint-parser';
import plugin from '../src/index.ts';
import { fix, lint } from './support/lint.js';

const SCRIPT = /(?<=<script[^>]*>)[^]*?(?=<\/script>)/;

/** Hands over the script without its template, as oxlint does. */
const processor = {
  supportsAutofix: true,
  preprocess: (text) => [{ text: text.match(SCRIPT)?.[0] ?? '', filename: 'script.js' }],
  postprocess: (lists) => lists.flat(),
};

const PARSERS = { vue: vueParser, svelte: svelteParser };

function linterArguments(extension, way, settings = {}) {
  const parsing = { languageOptions: { parser: PARSERS[extension], parserOptions: { parser: { ts: typescript } } } };
  const config = [
    { ...plugin.configs.strict, settings },
    { files: [`*.${extension}`], ...(way === 'parser' ? parsing : { processor }) },
  ];
  return [config, `A.${extension}`];
}

const linter = new Linter();
const vue = (script, template = '') => ['vue', `<script setup>${script}</script><template>${template}</template>`];
const svelte = (script, markup = '') => ['svelte', `<script>${script}</script>${markup}`];

const SILENT = [
  vue('let user = {}; const name = () => user?.name;', '<p @click="user = null" />'),
  vue('let user = {}; const copy = () => { const same = user; return same?.name; };', '<Pick v-model="user" />'),
  vue('let on = true; function f() { let a = {}; if (!on) a = load(); return a?.b; }', '<p @click="on = false" />'),
  vue('let input = null; onMounted(() => input.focus());', '<input ref="input" />'),
  vue('const { user } = defineProps(["user"]); if (user) watchEffect(() => user?.name);'),
  [
    'vue',
    '<script>export default { methods: { f() { if (this.row) { this.id = 0; return this.row?.id; } } } };</script>',
  ],
  svelte('export let items = []; const count = items?.length ?? 0;'),
  svelte('let rows = []; export { rows as items }; const count = rows?.length;'),
  svelte('export let data; export var more; const both = data.name + more.name;'),
  svelte('let user = null; $: name = user.name; user = load();'),
  svelte('const box = { user: {} }; $: name = box.user?.name;', '<Pick bind:user={box.user} />'),
  svelte("import nil from 'nil.macro'; const user = { profile: null }; $: name = nil(user.profile.name, 'x');"),
  svelte('let user; $: user = {}; const name = user?.name;'),
  svelte('const refs = { input: null }; onMount(() => refs.input.focus());', '<input bind:this={refs.input} />'),
  svelte('const user = new Store(); const name = $user?.name;'),
  svelte('let id = 1; const user = make(); function f() { if ($user) { id = 0; return $user?.name; } }'),
  svelte('let id = $state(1); const row = $derived(rows[id]); function f() { if (row) { id = 0; return row?.id; } }'),
  svelte('const { user } = $props(); if (user) $effect(() => user?.name);'),
  svelte('', '{#each rows as row}<p on:click={() => row && later(() => row?.id)} />{/each}'),
  svelte('let form = load();', '<input bind:value={(form || {}).name} />'),
];

describe('components', () => {
  for (const way of ['parser', 'processor']) {
    describe(`through a ${way}`, () => {
      for (const [extension, code] of SILENT) {
        it(`has nothing to say on ${code}`, () => {
          expect(linter.verify(code, ...linterArguments(extension, way))).to.eql([]);
        });
      }

      for (const make of [vue, svelte]) {
        it(`still fixes and reports what a ${make.name} template cannot change`, () => {
          const [extension, code] = make('const list = []; function f(a) { list?.push(a && a?.b, a.match(/x/)[0]); }');
          const messages = linter.verify(code, ...linterArguments(extension, way));
          expect(messages.filter(({ fix }) => fix)).to.have.lengthOf(2);
          expect(messages.map(({ ruleId }) => ruleId)).to.include('nil/require-safe-navigation');
        });
      }
    });
  }

  const fixed = ([extension, code], settings) =>
    linter.verifyAndFix(code, ...linterArguments(extension, 'parser', settings));

  it('keeps an import that the template may use', () => {
    const component = (read) => vue(`import get from 'lodash/get'; const name = ${read};`, '{{ get(a, path) }}');
    expect(fixed(component("get(a, 'name')")).output).to.equal(component('a?.name')[1]);
  });

  it('adds no import of the macro, and fixes the markup too', () => {
    const component = (test) => svelte(`let a = load(); if (${test}) run();`, `{#if ${test}}on{/if}`);
    expect(fixed(component('a && a.b'), { nil: { style: 'macro' } }).output).to.equal(component('a?.b')[1]);
  });

  it('only suggests ??= in Svelte, which counts it as a change', () => {
    const component = svelte('let a = load(); afterUpdate(() => { if (a == null) a = {}; });');
    const { output, messages } = fixed(component);
    expect([output, messages[0].suggestions.length]).to.eql([component[1], 1]);
  });

  it('takes a script without its tag for TypeScript', () => {
    const [extension, code] = vue('function f(a) { if (Boolean(a)) return a?.b; }');
    const isFixed = (way) => 'fix' in linter.verify(code, ...linterArguments(extension, way))[0];
    expect(['parser', 'processor'].map(isFixed)).to.eql([true, false]);
  });

  it('knows a rune in a module', () => {
    expect(
      lint('export function f(rows, id) { const row = $derived(rows[id]); if (row) { id = 0; return row?.id; } }'),
    ).to.eql([]);
  });
});

describe('JSX', () => {
  for (const code of [
    'export const view = <Badge /> ?? "none";',
    'export const view = (props) => (<>{props.children}</>) ?? "none";',
    'export function Card(props) { if (props.user) return <b>{props.user?.name}</b>; }',
  ]) {
    it(`keeps the guard of ${code} unless the file is React's`, () => {
      expect(lint(code)).to.eql([]);
      const inReact = `import 'react';\n${code}`;
      expect(fix(inReact).output).not.to.match(/\?[?.]/);
    });
  }
});
