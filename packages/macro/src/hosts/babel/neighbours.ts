import type { PluginObj } from '@babel/core';
import type { Build } from './host';

/** Whether the macro's plugin is all that works on this file's tree. Then nothing needs its scopes, or a walk. */
export function runsAlone({ file }: Build): boolean {
  // By now Babel has loaded the plugins, and `presets` holds only further passes.
  const { plugins, presets, ast } = file.opts;
  const loaded = (plugins ?? []) as PluginObj[];
  return loaded.find(isActive) === loaded.findLast(isActive) && (presets ?? []).length === 0 && ast !== true;
}

/** Syntax plugins only set parser options. Babel's own marks on a visitor start with `_`. */
function isActive({ pre, post, visitor }: PluginObj): boolean {
  return Boolean(pre ?? post) || Object.keys(visitor).some((type) => !type.startsWith('_'));
}
