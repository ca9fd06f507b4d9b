// What `import` gets in a file that was never compiled. It is bundled, so that it needs no CommonJS support.
import { uncompiled } from './uncompiled.js';

export const nil = uncompiled();
export default nil;
