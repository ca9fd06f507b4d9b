import type { TSESTree } from '@typescript-eslint/utils';
import type { ChainLink } from '../ast/chain';
import { excerpt } from '../ast/excerpt';
import { isTypeChecked } from '../compiler/checked-file';
import { isPrivate } from '../fix/optional-links';
import type { Facts } from './facts';
import type { Step } from './steps';

/** A value of which the guard keeps every falsy kind from the next link, and that link. */
export interface TruthinessGuard {
  subject: TSESTree.Node;
  step: Step | undefined;
}

/** Whether TypeScript is known to reject the chain with these steps optional. */
export function isRefused(
  links: readonly ChainLink[],
  steps: readonly Step[],
  guards: readonly TruthinessGuard[],
  facts: Facts,
): boolean {
  if (!isTypeChecked(facts.context)) return false;
  const firstOptional = steps.findIndex(({ optional }) => optional);
  return (
    (firstOptional !== -1 && links.slice(firstOptional).some(isPrivate)) ||
    guards.some((one) => lacksMember(one, facts))
  );
}

/** Whether the type has a falsy part without the member, as in `false | Options`. */
function lacksMember({ subject, step }: TruthinessGuard, facts: Facts): boolean {
  if (!facts.types || step?.name === undefined || facts.valuesOf(subject).every((value) => value == null)) return false;
  return !facts.types.compiles(subject, [step.name]);
}

/** The caveat in a TypeScript file whose types cannot be asked whether they have such a part. */
export function unknownTypeCaveat([guard]: readonly TruthinessGuard[], facts: Facts): string | undefined {
  if (!guard || facts.types || !isTypeChecked(facts.context)) return undefined;
  const name = excerpt(guard.subject, facts.sourceCode);
  return `?. does not compile if the type of '${name}' includes false, which ESLint cannot see without type information`;
}
