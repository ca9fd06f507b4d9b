import type { NilModule } from './types';
import { displayName, MEMBER_FORMS, type FormName } from './usage/signatures';

const REMEDY =
  `nil.macro must be compiled away at build time. ` +
  `With Babel, add 'babel-plugin-macros' or 'nil.macro/babel' to your plugins. ` +
  `With a bundler, add the plugin from 'nil.macro/vite', 'nil.macro/rollup', 'nil.macro/webpack' or 'nil.macro/esbuild'. ` +
  `Next.js takes 'nil.macro/next', Jest 'nil.macro/jest', Node and tsx --import nil.macro/register, ` +
  `and Bun --preload nil.macro/bun.`;

function refuse(form: FormName): never {
  throw new Error(`${displayName(form)}(…) ran, but ${REMEDY}`);
}

/**
 * `nil(a.b.c)` reads its chain before it is called, so a form's own error may come too late. This does not throw, since
 * a program may load such a file and never run a use.
 */
export function warnOfLoad(): void {
  console.error(`A file has loaded nil.macro at run time, so its chains are not guarded: ${REMEDY}`);
}

/** What a file gets if it runs without having been compiled: every form throws, and says how to set the macro up. */
export function uncompiled(plainForm: (...args: never[]) => unknown = () => refuse('nil')): NilModule {
  const members = Object.fromEntries(MEMBER_FORMS.map((form) => [form, () => refuse(form)]));
  return Object.assign(plainForm, members, { nil: plainForm, default: plainForm }) as unknown as NilModule;
}
