import { getSystemErrorMap } from 'node:util';

/** A wrong call. Its message is all that the user needs to see. */
export class UsageError extends Error {}

/** `permission denied` for a system error, and the message of any other. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno = 0 } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? error.message;
}
