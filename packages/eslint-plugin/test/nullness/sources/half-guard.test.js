import { silent, weak } from '../marked.js';

describe('a guard that stops undefined only', () => {
  weak('on a parameter', [
    `function f(note) { if (typeof note !== 'undefined') return «note.id; }`,
    `function f(note) { if (note === undefined) return; return «note.id; }`,
  ]);

  silent('on a lookup, which gives no null', [
    `function f(key) { const note = notes[key]; if (note !== undefined) return note.id; }`,
  ]);
});
