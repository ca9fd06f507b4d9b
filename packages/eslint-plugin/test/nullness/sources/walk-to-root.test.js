import { silent, weak } from '../marked.js';

describe('a walk to the root', () => {
  weak('that goes on until it finds something', [
    `function f(at) { while («at.tagName !== 'A') at = at.parentElement; return at; }`,
  ]);

  silent('that stops at the root, or is one step', [
    `function f(at) { while (at && at.tagName !== 'A') at = at.parentElement; return at; }`,
    `function f(at) { at = at.parentNode; return at.id; }`,
  ]);
});
