// What `nil-tsc` and the editor must both report. See cases.mjs for the marks.
import { IMPORT } from './cases.mjs';

const AFTER_WIDE_TEXT = `${IMPORT}\r\nconst é = '😀 名前';\tnil(user.rows[0].cells.length, é);\r\n'😀'; nil(/*2532*/user.rows[0].n += 1);`;

export const GUARD_CASES = {
  'drops members, keys, calls and new': `
    nil(user.profile.home.city); nil(user.rows[0].cells[1]); nil(user.greet('a').length); nil(new user.Maker(1).home.city);
    nil(user?.profile.home.city); nil((await user.load()).name);`,
  'drops in every form': `
    nil.must(user.profile.name); nil.probe(user.profile.name); nil.strict(user.profile.name, '');
    nil.using((value) => value === '', user.profile.name); nil.let(user.profile, user.pair[0], () => 1);
    nil.make(sure.profile.tags, []); nil.forward(user.greet('a'), () => 1); nil.scope(() => user.profile.name);`,
  'drops operands that propagate': `
    nil(user.profile.age * user.rows[0].n); nil(-user.profile.age); nil(user.profile.age + 1); nil(text + text);
    nil(user.profile.age >= 18); nil('city' in user.profile.home); nil(\`\${user.profile.age}\`);`,
  'drops owners of writes': `nil(user.profile.name = ''); nil(user.pair[0]++); nil(delete user.profile.age);`,
  'drops each operand of a selection': `nil((user.profile ?? user.profile).name); nil(user.key ? user.pair[0] : text.length);`,
  'drops subjects in parentheses and casts': `
    nil(((user.profile)).name); nil((user.data as Profile | null).name); nil((<Profile | null>user.data).name);
    nil((user.profile satisfies object | null).name); nil((user.wrap<string>)('a')); nil(( /* ) */ user ).profile);`,
  'drops spans of many lines': `
    nil(user
      .rows
      // A comment and a blank line.

      .at(0)
      .cells
      .at(0)
      .toFixed());`,

  'keeps a misspelt link': `nil(user.profile./*2339*/nickname.length); nil(user.profile./*2551*/names);`,
  'keeps a wrong argument': `nil(user.greet(/*2345*/1)); nil(new user.Maker(/*2345*/''));`,
  'keeps nil in an argument, key, callback or fallback': `
    nil(user.greet(/*2345*/text)); nil(user.greet(/*18048*/text.trim())); nil(user.rows[/*18048*/text.length]);
    nil(user.rows.map((row) => /*18048*/row.n)); nil(user.key, /*18047*/user.key);
    nil.must(user.key, /*18048*/text.trim()); nil.let(user.profile, (profile) => /*18047*/profile.home.city);`,
  'keeps an unchecked use of the result': `
    /*2532*/nil(user.profile.name).length; /*2722*/nil(user.greet)(''); const /*2322*/name: string = nil(user.profile.name);`,
  'keeps nil outside the macro': `nil(user.profile); /*18047*/user.profile;`,
  'keeps unknown': `nil(/*18046*/user.data.toString());`,
  'keeps nil under a local function named nil': `
    export function shadowed(nil: (value: unknown) => void) { nil(/*18047*/user.profile); }`,
  'keeps nil under an import of that name from elsewhere': {
    code: `// Not 'nil.macro'.\nconst nil = (value: unknown) => value;\nexport default nil(/*18047*/user.profile);`,
  },
  'tells apart diagnostics that start at one position': `
    nil(/*18048*/user.profile.age += 1); nil(/*2532*/user.rows[0].n++); nil(/*2532*/user.rows[0].cells[0].toFixed().at(0) in sure);
    nil.make(/*18047*/user.profile.home.city, '');`,
  'keeps nil in the root of nil.make': `nil.make(/*2722*/sure.load().then);`,
  'keeps an operator that is wrong without nil too': `nil(/*2362*/user.profile.name * 2); nil(delete /*2790*/user.profile.name);`,

  'drops a tag, and checks what follows': `
    typeOf(nil(user.tag\`\${1}\`.home.city)).is<string | undefined>();
    nil(user.tag\`\${/*2345*/''}\`); nil(user.tag\`\${1}\`./*2339*/nickname); nil(/*2349*/user.profile\`\`); /*2349*/sure.tag\`\${1}\`;`,
  'drops nil in the receiver of a method that declares this': `
    typeOf(nil(user.greet.call(null, 'a'))).is<string | undefined>();
    nil(user.greet.apply(null, ['a'])); nil(user.greet.bind(null, 'a')); nil(user.greet.call(null, /*2345*/1));`,

  'scope: drops in arguments and nested functions': `
    nil.scope(() => { user.greet(user.profile.name); user.rows.map((row) => row.n * 2); user.profile./*2339*/nickname; });`,
  'scope: keeps what it does not guard': `
    nil.scope(() => { let sum = 0; sum += /*18048*/user.profile.age; nil(user.greet(/*18048*/text.trim())); });`,
  'scope: drops iteration and spread': `
    nil.scope(async function* () {
      for (const tag of user.profile.tags) typeOf(tag).is<string>();
      for await (const profile of user.stream) typeOf(profile.name).is<string>();
      typeOf([...user.profile.tags]).is<string[]>();
      Math.max(...user.rows[0].cells);
      yield* user.profile.tags;
    });`,
  'scope: keeps what is not iterable, and wrong items': `
    nil.scope(() => {
      for (const each of /*2488*/user.profile);
      [.../*2488*/user.profile];
      Math.max(/*2345*/...user.profile.tags);
    });`,
  'scope: drops destructuring at any depth, with exact types': `
    nil.scope(() => {
      const { profile: { home: { city }, tags: [first, ...others], ...more }, pair: [count] } = user;
      typeOf([city, first, others, count, more.born] as const).is<readonly [string, string, string[], number, Date]>();
      const { profile } = user, { tags } = profile;
      tags.map((tag) => tag.length);
      const { rows }: User | null = user;
      const [{ n = 0 }] = rows;
      typeOf(n).is<number>();
      const [number, string] = text ? [1, ''] : null;
      typeOf([number, string] as const).is<readonly [number, string]>();
      const {} = user;
    });`,
  'scope: drops destructuring with a default': `
    nil.scope(() => { const { profile: { home: { city } = { city: '' } } } = user; typeOf(city).is<string>(); });`,
  'scope: drops destructuring in parameters': `
    const city = nil.scope(({ profile: { home: { city } } }: User | null) => city);
    typeOf(city(null)).is<string | undefined>();
    nil.scope(function ([count]: User['pair'], { name }: Profile | null = null) { name = name.trim(); return count + name; });
    nil.scope(() => user.rows.map(({ cells: [cell] }) => ({ cell: typeOf(cell).is<number>() })));`,
  'scope: drops destructuring in loops and assignments': `
    nil.scope(() => {
      let city: string, count: number, cell: number;
      for (const { cells: [first] } of user.rows) typeOf(first).is<number>();
      ({ profile: { home: { city } } } = user);
      [count] = user.pair;
      for ({ cells: [cell] } of user.rows) { cell.toFixed(); }
      return city + count;
    });`,
  'scope: keeps typos in and after a pattern': `
    nil.scope(({ profile: { /*2339*/nickname, home: { /*2339*/street, city } } }: User | null) => {
      const { pair: [, , /*2493*/third], rows } = user;
      const /*2488*/[first] = user.profile;
      let count: number;
      ({ name: /*2322*/count } = user.profile);
      return [city./*2339*/size, rows./*2339*/size];
    });`,
  'scope: keeps errors in imports beside a pattern': {
    code: `${IMPORT} import { lost } from /*2307*/'./nowhere';\nnil.scope(() => { const { key } = user; return lost; });`,
  },
  'scope: keeps a pattern whose names a later default reads': `
    nil.scope(({ /*2339*/name }: Profile | null, greeting = name) => greeting);`,
  'keeps destructuring and spread outside a scope': `
    nil.scope(() => { const { key } = user; });
    const { /*2339*/key } = user; nil([.../*2488*/sure.pair]);`,

  'follows renamed imports': {
    code: `import maybe, { nil as safe, type Probe } from 'nil.macro';\nmaybe(user.profile.name); safe.must(user.key);`,
  },
  'reads TSX': {
    extension: 'tsx',
    code: `${IMPORT}
      declare const React: unknown, Card: (props: { name?: string }) => null;
      <Card name={nil(user.profile.name)} />; <Card name={/*18047*/user.key} />;`,
  },
  'reads decorators': `
    declare const tracked: (...args: unknown[]) => void;
    export @tracked class Panel { @tracked accessor name = nil(user.profile.name); }`,
  'reads checked JavaScript': {
    extension: 'cjs',
    code: `const nil = require('nil.macro');
      nil(/** @type {Profile | null} */ (user.data).home.city); nil(user.profile./*2339*/nickname);
      nil.scope(() => { const { profile: { name } } = user; return [...user.pair, name./*2339*/size]; });`,
  },
  'reads JSDoc for a pattern in parameters': {
    extension: 'mjs',
    code: `${IMPORT}
      nil.scope(
        /**
         * @param {number} count
         * @param {{ home: { city: string } | null } | null} [profile]
         */
        (count, { home: { city } }) => city.repeat(count)./*2339*/size,
      );`,
  },
  'reads CRLF and wide characters': { code: AFTER_WIDE_TEXT },
  'reads a byte-order mark': {
    code: `${IMPORT} nil(user.profile.name); /*18047*/user.key;`,
    encode: (code) => `\uFEFF${code}`,
  },
  'reads UTF-16': { code: AFTER_WIDE_TEXT, encode: (code) => Buffer.from(`\uFEFF${code}`, 'utf16le') },

  'drops nothing in a file that misuses the macro, and says so': `
    nil(/*18047*/user.profile); export const stored = /*100001*/nil;`,
  'drops nothing in a file that Babel cannot parse, and says so': `
    nil(/*18047*/user.profile);
    // @ts-expect-error TypeScript parses this, and objects only when it checks it.
    export class Both extends Date/*100001*/, Array {}`,
  'takes a file in which an imported type and a value share a name': `
    import { Probe, Scoped } from 'nil.macro';
    export function Probe(probe: Probe<string> | null) { return nil(probe.value); }
    const Scoped = (scoped: Scoped<1>) => scoped;
    export const read = nil.scope(({ name }: Profile | null) => name);
    /*18047*/user.key;`,
  'takes a file with an error that the author expects': `
    nil(user.profile);
    // @ts-expect-error
    1 = 2;`,
};
