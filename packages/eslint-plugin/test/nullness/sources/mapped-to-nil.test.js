import { silent, strong, weak } from '../marked.js';

describe('a list that map fills with nil', () => {
  strong('and whose elements are used', [
    `rows.map((row) => (row.empty ? null : make(row))).filter((item) => «item.ok);`,
    `const items = rows.map((row) => { if (row.ok) return make(row); }); for (const item of items) «item.run();`,
  ]);

  weak('from nil that it had', [
    `rows.map((row) => { if (!row) return null; return make(row); }).forEach((item) => «item.run());`,
  ]);

  silent('and is cleaned first', [
    `rows.map((row) => (row.empty ? null : make(row))).filter(Boolean).map((item) => item.id);`,
    `rows.map((row) => (row.empty ? null : make(row))).filter((item) => item && item.ok);`,
  ]);
});
