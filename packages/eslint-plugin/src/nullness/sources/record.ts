// `(await User.findById(id)).name`
import { NULL } from '../state/kinds';
import { searches } from '../view/search';

export default searches('record', [
  {
    methods: ['findOne', 'findById', 'findByPk', 'findOneBy', 'findUnique', 'findFirst', 'findByIdAndUpdate'],
    nil: NULL,
    when: 'when nothing matches',
    arity: [0, 3],
    evidence: 'weak',
    awaited: true,
  },
]);
