import { silent, weak } from '../marked.js';

describe('a search by a callback', () => {
  weak('that may find nothing', [
    `function f(rows) { let open = null; rows.forEach((row) => { if (row.isOpen) open = row; }); return «open.id; }`,
    `function f(rows) { var open; _.each(rows, function (row) { if (row.isOpen) open = row; }); return «open.id; }`,
    `function f(rows) { let open; rows.some((row) => { if (row.isOpen) return (open = row); }); const same = open; return «same.id; }`,
  ]);

  silent('whose outcome is tested, or is out of sight', [
    `function f(rows) { let open; rows.forEach((row) => { if (row.isOpen) open = row; }); if (open) return open.id; }`,
    `function f(rows) { let open, count = 0; rows.forEach((row) => { if (row.isOpen) { open = row; count++; } }); if (count) return open.id; }`,
    `function f(rows) { let last; rows.forEach((row) => { if (row.isOpen) last = row; else last = row.next; }); return last.id; }`,
    `function f(rows) { let open; withFirst(rows, (row) => { if (row.isOpen) open = row; }); return open.id; }`,
  ]);
});
