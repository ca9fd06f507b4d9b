import { silent, weak } from '../marked.js';

describe('a fallback after the use', () => {
  weak('that could only be meant for nil', [
    `const f = (user) => «user.role.toLowerCase() || 'guest';`,
    `const f = (page) => «page.rows.length || 0;`,
    `const f = (page) => «page.rows.map(show) || [];`,
  ]);

  silent('for an empty result', [
    `const f = (user) => user.role.trim() || 'guest';`,
    `const f = (page) => page.rows.length || 1;`,
  ]);
});
