// How the plugins find their way in a Vue or Svelte file. test/integration runs the frameworks.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { expect } from 'chai';
import nil from 'nil.macro/rollup';

const IMPORT = "import nil from 'nil.macro';";
const SCRIPT = `<script>${IMPORT} const c = nil(a.b);</script>`;

const context = {
  error({ message, loc }) {
    throw Object.assign(new Error(message), { loc });
  },
};
const expand = (id, code) => nil().transform.handler.call(context, code, id);

function faultOf(id, code) {
  try {
    expand(id, code);
  } catch (error) {
    return error;
  }
  return expect.fail('The file was accepted.');
}

describe('components', () => {
  const KEPT = {
    'a.vue': [
      `<!-- ${SCRIPT} -->`,
      `<docs>${SCRIPT}</docs>`,
      `<template><template v-if="a > 1"></template>{{ '</template>' }}${SCRIPT}</template>`,
      '<template><p title="nil(a.b)">nil(a.b) {{ "nil(a)" }} {{ a.nil(b) }}<!-- {{ nil(a) }} --></p></template>',
      '<template><pre v-pre><b>{{ nil(a.b) }}</b></pre></template>',
      `<script lang="coffee">require 'nil.macro'</script>`,
    ],
    'a.svelte': [
      `<!-- ${SCRIPT} {nil(a)} -->`,
      `{@html \`${SCRIPT}\`}`,
      `<svelte:head>${SCRIPT}</svelte:head>`,
      `<div><script type="text/plain">${IMPORT}</script></div>`,
      `<p title="nil(a.b)">It's nil(a.b) {'}nil(a)'} {a.nil(b)} {/* nil(a) */ b}</p>`,
      '<style>a { b: nil(c) }</style>',
    ],
  };
  for (const [id, texts] of Object.entries(KEPT)) {
    for (const text of texts) {
      it(`keep ${text} in ${id}`, () => {
        const script = expand(id, SCRIPT).code;
        expect(script).to.include('=== null').and.not.include('nil.macro');
        expect(expand(id, `${text}\n${SCRIPT}`).code).to.equal(`${text}\n${script}`);
        expect(expand(id, `${SCRIPT}\n${text}`).code).to.equal(`${script}\n${text}`);
      });
    }
  }

  const REFUSED = {
    'a.vue': [
      '<template>{{ 1 + «nil(a.b) }}</template>',
      '<template><a v-if="a > 1" :b="{ c: «nil.must(a.b) }" /></template>',
      "<template><a @click='«nil((a.b = 1))' /></template>",
      '<template><a v-for="b in «nil<B[]>(a.b)" /></template>',
      '<template lang="pug">a(:b="«nil(a.b)")</template>',
      `<style>a { color: v-bind('«nil(a.b)') }</style>`,
    ],
    'a.svelte': [
      '{«nil(a.b)}',
      '{#if a}{/if}<a title="b {«nil(a.b)}" />',
      '{#each [...«nil(a.b, [])] as c}{/each}',
      '{`a ${«nil.must(a.b)}`}',
    ],
  };
  for (const [id, texts] of Object.entries(REFUSED)) {
    for (const marked of texts) {
      it(`stop at the use in ${marked}`, () => {
        const { message, loc } = faultOf(id, `${SCRIPT}\n${marked.replace('«', '')}`);
        expect(message).to.include('and not in its template');
        expect(loc).to.include({ line: 2, column: marked.indexOf('«') });
      });
    }
  }

  it('read a script with `>` in an attribute, in its own language', () => {
    const opening = '<script setup lang="ts" generic="T extends Array<string>">';
    const { code } = expand('a.vue', `${opening}${IMPORT} const c = <T>nil(a.b);</script>`);
    expect(code).to.include(opening).and.include('const c = <T>').and.not.include('nil(');
  });

  it('share an import with the other script, unless that declares the name', () => {
    const first = `<script module>import { nil as safe } from 'nil.macro';</script>`;
    expect(expand('a.svelte', `${first}<script>safe(a.b);</script>`).code).not.to.include('safe');
    expect(expand('a.svelte', `${first}<script>let safe = f; safe(a.b);</script>`).code).to.include('safe(a.b);');
  });

  it('keep the lines, and map scripts and markup to their places', () => {
    const source = `<p>before</p>\n<script>\n${IMPORT}\n$: c = nil(a.marker());\n</script>\n<p>after</p>`;
    const { code, map } = expand('a.svelte', source);
    const placeOf = (text, word) => {
      const lines = text.slice(0, text.indexOf(word)).split('\n');
      return { line: lines.length, column: lines.at(-1).length };
    };
    for (const word of ['before', 'marker', 'after']) {
      const place = originalPositionFor(new TraceMap(map), placeOf(code, word));
      expect(place, word).to.include({ source: 'a.svelte', ...placeOf(source, word) });
    }
    expect([placeOf(code, 'marker').line, placeOf(code, 'after').line]).to.deep.equal([4, 6]);
  });

  for (const [fault, words] of [
    ['f(nil);', 'nil exists only at build time'],
    ['f(=);', 'Unexpected token'],
  ]) {
    it(`report ${fault} at its place in the file`, () => {
      const { message, loc } = faultOf('a.vue', `<script>${IMPORT}</script>\n\n<script setup>${fault}</script>`);
      expect(message).to.include(words).and.include('> 3 |');
      expect(loc).to.include({ line: 3, column: 16 });
    });
  }

  it('leave the parts that the framework cuts out, and the raw text', () => {
    for (const id of ['a.vue?vue&type=style&lang.css', 'a.svelte?svelte&type=style', 'a.vue?raw']) {
      expect(expand(id, SCRIPT), id).to.equal(undefined);
    }
  });

  it('give a derived value in a module with runes its own temporaries', () => {
    const source = `${IMPORT} const price = $derived(nil(order.price + order.tax)); return nil(order.count * price);`;
    // As Svelte compiles it
    const lazy = expand('a.svelte.js', source)
      .code.replace('$derived(', '(() => ')
      .replace(/= price\b/, '= price()');
    expect(new Function('order', lazy)({ count: 2, price: 3, tax: 4 })).to.equal(14);
  });

  it('keep a helper out of a comment at the end of a script', () => {
    const { code } = expand('a.svelte', `<script>${IMPORT} const f = () => nil(a.at(0)); return f() // end</script>`);
    expect(new Function('a', code.replace(/<\/?script>/g, ''))([7])).to.equal(7);
  });

  it('do not join a reactive use to the statement before it', () => {
    const { code } = expand('a.svelte', `<script>${IMPORT} $: { log(1)\n nil(log(2)) }</script>`);
    const logged = [];
    new Function('log', code.replace(/<\/?script>/g, ''))((value) => logged.push(value));
    expect(logged).to.deep.equal([1, 2]);
  });
});
