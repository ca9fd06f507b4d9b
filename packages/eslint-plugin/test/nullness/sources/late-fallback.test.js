import { silent, strong, weak } from '../marked.js';

describe('a fallback after the use', () => {
  strong('of a text', [`const f = (user) => «user.role.toLowerCase() || 'guest';`]);

  weak('of a list', [`const f = (page) => «page.rows.map(show) || [];`, `const f = (page) => «page.rows.length || 0;`]);

  silent('for an empty result', [
    `const f = (user) => user.role.trim() || 'guest';`,
    `const f = (page) => page.rows.length || 1;`,
  ]);

  strong('on a variable of the environment', [`const roles = «process.env.ROLES.split(',') || [];`]);
});
