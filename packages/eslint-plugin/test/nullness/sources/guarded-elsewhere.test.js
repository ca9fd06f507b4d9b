import { silent, weak } from '../marked.js';

describe('a guard elsewhere in the file', () => {
  weak('in other functions', [
    `function a(o) { return o.tags?.length; } function b(o) { return «o.tags.length; }`,
    `class Car { dim() { if (this.train) this.train.save(); } stop() { «this.train.brake(); } }`,
    `class Pin { move() { if (this.map) this.draw(); } zoom() { «this.map.zoom(); } }`,
    `function a(crew) { for (const one of crew) if (one.clock) one.clock(1); } function b(crew) { for (const one of crew) «one.clock(2); }`,
    `function all(type) { return hooks[type] || []; } function has(type) { return «hooks[type].length; }`,
  ]);

  weak('further down', [
    `function f(bill, lines) { for (const line of lines) mark(«bill.claims.has(line)); return bill.claims ? 1 : 0; }`,
    `function f(id) { let code = id; if (id && id.startsWith('x')) code = id.slice(1); return «code.trim(); }`,
  ]);

  silent('that is no habit', [
    `function f(type, o) { switch (type) { case 1: if (on) o.rows.sort(); break; case 2: if (o.rows) o.rows.sort(); } }`,
    `function a(o) { if (o.tags) o.tags.sort(); } function b(o) { o.tags.x(); } function c(o) { o.tags.y(); } function d(o) { o.tags.z(); }`,
    `class Car { stop() { if (!this.train) return; this.train.hold(); this.brake(); } brake() { this.train.brake(); } }`,
    `function a(o) { if (o.name) mark(); } function b(o) { return o.name.length; }`,
  ]);

  silent('a member that comes with its object', [
    `export function a(win) { if (win.webContents) win.webContents.send('a'); } export function b(win) { win.webContents.send('b'); }`,
  ]);
});
