// The package's `main`. babel-plugin-macros loads it at build time, and so does a file that was never compiled.
// So does an editor: older versions of tsserver load a plugin by a package's bare name only.
import { createMacro, type MacroParams } from 'babel-plugin-macros';
import { expandInBuild } from './hosts/babel';
import { readOptions } from './options';
import type * as types from './types';
import { isPluginRequest, loadEditorPlugin } from './typescript/editor/load';
import { uncompiled } from './uncompiled';

const expanded = new WeakSet<object>();

// babel-plugin-macros calls this for each import, and then removes the import. The first call does the whole file.
const macro = createMacro(
  ({ babel, state: { file, opts }, config, source }) => {
    if (expanded.has(file)) return;
    expanded.add(file);
    const settings = { ...readOptions(config), alias: source, anyImportMayBeMacro: 'isMacrosName' in opts };
    const result = expandInBuild({ babel, file }, settings);
    if (result?.isFinished) file.path.skip();
    // babel-plugin-macros is in the middle of a search for more macros, and there are none.
    if (result?.imports.length === 1 && !result.hasOtherMacros) result.imports[0]?.stop();
  },
  { configName: 'nil' },
);

const refuse = uncompiled();

function entry(params?: MacroParams & { isBabelMacrosCall?: boolean }): unknown {
  if (isPluginRequest(params)) return loadEditorPlugin(params);
  return params?.isBabelMacrosCall ? macro(params) : refuse(params);
}

const nil: types.NilModule = uncompiled(Object.assign(entry, macro));

// eslint-disable-next-line @typescript-eslint/no-namespace -- The only way to export types beside `export =`.
declare namespace nil {
  export type ForwardHandler<Result> = types.ForwardHandler<Result>;
  export type ForwardStep = types.ForwardStep;
  export type Nil = types.Nil;
  export type NilTest = types.NilTest;
  export type Probe<Value> = types.Probe<Value>;
  export type Scoped<Result> = types.Scoped<Result>;
}

export = nil;
