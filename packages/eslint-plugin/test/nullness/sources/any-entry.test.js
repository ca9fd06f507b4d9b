import { silent, weak } from '../marked.js';

describe('an entry of any sort', () => {
  weak('that is made a string', [
    `const cells = (row) => COLUMNS.map((column) => «row[column].toString());`,
    `function f(row) { for (const key in row) { const cell = row[key]; log(«cell.toString()); } }`,
  ]);

  silent('that is tested, or of a known sort', [
    `const f = (row, column) => row[column] && row[column].toString();`,
    `const f = (row, column) => row[column].toString('utf8');`,
    `function f(rows) { for (let i = 0; i < rows.length; i++) log(rows[i].toString()); }`,
  ]);
});
