import { silent, weak } from '../marked.js';

describe('libraries', () => {
  weak('that give nil', [
    `«_.last(rows).id;`,
    `«_.get(page, 'a.b').length;`,
    `«$(link).attr('href').split('#');`,
    `«semver.coerce(text).major;`,
  ]);

  silent('that do not', [
    `_.get(page, 'a.b', []).length;`,
    `$(link).attr('href', url).show();`,
    `_.chain(rows).find((row) => row.id === id).value();`,
    `if (rows.length) _.last(rows).id;`,
    `const end = rows.length > 1 ? _.last(rows) : only; end.id;`,
  ]);

  silent('the place of an element that is at hand', [
    `rows.each(function () { log($(this).offset().left); });`,
    `$('#chart').offset().top;`,
  ]);

  weak('that are told to give null, or read an empty document', [
    `import get from 'lodash/get'; «get(page, 'a.b', null).length;`,
    `«yaml.load(text).servers;`,
  ]);

  silent('the same with a value to fall back on', [
    `import get from 'lodash/get'; get(page, 'a.b', []).length;`,
    `(yaml.load(text) || {}).servers;`,
  ]);
});
