import { throwTypeError, type Helper } from '../emit/helpers';
import { string } from '../emit/nodes';
import { blame } from './blame';
import type { Form } from './form';

const MISSING: Helper = {
  name: 'missing',
  source: (self, builtin) => `function ${self}(at, value, chain, message) {
    var prefix = message === null || message === void 0 ? '' : ${builtin('String')}(message) + ': ';
    ${throwTypeError(`prefix + at + ' is ' + value + ' in ' + chain`, self, builtin)}
  }`,
};

/** `nil.must(chain, message?)` */
export const must: Form = ([chain, message], site, call) => {
  const text = string(site.text(chain));
  return blame(chain, site, {
    missing: (at, value) =>
      site.file.helpers.call(MISSING, [at, value, text, ...(message ? [site.plain(message)] : [])], call.node),
    found: (value) => value,
  });
};
