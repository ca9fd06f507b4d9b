import { readOptions, type Options } from '../options';
import { MACRO_MODULE } from '../usage/signatures';
import { unexpandedImport } from './expand';
import { COMPONENT_ID, SCRIPT_ID } from './script-id';

interface Hook<Argument> {
  tap(name: string, listener: (argument: Argument) => void): void;
}

/** What we use of webpack's compiler, and of Rspack's. */
interface Compiler {
  options: { module: { rules: unknown[] } };
  hooks: {
    normalModuleFactory: Hook<{ hooks: { beforeResolve: Hook<{ request: string; contextInfo: { issuer: string } }> } }>;
  };
}

/** Expands the macro in a webpack or Rspack build, before the loaders run. */
function nil(given?: Partial<Options>): { apply(compiler: unknown): void } {
  const options = readOptions(given);
  return {
    apply(compiler: Compiler) {
      const use = [{ loader: require.resolve('./loader'), options }];
      // The last rule's loader runs first.
      compiler.options.module.rules.push({ test: [SCRIPT_ID, COMPONENT_ID], enforce: 'pre', use });
      compiler.hooks.normalModuleFactory.tap(MACRO_MODULE, (factory) => {
        factory.hooks.beforeResolve.tap(MACRO_MODULE, ({ request, contextInfo }) => {
          if (request === MACRO_MODULE) throw new Error(unexpandedImport(contextInfo.issuer));
        });
      });
    },
  };
}

nil.default = nil;
export = nil;
