import { checkCases } from './support/cases.mjs';
import { GUARD_CASES } from './support/guard-cases.mjs';

checkCases('nil-tsc', GUARD_CASES);

checkCases(
  'nil-tsc with noUnusedParameters',
  {
    'keeps an unused name in a pattern that it checks again': `
      nil.scope(({ name, /*6133*/age }: Profile | null) => { const { key, pair } = user; return name; });`,
  },
  { noUnusedParameters: true },
);
