import { MACRO_MODULE } from '../usage/signatures';
import { CANNOT_EXPAND, mayBeGuarded, PERHAPS_NIL, POSSIBLY_NIL, UNUSED } from './codes';
import { assertPresent } from './draft/assertions';
import type { Draft } from './draft/draft';
import { identify, type Finding } from './finding';
import { findGuardedPlaces, type GuardedPlace, type Obstacle } from './guarded-places';
import type { Source } from './source';
import { contains, keyOf } from './span';

/** What sifting needs of a compiler, whose diagnostics can have any shape. */
export interface Checker<Diagnostic> {
  read(diagnostic: Diagnostic): Finding;
  /** Makes an error in the file. */
  create(finding: Finding, message: string): Diagnostic;
  /** Checks a draft of the file, and places the diagnostics in the file as written. Gives nothing if it cannot. */
  recheck(draft: Draft): readonly Diagnostic[] | undefined;
}

/**
 * The diagnostics of one file, without those that only nil in a guarded place causes.
 *
 * "Possibly nil" on a guarded place is simply dropped. Other reports, such as "Property 'a' does not exist on type
 * 'T | null'" in a pattern, may be due to a typo as well, and hide mistakes further on. For those, TypeScript checks a
 * draft that asserts the place to be present, and what it finds there is the answer.
 */
export function sift<Diagnostic>(
  source: Source,
  diagnostics: readonly Diagnostic[],
  checker: Checker<Diagnostic>,
): readonly Diagnostic[] {
  const codeOf = (diagnostic: Diagnostic): number => checker.read(diagnostic).code;
  if (!diagnostics.map(codeOf).some(mayBeGuarded) || !source.text.includes(MACRO_MODULE)) return diagnostics;

  const places = findGuardedPlaces(source);
  if (!Array.isArray(places)) return [explain(places, checker), ...diagnostics];

  const guarded = new Set(places.filter(({ role }) => role !== 'pattern').map(keyOf));
  const isOpen = (diagnostic: Diagnostic): boolean =>
    !POSSIBLY_NIL.has(codeOf(diagnostic)) || !guarded.has(keyOf(checker.read(diagnostic)));

  // Each assertion can bring the next place to light, as in `const { a } = x, { b } = a`.
  const asserted = new Set<GuardedPlace>();
  let latest = diagnostics;
  for (;;) {
    const suspects = latest.filter(isOpen).flatMap((diagnostic) => suspectOf(checker.read(diagnostic), places));
    if (suspects.every((place) => asserted.has(place))) break;
    for (const place of suspects) asserted.add(place);
    latest = checker.recheck(assertPresent(source, [...asserted])) ?? latest;
  }
  const open = latest.filter(isOpen);
  return latest === diagnostics ? open : merge(diagnostics, open, checker);
}

/** The diagnostics of a draft, in the words of the first check where that found them too and nil has no part in them. */
function merge<Diagnostic>(
  first: readonly Diagnostic[],
  drafted: readonly Diagnostic[],
  { read }: Checker<Diagnostic>,
): Diagnostic[] {
  const confirmed = new Set(drafted.map(read).map(identify));
  // A draft turns some parameters into variables, for which other options decide whether they may go unused.
  const stands = (finding: Finding): boolean =>
    UNUSED.has(finding.code) || (!mayBeGuarded(finding.code) && confirmed.has(identify(finding)));
  const kept = first.filter((diagnostic) => stands(read(diagnostic)));

  const known = new Set(kept.map(read).map(identify));
  const isNew = (finding: Finding): boolean => !UNUSED.has(finding.code) && !known.has(identify(finding));
  const added = drafted.filter((diagnostic) => isNew(read(diagnostic)));
  return [...kept, ...added].sort((a, b) => read(a).start - read(b).start || read(a).end - read(b).end);
}

/** The guarded place whose nil may have caused a finding. Of nested patterns, it is the innermost. */
function suspectOf(finding: Finding, places: GuardedPlace[]): GuardedPlace[] {
  if (!mayBeGuarded(finding.code)) return [];
  return places
    .filter((place) => PERHAPS_NIL[place.role].has(finding.code) && isReportedAt(place, finding))
    .sort((a, b) => b.start - a.start)
    .slice(0, 1);
}

function isReportedAt(place: GuardedPlace, finding: Finding): boolean {
  switch (place.role) {
    case 'value':
      return place.start === finding.start && place.end === finding.end;
    case 'iterable':
      // The report on a spread argument includes the dots.
      return contains(finding, place) && place.end === finding.end;
    case 'pattern':
      return contains(place, finding);
  }
}

function explain<Diagnostic>({ position, reason }: Obstacle, checker: Checker<Diagnostic>): Diagnostic {
  return checker.create(
    { code: CANNOT_EXPAND, start: position, end: position },
    `${MACRO_MODULE} cannot expand this file, so errors in guarded places are shown too: ${reason}`,
  );
}
