import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import { messages } from '../usage/messages';
import { readUse } from '../usage/read-use';
import type { FormName } from '../usage/signatures';
import { buildError, type Host } from './host';
import type { MacroImport } from './imports';

export interface FoundUse {
  form: FormName;
  path: NodePath;
}

/** The calls of the macro, by node. Any other reference to it stops the build. */
export function findUses(host: Host, imports: MacroImport[]): Map<t.Node, FoundUse> {
  const uses = new Map<t.Node, FoundUse>();
  const bindings = imports.flatMap(({ path, locals }) => locals.flatMap((name) => path.scope.getBinding(name) ?? []));
  for (const { constantViolations, referencePaths } of bindings) {
    const [write] = constantViolations;
    if (write) throw buildError(host, write.node, messages.usedAsValue('nil'));

    for (const reference of referencePaths) {
      const use = readUse(ancestors(reference));
      if (!use) continue;
      if (use.kind !== 'use') throw buildError(host, use.node, use.message);
      uses.set(use.call, { form: use.form, path: reference.find(({ node }) => node === use.call) as NodePath });
    }
  }
  return uses;
}

function* ancestors(start: NodePath): Iterable<t.Node> {
  for (let path: NodePath | null = start; path; path = path.parentPath) yield path.node;
}
