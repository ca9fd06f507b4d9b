import { silent, strong, unnecessary } from './marked.js';

const [typed, loose, untyped] = [{ language: 'typed' }, { language: 'loose' }, { language: 'untyped' }];

describe('types as a source of facts', () => {
  strong(
    'declared nil without strictNullChecks',
    [
      `export function f(name?: string) { return «name.length; }`,
      `export function f(user: { id: number } | null) { return «user.id; }`,
      `interface User { address?: { city: string } } export const f = (u: User) => «u.address.city;`,
      `interface User { tags: string[] | undefined } export function f(u: User) { const t = u.tags; return [...«t]; }`,
      `interface Props { onDone?: () => void } export function f({ onDone }: Props) { «onDone(); }`,
      `interface Hooks { done?(): void } export function f(hooks: Hooks) { «hooks.done(); }`,
      `type Maybe<T> = T | null; export function f(n: Maybe<Date>) { return «n.getTime(); }`,
      `declare function load(): Date | null; export const f = () => «load().getTime();`,
      `declare function load(): Promise<Date | null>; export async function f() { const d = await load(); «d.getTime(); }`,
      `export class A { private at?: Date; f() { return «this.at.getTime(); } }`,
      `export class A { get at(): Date | null { return null; } f() { return «this.at.getTime(); } }`,
      `export function f(s: string) { return «s.match(/x/)[0]; }`,
    ],
    loose,
  );

  silent(
    'a regex group that is passed to a replacer',
    [`export const f = (s: string) => s.replace(/(a)?b/, (_all, group: string) => group ?? '');`],
    typed,
  );

  unnecessary(
    'the whole match that is passed to a replacer',
    [`export const f = (s: string) => s.replace(/b/, (all) => all«?.trim());`],
    typed,
  );

  silent(
    'without strictNullChecks',
    [
      `export function f(name?: string) { return name ? name.length : 0; }`,
      `export function f(name?: string) { return name!.length; }`,
      `export function f(name: string) { return name?.length ?? 0; }`,
      `export function f(n: number | null) { n = 1; return n.toFixed(); }`,
      `interface Props { size?: number } export function f({ size = 1 }: Props) { return size.toFixed(); }`,
      `interface U { a?: { b: number } } export function f(u: U) { if (u.a) [1].forEach(() => u.a.b); }`,
      `interface U { a?: { b: number } } export function f(u: U) { if (!u.a) u.a = { b: 1 }; return u.a.b; }`,
      `export function f() { const d: Date | null = new Date(); return d.getTime(); }`,
      `export function f(make: () => Date) { let d: Date | null = null; d = make(); return d.getTime(); }`,
      `declare function stop(): never; export function f(d?: Date) { if (!d) stop(); return d.getTime(); }`,
      `declare function sure(x: unknown): asserts x; export function f(d?: Date) { sure(d); return d.getTime(); }`,
    ],
    loose,
  );

  silent(
    'what TypeScript reports itself',
    [
      `export function f(name?: string) { return name.length; }`,
      `export function f(s: string) { return s.match(/x/)[0]; }`,
      `export function f<T extends Date>(list: T[]) { return list.find((d) => d).getTime(); }`,
      `export function f(s: string) { if (!s) console.log('empty'); return s.length; }`,
      `interface Cursor { find(test: (x: number) => boolean): { size: number } } export const f = (c: Cursor) => c.find((x) => x > 1).size;`,
    ],
    typed,
  );

  strong(
    'what TypeScript misses',
    [
      `export function f(rows: Date[]) { for (let i = 0; i <= rows.length; i++) «rows[i].getTime(); }`,
      `export function f(a: any) { if (!a) console.log('none'); return «a.b; }`,
      `export function f(t: Record<string, Date>, k: string) { const d = t[k]; if (!d) console.log(k); return «d.getTime(); }`,
      `export const f = () => «JSON.parse(localStorage.getItem('a')).b;`,
    ],
    typed,
  );

  strong('TypeScript without type information', [`function f(a?: A) { if (!a) log(); return («a as A).b; }`], untyped);

  silent(
    'what the author answers for',
    [
      `const id = s.match(/x/)![0];`,
      `const hit = rows.find((r) => r.on)!; hit.id;`,
      `(document.getElementById('a') as HTMLInputElement).value;`,
      `const { id } = event?.detail as Detail;`,
      `let ready!: () => void; ready();`,
      `declare const config: Config; config.port;`,
      `function f(name: string) { if (!name) log('empty'); return name.length; }`,
    ],
    untyped,
  );

  unnecessary(
    'a type that excludes nil',
    [
      `export const f = (s: string) => s«?.length;`,
      `export const f = (o: { n: number }) => o.n «?? 0;`,
      `export const f = (o: { m(): void }) => o.m«?.();`,
      `export function f(o: { list: number[] }) { o.list «??= []; }`,
      `export const f = (o: { a: { b: number } } | null) => o?.a«?.b;`,
      `export const f = (o?: { m(): string }) => o?.m()«?.length;`,
      `export const f = (o?: { a: { b: { c: 1 } } }) => o?.a.b«?.c;`,
      `export const f = (o: { a: number }) => o«?.a «?? 0;`,
      `export const f = (pair: [string, number]) => pair[0]«?.length;`,
      `export function f(pair: [string, number]) { const [name] = pair; return name«?.length; }`,
      `export function f({ name }: { name: string }) { return name«?.length; }`,
      `export function f(size = 1) { return size «?? 2; }`,
      `export function f(rows: Date[]) { for (const d of rows) d«?.getTime(); return rows.map((d) => d«?.getTime()); }`,
      `export const f = (s: string) => s.trim()«?.length;`,
      `export const f = <T>(rows: T[]) => rows«?.length;`,
      `export async function f(p: Promise<Date>) { return (await p)«?.getTime(); }`,
      `export class A { #at = new Date(); constructor(private s: string) {} f() { return this.#at«?.getTime() + this.s«?.length; } }`,
      `export class A { n = 1; f() { return this«?.n; } }`,
      `enum Size { S, M } export const f = (s: Size) => s «?? Size.M;`,
      `declare function isDate(x: unknown): x is Date; export const f = (d: Date | null) => isDate(d) && d«?.getTime();`,
      `export function f(d?: Date) { if (!d) return; return () => d«?.getTime(); }`,
    ],
    typed,
  );

  silent(
    'types that lie, or do not say',
    [
      `export const f = (rows: Date[], i: number) => rows[i]?.getTime() ?? 0;`,
      `export function f(rows: Date[]) { const first = rows[0]; const same = first; return same?.getTime(); }`,
      `export function f(rows: Date[]) { const [first] = rows; return first?.getTime(); }`,
      `export const f = ([first]: Date[]) => first?.getTime();`,
      `export function f(o: { rows: Date[] }) { const { rows: [first] } = o; return first?.getTime(); }`,
      `export const f = (t: [Date, ...Date[]]) => t[1]?.getTime();`,
      `export const f = (t: Record<string, Date>) => t.today?.getTime() ?? t['x']?.getTime();`,
      `export const f = ({ today }: Record<string, Date>) => today?.getTime();`,
      `export const f = (o?: { t: Record<string, { a: Date }> }) => o?.t.x?.a;`,
      `export function f(a: Date[], b: Date[], on: boolean) { const d = on ? a[0] : b[0]; return d?.getTime(); }`,
      `export function f(a: Date[]) { let d = new Date(); d = a[1]; return d?.getTime(); }`,
      `export const f = (s: string) => s[0]?.toUpperCase() ?? /(a)?/.exec(s)?.[1]?.length;`,
      `const first = (a: Date[]) => a[0]; export const f = () => first([])?.getTime();`,
      `export function f(a: Date[]) { const o = { d: a[0] }; return o.d?.getTime(); }`,
      `export class A { d: Date; constructor(a: Date[]) { this.d = a[0]; } f() { return this.d?.getTime(); } }`,
      `export const f = (a: any, u: unknown) => [a?.b, u ?? 1];`,
      `export const f = <T, K extends keyof T>(o: T, k: K) => o[k] ?? 1;`,
      `export const f = <T extends Date | null>(d: T) => d?.getTime();`,
      `export const f = (run: () => void) => run() ?? 1;`,
      `let at: Date; export const f = () => at?.getTime();`,
      `export class A { at!: Date; static one: A; f() { return [this.at?.getTime(), (A.one ??= this)]; } }`,
      `declare const BUILD: string; export const f = () => BUILD ?? 'dev';`,
      `export function f(o: { d: Date | null }, run: () => void) { if (o.d) { run(); return o.d?.getTime(); } }`,
      `export class A { d?: Date; async f() { this.d = new Date(); await 0; return this.d?.getTime(); } }`,
      `export function f(rows: Date[]) { let hit: Date | undefined; rows.forEach((d) => (hit = d)); return hit?.getTime(); }`,
      `export const f = () => [navigator.clipboard?.writeText('a'), window.matchMedia?.('x'), crypto?.randomUUID?.()];`,
      `export const f = (e: HTMLElement) => [e.requestFullscreen?.(), e.ownerDocument.fonts?.ready, [1].at?.(0)];`,
      `export function f() { const { clipboard } = navigator; return clipboard?.readText(); }`,
      `export const f = () => (document.getElementById('a') as HTMLInputElement)?.value;`,
      `export function f(text: string) { const c: { a: 1 } = JSON.parse(text); return [c?.a, (JSON.parse(text) as Date)?.getTime()]; }`,
      `export function f(text: string) { const c: { a: Date } = JSON.parse(text); return c.a?.getTime(); }`,
      `export function f() { const c = {} as { list: number[] }; c.list ??= []; }`,
      `export function f() { const o: { d?: Date } = { d: new Date() }; return o.d?.getTime(); }`,
      `export const f = (o?: { m<V>(v: V): V }, s?: string) => o?.m(s)?.length;`,
      `export const f = (o?: { a?: { b: 1 } }) => o?.a?.b;`,
    ],
    typed,
  );
});
