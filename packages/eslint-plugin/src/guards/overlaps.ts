import type { Plan } from './plan';

/**
 * Leaves one plan for each guard. The test in `a && a.b ? a.b.c : d` belongs to the conditional and to the `&&`: an exact
 * plan goes before one that is not, and then the outer one before the inner.
 *
 * @param plans Outer ones first.
 */
export function withoutOverlaps(plans: readonly Plan[]): Plan[] {
  const taken = new Set<Plan['tests'][number]>();
  const byExactness = plans.toSorted((a, b) => Number(a.difference !== undefined) - Number(b.difference !== undefined));
  return byExactness.filter(({ tests }) => {
    if (tests.some((test) => taken.has(test))) return false;
    for (const test of tests) taken.add(test);
    return true;
  });
}
