import type ts from 'typescript';
import type * as Plugin from './plugin';

type Request = Parameters<ts.server.PluginModuleFactory>[0];

/** Whether a call of the package's export comes from `tsserver`, which passes its own TypeScript. */
export function isPluginRequest(argument: unknown): argument is Request {
  return typeof (argument as Partial<Request> | null | undefined)?.typescript?.createLanguageService === 'function';
}

export function loadEditorPlugin(request: Request): ts.server.PluginModule {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- It loads our Babel, which a build does not need.
  return (require('./plugin') as typeof Plugin).editorPlugin(request);
}
