import { silent, weak } from '../marked.js';

describe('the DOM', () => {
  silent('where the code knows the markup', [
    `for (const cell of document.querySelectorAll('[data-row]')) cell.getAttribute('data-row').trim();`,
    `input.parentElement.hidden = true; list.firstChild.remove(); input.closest('form').submit();`,
    `dialog.querySelector('input').focus(); document.querySelector('body').hidden = true;`,
    `box.innerHTML = '<p id="note"></p>'; document.getElementById('note').hidden = true;`,
  ]);

  const lookup = (id, mark = '') => `${mark}document.getElementById('${id}').focus();`;
  weak('a lookup or two', [lookup('a', '«') + lookup('b', '«')]);
  silent('a file that relies on its page throughout', [lookup('a') + lookup('b') + lookup('c')]);
});
