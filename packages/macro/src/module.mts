// What `import` gets in a file that was never compiled. It is bundled, so that it needs no CommonJS support.
import type { Nil } from './types.js';
import { uncompiled, warnOfLoad } from './uncompiled.js';

export type { ForwardHandler, ForwardStep, Nil, NilTest, Probe, Scoped } from './types.js';

warnOfLoad();

export const nil: Nil = uncompiled();
export default nil;
