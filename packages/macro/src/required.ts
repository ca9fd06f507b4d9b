// What `require` gets in Node. babel-plugin-macros and tsserver go to `main`, unless their resolver reads `exports`.
import nil from './index';
import { warnOfLoad } from './uncompiled';

const BUILD_TOOL = /[\\/](babel-plugin-macros|typescript)[\\/](dist|lib)[\\/][\w.]+$/;

if (!BUILD_TOOL.test(module.parent?.filename ?? '')) warnOfLoad();

export = nil;
