import { silent, strong, weak } from '../marked.js';

describe('tables and lists', () => {
  weak('with a reason to lack the entry', [
    `let votes = {}; export function reset() { votes = {}; } export const f = (k) => «votes[k].count;`,
    `const jobs = {}; export const add = (k) => (jobs[k] = []); export const end = (k) => delete jobs[k]; export const f = (k) => «jobs[k].length;`,
    `function f(hand, at) { const [card] = hand.splice(at, 1); return «card.suit; }`,
  ]);

  silent('with none', [
    `const byId = {}; for (const r of rows) byId[r.id] = r; for (const r of rows) byId[r.id].run();`,
    `document.getElementsByTagName('head')[0].append(link);`,
    `function f(name) { let end = ''; if (name.includes('.')) end = name.split('.')[1]; return end.trim(); }`,
    `const queue = []; export const add = (job) => queue.push(job); export const next = () => queue.shift().run();`,
    `function f(top) { if (top.length < 3) return; return top[2].name; }`,
  ]);

  silent('with a typed key', [`const FEE = { a: { n: 1 } }; export const f = (k: keyof typeof FEE) => FEE[k].n;`], {
    language: 'untyped',
  });

  silent('a line of a stack trace', [`new Error().stack.split('\\n')[3].trim();`]);

  strong('one past what a test of the length shows', [
    `function f(top) { if (top.length < 2) return; return «top[2].name; }`,
  ]);

  weak('the first, after a test that any length passes', [
    `function f(top) { if (top.length >= 0) return «top[0].name; }`,
    `function f(top) { if (top.length < 0) return; return «top[0].name; }`,
  ]);

  silent('the first, after a test that shows it', [
    `function f(top) { if (top.length >= 1) return top[0].name; }`,
    `function f(top) { if (top.length <= 0) return; return top[0].name; }`,
  ]);
});
