import type * as t from '@babel/types';
import type { Binding, Bindings } from '../tree/bindings';
import { closest, outwards, type Place } from '../tree/places';
import { messages } from '../usage/messages';
import { readUse } from '../usage/read-use';
import type { FormName } from '../usage/signatures';
import type { Host } from './host';
import type { MacroImport } from './imports';

export interface FoundUse {
  form: FormName;
  place: Place;
}

/** Each read and write of the names that the macro is bound to. */
export function findReferences(host: Host, bindings: Bindings, imports: MacroImport[]): Place[] {
  return imports.flatMap(({ place, locals }) =>
    locals.flatMap((name) => {
      const binding = bindings.lookUp(name, place) as Binding;
      // `var nil = require('nil.macro'); var nil = other;`
      const rival = binding.identifiers.find((each) => !closest(each, (outer) => outer === place) && !namesType(each));
      if (rival) throw host.error(rival.node, messages.usedAsValue('nil'));
      return bindings.referencesTo(binding);
    }),
  );
}

/** `namespace nil { type A = … }` can stand beside the import. */
function namesType({ parent }: Place): boolean {
  return parent?.node.type === 'TSModuleDeclaration';
}

/** The calls of the macro, by node. Any other reference to it stops the build. */
export function findUses(host: Host, references: Place[]): Map<t.Node, FoundUse> {
  const uses = new Map<t.Node, FoundUse>();
  for (const reference of references) {
    const parent = reference.parent?.node;
    if (parent?.type === 'AssignmentExpression' && reference.key === 'left') {
      throw host.error(parent, messages.usedAsValue('nil'));
    }
    const use = readUse(ancestors(reference));
    if (!use) continue;
    if (use.kind !== 'use') throw host.error(use.node, use.message);
    uses.set(use.call, { form: use.form, place: closest(reference, ({ node }) => node === use.call) as Place });
  }
  return uses;
}

function* ancestors(start: Place): Iterable<t.Node> {
  for (const { node } of outwards(start)) yield node;
}
