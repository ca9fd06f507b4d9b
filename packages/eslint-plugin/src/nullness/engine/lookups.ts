import { END_SEARCHES, FINDERS } from '../models/collections';
import type { AccessPath } from '../state/access-path';
import type { Call, View } from '../view/view';

/** The path of `receiver.method(key)`, with the receiver and the key of the call. */
export function lookupPath({ paths, file }: View, method: string, call: Call): AccessPath | undefined {
  const receiver = call.callee.object?.path;
  const [key] = call.args;
  if (!receiver || !FINDERS.has(method)) return undefined;
  if (END_SEARCHES.includes(method)) return paths.lookup(receiver, method, '');
  return key && paths.lookup(receiver, method, key.path ?? file.sourceCode.getText(key.node));
}
