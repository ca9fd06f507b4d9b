import { silent, weak } from '../marked.js';

describe('a pattern that may miss', () => {
  weak('text that the function has picked out', [
    `const major = «settings.version.match(/^v(\\d+)/)[1];`,
    `lines.forEach((line) => «line.match(/=(.*)/)[1]);`,
  ]);

  silent('only the empty text, or none', [
    `const major = process.version.match(/^v(.)/)[1];`,
    `const page = location.pathname.match(/^.([a-z]*)/)[1];`,
  ]);
});
