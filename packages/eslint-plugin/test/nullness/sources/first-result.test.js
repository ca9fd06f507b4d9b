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

  weak("among the rows of PostgreSQL's answer", [
    `async function f(id) { const { rows } = await db.query(SQL, [id]); return «rows[0].name; }`,
    `async function f(id) { const answer = await db.query(SQL, [id]); return «answer.rows[0].name; }`,
  ]);

  silent('of a function of SQL', [
    `async function f() { const { rows } = await db.query('select version()'); return rows[0].version; }`,
  ]);
});
