import { silent, strong } from '../marked.js';

describe('a failure that is caught', () => {
  strong('and gives nil', [
    `const page = await load().catch(() => null); show(«page.title);`,
    `const page = await load().catch((error) => { log(error); }); show(«page.title);`,
    `load().catch(() => undefined).then((page) => show(«page.title));`,
  ]);

  strong('by a function that gives nothing', [
    `const page = await load().catch(console.error); show(«page.title);`,
    `const page = await load().catch((error) => console.log(error)); show(«page.title);`,
    `load().catch((error) => { count(); return alert(error); }).then((page) => show(«page.title));`,
    `import { noop } from 'lodash'; const page = await load().catch(noop); show(«page.title);`,
    `function note(error) { errors.push(error); } const page = await load().catch(note); show(«page.title);`,
    `function Page() { const [error, setError] = useState(); return async () => { const page = await load().catch(setError); show(«page.title); }; }`,
  ]);

  silent('and gives something, or goes on', [
    `const page = await load().catch((error) => logger.error(error)); show(page.title);`,
    `const page = await load().catch((error) => { fail(error); return console.log(error); }); show(page.title);`,
    `const alert = makeFallback(); const page = await load().catch(alert); show(page.title);`,
    `function quit(error) { log(error); process.exit(1); } const page = await load().catch(quit); show(page.title);`,
    `let failure; function note(error) { failure = error; } const page = await load().catch(note); if (!failure) show(page.title);`,
    `const page = await load().catch(() => EMPTY); show(page.title);`,
    `const page = await load().catch((error) => { throw wrap(error); }); show(page.title);`,
    `const page = await load().catch(() => process.exit(1)); show(page.title);`,
    `let failure; const page = await load().catch((error) => { failure = error; }); if (!failure) show(page.title);`,
  ]);
});
