import { keyOf, type Span } from './span';

/** What all versions of TypeScript tell of a diagnostic: which it is, and where. */
export interface Finding extends Span {
  code: number;
}

/** The same for equal findings, for use in a `Set`. */
export function identify(finding: Finding): string {
  return `${finding.code}:${keyOf(finding)}`;
}
