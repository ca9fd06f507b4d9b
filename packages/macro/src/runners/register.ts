// `node --import nil.macro/register app.js`
import Module from 'node:module';
import { pathToFileURL } from 'node:url';
import { hookRequire } from './commonjs';
import { loadSync } from './hooks';

// From Node 22.15. Before that, hooks run on a thread of their own.
const { registerHooks } = Module as { registerHooks?: (hooks: { load: typeof loadSync }) => void };

process.setSourceMapsEnabled(true);
hookRequire();
if (registerHooks) registerHooks({ load: loadSync });
else Module.register(pathToFileURL(require.resolve('./hooks')));
