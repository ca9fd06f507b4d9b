import { silent, strong, weak } from '../marked.js';

describe('what a client sends', () => {
  strong('headers and a single upload', [
    `app.post('/', (req) => «req.file.path);`,
    `app.use((req) => «req.headers.authorization.split(' '));`,
    `app.use((req) => «req.header('Authorization').replace('Bearer ', ''));`,
  ]);

  weak('uploads and the query', [
    `app.post('/', (req) => Object.values(«req.files));`,
    `app.get('/', (req) => «req.query.tags.split(','));`,
  ]);

  silent('an HTTP client', [`async function f(url) { const { body } = await request.get(url); return body; }`]);

  silent('a part of the route', [`export default (req) => req.query.slug.join('/');`], {
    file: 'pages/api/[...slug].jsx',
  });

  silent('a header that has been asked for or checked', [
    `function f(req) { if (req.headers.hasOwnProperty('authorization')) return req.headers.authorization.split(' '); }`,
    `async function f(req) { const isSigned = await verifies(req); if (isSigned) return req.headers.signature.split(','); }`,
  ]);

  weak('a member of the body', [
    `const f = (req) => «req.body.name.trim();`,
    `function f(req) { const { name } = req.body; return «name.trim(); }`,
  ]);

  silent('a body that is checked', [
    `function f(req) { if (!req.body.name) return; return req.body.name.trim(); }`,
    `router.post('/', validate(PET), (req) => req.body.name.trim());`,
  ]);
});
