import { silent, strong } from '../marked.js';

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
});
