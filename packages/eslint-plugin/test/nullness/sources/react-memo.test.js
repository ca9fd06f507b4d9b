import { silent, strong, weak } from '../marked.js';

const URL_OR_NULL = 'const url = useMemo(() => { try { return new URL(href); } catch { return null; } }, [href]);';

describe('what useMemo gives', () => {
  strong('in render', [
    `function Link({ href }) { ${URL_OR_NULL} return «url.host; }`,
    `function Link({ href }) { ${URL_OR_NULL} return useMemo(() => url && url.host, [«url.host]); }`,
  ]);

  silent('under a guard, or in a handler', [
    `function Link({ href }) { ${URL_OR_NULL} return url && url.host; }`,
    `function Link({ href }) { ${URL_OR_NULL} return <a onClick={() => open(url.host)} />; }`,
  ]);

  weak('a selector that searches', [
    `function Row({ id }) { const pet = useSelector((state) => state.pets.find((one) => one.id === id)); return «pet.name; }`,
  ]);

  silent('a selector that does not', [
    `function Row() { const pets = useSelector((state) => state.pets); return pets.length; }`,
  ]);
});
