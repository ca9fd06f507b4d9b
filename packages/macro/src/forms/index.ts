import type { FormName } from '../usage/signatures';
import type { Form } from './form';
import { forward } from './forward';
import { letForm } from './let';
import { make } from './make';
import { must } from './must';
import { nil } from './nil';
import { probe } from './probe';
import { scope } from './scope';
import { strict } from './strict';
import { using } from './using';

export const FORMS: Readonly<Record<FormName, Form>> = {
  nil,
  must,
  probe,
  strict,
  using,
  let: letForm,
  make,
  forward,
  scope,
};
