import { silent, strong } from '../marked.js';

describe('a key that a literal lacks', () => {
  strong('and nothing adds', [`function f() { const site = { host: { port: 1 } }; return «site.hots.port; }`]);

  silent('and something may add', [
    `function f() { const site = {}; fill(site); return site.host.port; }`,
    `function f() { const site = {}; on(() => { site.host = make(); }); return site.host.port; }`,
    `function f() { const site = { ...base }; return site.host.port; }`,
    `export const site = {}; export const f = () => site.host.port;`,
    `function f() { const site = { a: 1 }; return site.toString(); }`,
  ]);
});
