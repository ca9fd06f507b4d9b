import { silent, weak } from '../marked.js';

describe('a field that is taken away', () => {
  weak('by delete', [`class Tank { drain() { delete this.heater; } warm() { «this.heater.boost(); } }`]);

  weak('in each function that lacks the guard', [
    `class Pin { remove() { this.map = null; } a() { «this.map.x(); } b() { «this.map.y(); } }`,
    `function make() { let link = open(); return { send() { «link.send(); }, close() { link = null; } }; }`,
  ]);

  silent('by the teardown that uses it, or to free memory', [
    `class Clock { stop() { this.timer.cancel(); this.timer = null; } }`,
    `let a, b; export const end = () => (a = b = null); export const f = () => b.size;`,
  ]);

  silent('what is set up before anything uses it', [
    `let settings = null; export function init(given) { settings = given; } export const isSafe = () => settings.safe;`,
    `let pen = null; export function reset() { pen = null; } export function pick(p) { pen = p; }
     export const up = () => pen.up(), down = () => pen.down(), turn = () => pen.turn();`,
    `function f(rows, id) { let row = null; if (id) row = load(id); if (row) return rows.map((one) => one.id === row.id); }`,
  ]);
});
