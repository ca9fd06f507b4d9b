import { Lowering } from '../emit/lowering';
import type { Form } from './form';

/** `nil(chain, fallback?)` */
export const nil: Form = ([chain, fallback], site) => new Lowering(site).valueOr(chain, fallback);
