// `localStorage.getItem('theme').trim()`
import { KEYED } from '../models/collections';
import { NULL } from '../state/kinds';
import { searches } from '../view/search';

const GET_ITEM = { ...KEYED, methods: ['getItem'], nil: NULL };

export default searches('storage', [
  { ...GET_ITEM, owner: 'Storage#', evidence: 'strong', receiver: { name: /^(?:local|session)Storage$/ } },
  { ...GET_ITEM, evidence: 'weak', awaited: true },
]);
