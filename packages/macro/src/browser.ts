// What a bundle gets for `require('nil.macro')` in a file that was never compiled. It pulls in no build tools.
import { uncompiled, warnOfLoad } from './uncompiled';

warnOfLoad();

export = uncompiled();
