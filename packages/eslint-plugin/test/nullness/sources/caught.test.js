import { silent, strong } from '../marked.js';

describe('a failure that is caught', () => {
  strong('and gives nil', [
    `const page = await load().catch(() => null); show(«page.title);`,
    `const page = await load().catch((error) => { log(error); }); show(«page.title);`,
    `load().catch(() => undefined).then((page) => show(«page.title));`,
  ]);

  silent('and gives something, or goes on', [
    `const page = await load().catch(() => EMPTY); show(page.title);`,
    `const page = await load().catch((error) => { throw wrap(error); }); show(page.title);`,
    `const page = await load().catch(() => process.exit(1)); show(page.title);`,
    `let failure; const page = await load().catch((error) => { failure = error; }); if (!failure) show(page.title);`,
  ]);
});
