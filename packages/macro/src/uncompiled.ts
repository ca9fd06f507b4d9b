import type { NilModule } from './types';
import { displayName, MEMBER_FORMS, type FormName } from './usage/signatures';

function refuse(form: FormName): never {
  throw new Error(
    `${displayName(form)}(…) ran, but nil.macro must be compiled away at build time. ` +
      `With Babel, add 'babel-plugin-macros' or 'nil.macro/babel' to your plugins. ` +
      `With a bundler, add the plugin from 'nil.macro/vite', 'nil.macro/rollup', 'nil.macro/webpack' or 'nil.macro/esbuild'.`,
  );
}

/** What a file gets if it runs without having been compiled: every form throws, and says how to set the macro up. */
export function uncompiled(plainForm: (...args: never[]) => unknown = () => refuse('nil')): NilModule {
  const members = Object.fromEntries(MEMBER_FORMS.map((form) => [form, () => refuse(form)]));
  return Object.assign(plainForm, members, { nil: plainForm, default: plainForm }) as unknown as NilModule;
}
