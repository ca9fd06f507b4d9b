import { neverReturns, throwsOnSomePath } from '../evidence/local-functions';
import type { FlowGraph } from '../flow/graph';
import { ASSERTIONS, CHECKS, EXITS, HARMLESS } from '../models/calls';
import type { SourceFile } from '../source-file';
import { isListed } from '../syntax/callee';
import type { Operand } from './frame';

/** What a call does besides giving a value. The models describe each role. */
export type Role = 'harmless' | 'assertion' | 'exit' | 'check' | 'plain';

export function roleOf(file: SourceFile, name: string, callee: Operand, local: FlowGraph | undefined): Role {
  let role = file.roles.get(name);
  if (!role) file.roles.set(name, (role = roleOfName(name, file.settings.assertions)));
  if (role === 'harmless' && !callee.path?.binding.isGlobal) return 'plain';
  if (role !== 'plain' || !local) return role;
  if (neverReturns(local)) return 'exit';
  return throwsOnSomePath(local) && callee.node.parent?.parent?.type === 'ExpressionStatement' ? 'check' : 'plain';
}

function roleOfName(name: string, assertions: readonly string[]): Role {
  if (HARMLESS.test(name)) return 'harmless';
  if (ASSERTIONS.test(name) || isListed(assertions, name)) return 'assertion';
  if (EXITS.test(name)) return 'exit';
  return CHECKS.test(name) ? 'check' : 'plain';
}
