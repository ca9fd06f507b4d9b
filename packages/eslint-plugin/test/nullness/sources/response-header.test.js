import { silent, strong } from '../marked.js';

describe('a header of a response', () => {
  strong('that is relied on', [
    `const tag = «response.headers.etag.slice(1);`,
    `const type = res.headers['content-type']; «type.includes('json');`,
  ]);

  silent('that is tested, or no header', [
    `if (response.headers.etag) response.headers.etag.slice(1);`,
    `if ('etag' in response.headers) response.headers.etag.slice(1);`,
    `response.headers.forEach(show);`,
    `table.headers.first.trim();`,
  ]);
});
