import { expect } from 'chai';
import { run } from '../support/compile.mjs';
import { checkCases } from './support/cases.mjs';
import { Project, tsconfig, TYPESCRIPT } from './support/project.mjs';

checkCases('result types', {
  'nil keeps the type of the end': `
    typeOf(nil(user.profile.name)).is<string | undefined>();
    typeOf(nil(user.profile)).is<Profile | null | undefined>();
    typeOf(nil(user.profile.born)).is<Date | undefined>();
    typeOf(nil(user.profile.role)).is<Role | undefined>();
    typeOf(nil(user.pair)).is<[number, string] | undefined>();
    typeOf(nil(user.pair[1])).is<string | undefined>();
    typeOf(nil(user.shape.kind)).is<'dot' | 'box' | undefined>();
    typeOf(nil(user.profile.age * 2)).is<number | undefined>();`,
  'nil follows overloads, generics and promises': `
    typeOf(nil(user.parse(''))).is<number | undefined>();
    typeOf(nil(user.parse(['']))).is<number[] | undefined>();
    typeOf(nil(user.wrap(new Date()))).is<Date[] | undefined>();
    typeOf(nil(user.load())).is<Promise<Profile | null> | undefined>();
    typeOf(nil((await user.load()).born)).is<Date | undefined>();
    export function first<Item>(page: { items?: Item[] } | null) {
      typeOf(nil(page.items[0])).is<Item | undefined>();
      typeOf(nil.must(page.items[0])).is<NonNullable<Item>>();
    }`,
  'a fallback replaces nil': `
    typeOf(nil(user.profile.name, '')).is<string>();
    typeOf(nil(user.profile.name, null)).is<string | null>();
    typeOf(nil(user.profile.name, text)).is<string | undefined>();
    typeOf(nil(user.profile.born, text!)).is<Date | string>();
    typeOf(nil(user.profile.role, Role.Guest)).is<Role>();
    const kind = nil(user.shape.kind, 'none');
    typeOf<typeof kind>(kind).is<'dot' | 'box' | 'none'>();`,
  'a fallback takes its type from the chain': `
    typeOf(nil(user.profile.tags, [])).is<string[]>();
    typeOf(nil(user.pair, [0, ''])).is<[number, string]>();
    typeOf(nil(user.greet, (name) => name.trim())).is<(name: string) => string>();`,
  must: `
    typeOf(nil.must(user.profile)).is<Profile>();
    typeOf(nil.must(user.profile.age, 'no age')).is<number>();
    nil.must(user.profile, /*2345*/404);`,
  probe: `
    import type { Probe } from 'nil.macro';
    const age = nil.probe(user.profile.age);
    typeOf(age).is<Probe<number>>();
    if (age.found) typeOf(age.value).is<number>();
    else typeOf([age.at, age.value] as const).is<readonly [string, null | undefined]>();
    age./*2339*/at;`,
  strict: `
    typeOf(nil.strict(user.profile.home)).is<{ city: string } | null | undefined>();
    typeOf(nil.strict(user.profile.tags, [])).is<string[]>();
    typeOf(nil.strict(user.profile.age, null)).is<number | null>();`,
  using: `
    const isBlank = (value: unknown) => value === '';
    typeOf(nil.using(isBlank, user.profile.name)).is<string | undefined>();
    typeOf(nil.using(Number.isNaN, user.profile.tags, [])).is<string[]>();
    typeOf(nil.using((value) => value === 0, user.profile.age, null)).is<number | null>();
    nil.using(/*2345*/(value: string) => value.trim() === '', user.profile.name);`,
  let: `
    typeOf(nil.let(user.profile, (profile) => profile.born)).is<Date | undefined>();
    typeOf(nil.let(user.profile.age, user.pair, (age, pair) => [age, pair] as const)).is<readonly [number, [number, string]] | undefined>();
    typeOf(nil.let(text, parseFloat)).is<number | undefined>();
    typeOf(nil.let(user.profile, async ({ role }) => role)).is<Promise<Role> | undefined>();
    nil.let(user.profile.age, /*2345*/parseFloat);`,
  make: `
    typeOf(nil.make(sure.profile.tags, [])).is<string[]>();
    typeOf(nil.make(sure.profile.home)).is<{ city: string }>();
    typeOf(nil.make(sure.profile.home.city = text!)).is<string>();
    nil.make(sure.profile.tags, /*2345*/0);`,
  forward: `
    import type { ForwardStep } from 'nil.macro';
    typeOf(nil.forward(user.greet(''), () => new Date())).is<string | Date>();
    typeOf(nil.forward(user.profile.age, ([step]) => step)).is<number | undefined | ForwardStep>();
    nil.forward(user.profile, (steps, owner) => typeOf(owner).is<unknown>());`,
  'scope keeps the parameters, and adds undefined to what may break': `
    typeOf(nil.scope((user: User | null) => user.profile.name)).is<(user: User | null) => string | undefined>();
    typeOf(nil.scope(async () => user.profile.born)).is<() => Promise<Date | undefined>>();
    typeOf(nil.scope(function* () { yield user.profile.role; })).is<() => Generator<Role | undefined, void, unknown>>();
    typeOf(nil.scope(async function* () { yield text; return 1 + 1; })).is<() => AsyncGenerator<string | undefined, number | undefined, unknown>>();
    typeOf(nil.scope(() => { user.greet(''); })).is<() => void>();
    typeOf(nil.scope(async () => { await user.load(); })).is<() => Promise<void>>();
    typeOf(nil.scope((count = 1) => count)()).is<number | undefined>();`,
  'scope keeps this, type parameters and the types that its place gives': `
    const name = nil.scope(function (this: User) { return this.profile.name; });
    typeOf(name.call(sure)).is<string | undefined>();
    /*2684*/name();
    const first = nil.scope(<Item,>(items: Item[] | null) => items[0]);
    typeOf(first([new Date()])).is<Date | undefined>();
    typeOf(sure.rows.map(nil.scope((row) => row.cells.length))).is<(number | undefined)[]>();`,
});

