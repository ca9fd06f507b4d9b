// `JSON.parse(localStorage.getItem('cart')).items`: JSON.parse(null) is null, so the doubt about the text goes on.
import { decidedBy } from '../state/doubt';
import { NULL } from '../state/kinds';
import type { Source } from '../view/source';

export default {
  rank: -2,
  result(_view, { name, args: [text] }) {
    const doubt = name === 'JSON.parse' ? text?.value.doubt : undefined;
    return doubt && doubt.nil & NULL ? decidedBy({ ...doubt, nil: NULL }, text?.path, 0) : undefined;
  },
} satisfies Source;
