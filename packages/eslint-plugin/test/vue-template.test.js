import { expect } from 'chai';
import { fix, lint } from './support/lint.js';

const VUE = { language: 'vue' };
const MARKUP = `<template>
<p v-if="bike && bike.owner && bike.owner.name" :style="{ opacity: props.opacity || 1 }" />
</template>`;

describe('the rules that advise ?. and ?? in a Vue template', () => {
  it('report there, and edit only the script', () => {
    const code = `<script setup>import nil from 'nil.macro'; nil(a.b); if (shed && shed.door && shed.door.isOpen) go();</script>${MARKUP}`;
    const inTemplate = lint(code, VUE).filter(({ line }) => line === 2);
    expect(inTemplate.map(({ ruleId }) => ruleId)).to.deep.equal([
      'nil/prefer-safe-navigation',
      'nil/no-falsy-fallback',
    ]);
    expect(inTemplate[0].message).to.include("'bike?.owner?.name'");
    expect(inTemplate.filter((one) => one.fix ?? one.suggestions)).to.deep.equal([]);
    expect(fix(code, VUE).output).to.include(MARKUP).and.not.include('shed &&');
  });

  it('keep quiet where the template may be too old for them', () => {
    expect(lint(MARKUP, VUE)).to.deep.equal([]);
    expect(lint(MARKUP.replace('<p', '{{ a?.b }}<p'), VUE)).to.have.length(2);
  });
});
