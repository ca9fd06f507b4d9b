import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../../ast/functions';
import type { FlowGraph } from '../flow/graph';
import { memoized } from '../syntax/memo';
import { ASSERTIONS, CHECKS, ERROR_MODULE, EXITS, HARMLESS } from '../models/calls';
import type { SourceFile } from '../view/source-file';
import { calleeName, isListed } from '../syntax/callee';
import type { Operand } from '../view/view';

/** What a call does besides giving a value. The models describe each role. */
export type Role = 'harmless' | 'assertion' | 'exit' | 'check' | 'plain';

export function roleOf(
  file: SourceFile,
  call: TSESTree.CallExpression,
  name: string,
  callee: Operand,
  local: FlowGraph | undefined,
): Role {
  const role = roleOfName(file, name);
  if (role === 'harmless' && !callee.path?.binding.isGlobal) return 'plain';
  if (role !== 'plain') return role;
  if (local && neverReturns(local)) return 'exit';
  if (call.parent.type !== 'ExpressionStatement') return 'plain';
  if (isFromErrorModule(callee)) return 'exit';
  return file.types?.declaredRole(call) ?? (local && throwsOnSomePath(file, local) ? 'check' : 'plain');
}

const roleOfName = memoized(({ settings }: SourceFile, name: string): Role => {
  // It prints, and does not throw.
  if (name === 'console.assert') return 'harmless';
  if (ASSERTIONS.test(name) || isListed(settings.assertions, name)) return 'assertion';
  if (HARMLESS.test(name)) return 'harmless';
  if (EXITS.test(name)) return 'exit';
  return CHECKS.test(name) ? 'check' : 'plain';
});

function neverReturns({ node, returns, ends }: FlowGraph): boolean {
  const { async, generator, body } = node as FunctionNode;
  if (async || generator || returns.length > 0) return false;
  return ends.every(({ steps }) => {
    const last = steps.at(-1)?.node ?? body;
    return last.type === 'CallExpression' && EXITS.test(calleeName(last));
  });
}

const throwsOnSomePath = memoized((_file: SourceFile, { blocks }: FlowGraph): boolean =>
  blocks.some(({ steps }) => steps.at(-1)?.kind === 'throw'),
);

function isFromErrorModule({ path }: Operand): boolean {
  const declaration = path?.binding.definition?.parent;
  return declaration?.type === 'ImportDeclaration' && ERROR_MODULE.test(declaration.source.value);
}
