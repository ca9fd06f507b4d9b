import { boolean, object, property } from '../emit/nodes';
import { blame } from './blame';
import type { Form } from './form';

/** `nil.probe(chain)` */
export const probe: Form = ([chain], site) =>
  blame(chain, site, {
    missing: (at, value) => object(property('found', boolean(false)), property('at', at), property('value', value)),
    found: (value) => object(property('found', boolean(true)), property('value', value)),
  });
