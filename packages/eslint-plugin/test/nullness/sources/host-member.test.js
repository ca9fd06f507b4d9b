import { silent, weak } from '../marked.js';

describe('what a host provides only at times', () => {
  weak('unchecked', [
    `«window.opener.postMessage(token);`,
    `«vscode.window.activeTextEditor.document;`,
    `function Page() { const { state } = useLocation(); return «state.from; }`,
    `function Page() { const location = useLocation(); return «location.state.from; }`,
  ]);

  silent('checked, or of another owner', [`if (window.opener) window.opener.postMessage(token);`, `store.state.from;`]);
});
