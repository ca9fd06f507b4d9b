import { expect } from 'chai';
import { fix, lint } from '../../support/lint.js';
import { silent, strong, weak } from '../marked.js';

const VUE = { language: 'vue' };
const SVELTE = { language: 'svelte' };
const options = (members, template) => `<script>export default { ${members} }</script><template>${template}</template>`;

describe('templates', () => {
  strong(
    'the evidence of a script holds in Vue',
    [
      '<template><p v-if="!bike">{{ «bike.size }}</p></template>',
      '<template><p v-if="bike" /><p v-else :title="«bike.size" /></template>',
      '<template><p v-for="{ bike } in rides" v-if="!bike">{{ «bike.size }}</p></template>',
      '<template><a @click="if (!bike) «bike.ring();" /></template>',
    ],
    VUE,
  );

  strong(
    'and in Svelte',
    ['{#if !bike}{«bike.size}{/if}', '{#each rides as { bike }}{#if bike}yes{:else}<p {...«bike.looks} />{/if}{/each}'],
    SVELTE,
  );

  silent(
    'guards that narrowing does not follow',
    [
      options('props: ["bike"]', '<Tip v-if="bike">{{ bike.size }}<p v-if="bike" /></Tip>'),
      options(
        'props: ["bike"], computed: { isKnown() { return !!this.bike; } }',
        '<p v-if="bike" /><p v-if="isKnown">{{ bike.size }}</p>',
      ),
      options(
        'data: () => ({ bike: null, draft: null }), methods: { edit(bike) { this.bike = bike; this.draft = copy(bike); }, close() { this.bike = this.draft = null; this.draft = null; } }',
        '<p v-if="bike">{{ draft.size }}</p><Modal>{{ draft.size }}</Modal>',
      ),
      '<template><p v-for="part in parts" /><p v-if="parts" /></template>',
    ],
    VUE,
  );

  const EDITS =
    'data: () => ({ bike: null }), methods: { pick(bike) { this.bike = bike; }, close() { this.bike = null; }, sell() { send(«this.bike.id); } }';
  const DRAWS = 'mounted() { this.map = draw(); }, beforeUnmount() { this.map = null; }';

  weak(
    'a method that can run without its state',
    [
      options(EDITS, '<a v-if="bike" @click="sell" /><a @click="sell()" />'),
      options(`${DRAWS}, data: () => ({ map: null }), methods: { async show() { await get(); «this.map.fit(); } }`, ''),
    ],
    VUE,
  );

  silent(
    'one that cannot',
    [
      options(EDITS.replace('«', ''), '<a v-if="bike" @click="sell" /><SaleDialog><a @click="sell()" /></SaleDialog>'),
      options(`${DRAWS}, data: () => ({ map: null }), methods: { show() { this.map.fit(); } }`, ''),
    ],
    VUE,
  );

  const FINDS = 'mounted() { «document.getElementById("map").focus(); }';
  weak('an element from elsewhere', [options(FINDS, '<div id="list" />')], VUE);
  silent("one of the component's own", [options(FINDS.replace('«', ''), '<div id="map" />')], VUE);

  it('reads every kind of markup', () => {
    const vue = `<template><a v-bind="all" v-on="on" :[key]="1" @[name].stop v-else v-if v-slot v-pre>{{ }} {{ a + }}</a>
      <b slot-scope="{ a = 1 }" v-for="(a, b, c) of 3" :c="{ a, [b]: class { static x = this } }" v-model="a[b]" /></template>`;
    const svelte = `<svelte:window bind:scrollY /><a {href} use:tip={1} in:fade style:top class:on {@attach go}>{@html a}</a>
      {#key a}{@debug a}{/key}{#each a}{:else}{/each}{#snippet b(c = 1)}{/snippet}{@render b()}<List let:row>{row}</List>`;
    expect(lint(vue, VUE)).to.deep.equal([]);
    expect(lint(svelte, SVELTE)).to.deep.equal([]);
  });

  it('takes no proof for an autofix from a template', () => {
    const code =
      '<script setup>const bike = ref(null); const size = () => bike.value?.size;</script><template><p v-if="bike">{{ size() }}</p></template>';
    expect(fix(code, VUE).output).to.equal(code);
  });
});
