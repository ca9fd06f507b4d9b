import type { PluginObj } from '@babel/core';
import type { Host } from './host';

/** Whether anything else works on this file's tree. Keeping Babel's scopes exact for it costs more than the expansion. */
export interface Neighbours {
  /** Something may have changed the tree already, without telling the scopes. */
  before: boolean;
  /** Something may read the tree after the expansion. */
  after: boolean;
}

type Plugin = PluginObj & { key: string };

export function neighboursOf({ file, key }: Host, hasOtherMacros: boolean): Neighbours {
  // By now Babel has loaded the plugins, and `presets` holds only further passes.
  const { plugins, presets, ast } = file.opts;
  const active = ((plugins ?? []) as Plugin[]).filter(isActive);
  const hasOtherPasses = (presets ?? []).length > 0;
  return {
    before: hasOtherMacros || (key !== undefined && active[0]?.key !== key),
    after: hasOtherMacros || hasOtherPasses || active.length > 1 || ast === true,
  };
}

/** Syntax plugins only set parser options. Babel's own marks on a visitor start with `_`. */
function isActive({ pre, post, visitor }: Plugin): boolean {
  return Boolean(pre ?? post) || Object.keys(visitor).some((type) => !type.startsWith('_'));
}
