import { silent, strong, weak } from '../marked.js';

describe('the accumulator of reduce', () => {
  strong('that no round hands on', [`rows.reduce((byId, row) => { «byId[row.id] = row; }, {});`]);

  weak('that some rounds do not hand on', [
    `rows.reduce((kept, row) => { if (row.isValid) return [...«kept, row]; }, []);`,
    `rows.reduceRight(function (kept, row) { if (!row.id) return; «kept.push(row); return kept; }, []);`,
  ]);

  strong('that starts as nil', [`rows.reduce((best, row) => («best.score > row.score ? best : row), null);`]);

  weak('that no element replaces, or that walks a path', [
    `const open = rows.reduce((last, row) => (row.isOpen ? row : last), null); show(«open.id);`,
    `const read = (data, path) => path.split('.').reduce((object, key) => «object[key], data);`,
  ]);

  silent('that is there, or is tested', [
    `rows.reduce((byId, row) => { byId[row.id] = row; return byId; }, {});`,
    `rows.reduce((kept, row) => { if (row.id) return kept.concat(row); throw new Error('no id'); }, []);`,
    `rows.reduce((kept = [], row) => { if (row.id) return kept.concat(row); }, []);`,
    `stream.reduce((sum, row, done) => { done(null, sum.add(row)); }, zero);`,
    `rows.reduce(async (before, row) => { await before.catch(log); await save(row); }, Promise.resolve());`,
    `rows.reduce((best, row) => (!best || row.score > best.score ? row : best), null);`,
    `rows.reduce((last, row, index) => (index > 0 && last.end > row.end ? last : row), null);`,
    `function top(rows) { if (rows.length === 0) return; return rows.reduce((a, b) => pick(a, b), null).id; }`,
    `const read = (data, keys) => keys.reduce((object, key) => object?.[key], data);`,
  ]);
});