describe('the declarations', () => {
  const USE = `
    declare const user: { name?: string } | null;
    const step: ForwardStep = { path: [] };
    export const probe = nil.probe(user!.name);
    export const name: string = nil(user!.name, String(step.path)) + named.must(user!.name);
    // @ts-expect-error The result is not any.
    export const wrong: number = nil(user!.name);`;
  const IMPORTS = `import nil, { nil as named, type ForwardStep } from 'nil.macro';${USE}`;
  const REQUIRES = `import nil = require('nil.macro'); const named = nil.nil; type ForwardStep = nil.ForwardStep;${USE}`;
  const RESOLUTIONS = {
    node16: [{ module: 'node16' }, { 'a.mts': IMPORTS, 'b.cts': IMPORTS, 'c.cts': REQUIRES }],
    bundler: [{ module: 'preserve' }, { 'a.ts': IMPORTS, 'b.ts': REQUIRES }],
    node10: [
      { module: 'commonjs', moduleResolution: 'node10' },
      { 'a.ts': IMPORTS, 'b.ts': REQUIRES },
    ],
  };

  for (const [version, typescript] of Object.entries(TYPESCRIPT)) {
    for (const [resolution, [options, files]] of Object.entries(RESOLUTIONS)) {
      // TypeScript 6 deprecates node10, and 7 no longer has it.
      if (resolution === 'node10' && version === '7') continue;
      it(`work with plain tsc ${version} under ${resolution}, and load no other package`, () => {
        const config = tsconfig({
          ...options,
          declaration: true,
          ...(version === '6' && { ignoreDeprecations: '6.0' }),
        });
        const { status, stdout } = new Project(typescript, { 'tsconfig.json': config, ...files }).tsc('--listFiles');
        expect(status, stdout).to.equal(0);
        expect(stdout).to.include('dist/types.d.ts').and.not.include('babel');
      });
    }
  }

  it('stand for code that still guards when it is written with !', () => {
    const typescript = { filename: 'input.ts', presets: ['@babel/preset-typescript'] };
    expect(run('return nil(user!.profile!.name, "nobody");', { user: { profile: null } }, typescript)).to.equal(
      'nobody',
    );
  });
});
