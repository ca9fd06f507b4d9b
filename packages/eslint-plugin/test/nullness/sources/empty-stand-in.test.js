import { silent, weak } from '../marked.js';

describe('an empty stand-in', () => {
  weak('whose member is used', [
    `function f(given) { const { theme } = given || {}; return «theme.colour; }`,
    `function f(given) { return «(given ?? {}).theme.colour; }`,
    `function f({ theme } = {}) { return «theme.colour; }`,
    `export function f(options = {}) { return «options.theme.colour; }`,
    `function f(url) { const [path] = url?.split('?') || []; return «path.trim(); }`,
    `function f(page) { const rows = page.rows || []; return «rows[0].id; }`,
  ]);

  silent('that is filled, or ruled out', [
    `function f(options = {}) { options.theme ??= {}; return options.theme.colour; }`,
    `function f(options = {}) { addDefaults(options); return options.theme.colour; }`,
    `function f(given) { const { theme, isOn } = given || {}; if (isOn) return theme.colour; }`,
    `function f(given) { const { theme = {} } = given || {}; return theme.colour; }`,
    `function f(page) { const rows = page.rows || []; if (rows.length) return rows[0].id; }`,
  ]);

  silent('whose built-in members are used', [
    `function f(rows = []) { return rows.map(show).length; }`,
    `function f(options = {}) { return options.hasOwnProperty('a'); }`,
  ]);
});
