// nil-tsc beside tsc, on the same generated project. Plain tsc fails on it, since it reports the guarded links.
import { createRequire } from 'node:module';
import { IMPORT } from '../packages/macro/test/typescript/support/cases.mjs';
import { NIL_TSC, Project, tsconfig, TYPESCRIPT } from '../packages/macro/test/typescript/support/project.mjs';
import { bestOf, report, wholeCommand } from './measure.mjs';

const FILES = 400;
const FUNCTIONS = 20;

/** One file in four uses the macro. In one of ten of those, a pattern in `nil.scope` needs a second check. */
function sourceOf(index) {
  const usesMacro = index % 4 === 0;
  const read = (chain) => (usesMacro ? `nil(${chain})` : chain.replaceAll('.', '?.'));
  const functions = Array.from(
    { length: FUNCTIONS },
    (_, n) => `
export function total${n}(order: Order | null, rates: Map<string, number>) {
  const city = ${read('order.customer.address.city')} ?? 'nowhere';
  const lines = ${read('order.lines')} ?? [];
  const sum = lines.filter((line) => line.count > ${n}).reduce((all, line) => all + line.count * line.price, 0);
  return { city, sum: sum * (rates.get(city) ?? 1), before: ${read('order.previous.id')} };
}`,
  );
  return `${usesMacro ? IMPORT : ''}
${index > 0 ? `import type { Order as Previous } from './file${index - 1}';` : 'type Previous = { id: number };'}
export interface Order {
  id: number;
  previous?: Previous;
  customer: { address?: { city: string } } | null;
  lines?: { count: number; price: number }[];
}
${index % 40 === 0 ? 'export const idOf = nil.scope(({ id }: Order | null): number => id);' : ''}
${functions.join('\n')}`;
}

const files = Object.fromEntries(Array.from({ length: FILES }, (_, index) => [`file${index}.ts`, sourceOf(index)]));
const lines = Object.values(files).join('\n').split('\n').length;

for (const typescript of Object.values(TYPESCRIPT)) {
  const { version } = createRequire(import.meta.url)(`${typescript}/package.json`);
  const project = new Project(typescript, { 'tsconfig.json': tsconfig({ noEmit: true }), ...files });
  const { ours, peer } = bestOf({
    ours: wholeCommand([NIL_TSC], project.settings),
    peer: wholeCommand([`${typescript}/bin/tsc`], { ...project.settings, status: project.tsc().status }),
  });
  report(`nil-tsc / tsc ${version}, ${FILES} files, ${lines} lines`, { ours: ours.ms, peer: peer.ms, unit: 'ms' });
}
