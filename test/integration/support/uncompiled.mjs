// Programs that call every form without having been compiled, and print what each call throws.
import { expect } from 'chai';
import { FORM_RESULTS } from './expectations.mjs';

const FORMS = Object.keys(FORM_RESULTS).map((form) => (form === 'nil' ? form : `nil.${form}`));

const program = (load) => `${load}
const messages = [${FORMS.map((form) => `() => ${form}({}.a)`)}, () => named({}.a)].map((use) => {
  try { use(); } catch (error) { return error.message; }
});
console.log(JSON.stringify(messages));`;

export const UNCOMPILED = {
  'uncompiled.mjs': program("import nil, { nil as named } from 'nil.macro';"),
  'uncompiled.cjs': program("const nil = require('nil.macro'), { nil: named } = require('nil.macro');"),
};

export function expectSetUpErrors(messages) {
  const refused = messages.map((message) => /^(\S+)\(…\) ran, but .* add the plugin from/.exec(message)?.[1]);
  expect(refused).to.deep.equal([...FORMS, 'nil']);
}
