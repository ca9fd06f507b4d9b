import { silent, weak } from '../marked.js';

describe('the first result of a query', () => {
  weak('that may be empty', [
    `const rows = await db.query(sql); show(«rows[0].name);`,
    `db.findAll(q, (err, rows) => { if (err) return; show(«rows[0].name); });`,
    `getUsers().then((users) => «users[0].name);`,
  ]);

  silent('that is there', [
    `const rows = await db.query(sql); if (rows.length) show(rows[0].name);`,
    `const rows = await db.query('select count(*) n from pets'); show(rows[0].n);`,
    `const both = await Promise.all(jobs); show(both[0].name);`,
  ]);
});
