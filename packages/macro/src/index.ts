// The package's `main`. babel-plugin-macros loads it at build time, and so does a file that was never compiled.
import { createMacro, type MacroParams } from 'babel-plugin-macros';
import { expandFile } from './expand';
import { readOptions } from './options';
import { uncompiled } from './uncompiled';

const expanded = new WeakSet<object>();

// babel-plugin-macros calls this for each import, and then removes the import. The first call does the whole file.
const macro = createMacro(
  ({ babel, state: { file }, config, source }) => {
    if (expanded.has(file)) return;
    expanded.add(file);
    expandFile({ babel, file }, { ...readOptions(config), alias: source });
  },
  { configName: 'nil' },
);

const refuse = uncompiled();

function entry(params?: MacroParams & { isBabelMacrosCall?: boolean }): unknown {
  return params?.isBabelMacrosCall ? macro(params) : refuse(params);
}

const nil = uncompiled(Object.assign(entry, macro));

export = nil;
