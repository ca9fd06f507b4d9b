// A case is a file in which a comment such as /*2339*/ stands just before each error that must remain.
import { expect } from 'chai';
import { errorsIn, Project, tsconfig, TYPESCRIPT } from './project.mjs';

export const IMPORT = "import nil from 'nil.macro';";

const MODEL = `
declare enum Role { Guest, Admin }
interface Profile { name: string; age?: number; born: Date; role: Role; tags?: string[]; home: { city: string } | null }
interface User {
  profile: Profile | null;
  key?: 'name';
  pair?: [number, string];
  rows: ({ cells?: number[]; n?: number } | undefined)[];
  shape?: { kind: 'dot' } | { kind: 'box'; side: number };
  greet?: (name: string) => string;
  load?(): Promise<Profile | null>;
  parse?: { (text: string): number; (text: string[]): number[] };
  wrap?<Item>(item: Item): Item[];
  tag?: (strings: TemplateStringsArray, count: number) => Profile | null;
  Maker?: new (size: number) => Profile;
  stream?: AsyncIterable<Profile | null>;
  data: unknown;
}
declare const user: User | null;
declare const sure: User;
declare const text: string | undefined;

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** \`typeOf(value).is<Type>()\` compiles only if that is exactly the value's type. */
declare function typeOf<Actual>(value: Actual): { is<Type>(...wrong: Same<Actual, Type> extends true ? [] : [Actual]): void };
`;

/** @param cases By title: code that follows the macro's import, or a whole file as `{ extension, code, encode? }`. */
export function toFiles(cases) {
  return Object.entries(cases).map(([title, given], index) => {
    const { extension = 'ts', code = `${IMPORT}\n${given}`, encode = String } = given;
    const name = `case${index}.${extension}`;
    return { title, name, content: encode(code), expected: markedErrors(name, code) };
  });
}

export function projectOf(typescript, files, options) {
  return new Project(typescript, {
    'tsconfig.json': tsconfig({ noEmit: true, checkJs: true, jsx: 'preserve', ...options }),
    'model.d.ts': MODEL,
    ...Object.fromEntries(files.map(({ name, content }) => [name, content])),
  });
}

/** Declares a test for each case on each TypeScript. One run of `nil-tsc` checks all cases. */
export function checkCases(subject, cases, options) {
  const files = toFiles(cases);
  for (const [version, typescript] of Object.entries(TYPESCRIPT)) {
    describe(`${subject} (TypeScript ${version})`, () => {
      let result;
      before(() => (result = projectOf(typescript, files, options).nilTsc()));

      it('prints nothing but errors in the cases, and fails if there are any', () => {
        expect(result.stderr).to.equal('');
        expect(result.stdout.split('\n').filter((line) => !/^(case\d| |$)/.test(line))).to.eql([]);
        expect(result.status !== 0).to.equal(files.some(({ expected }) => expected.length > 0));
      });
      for (const { title, name, expected } of files) {
        it(title, () => {
          const printed = result.stdout.split('\n').filter((line) => line.startsWith(`${name}(`));
          expect(errorsIn(printed.join('\n')), printed.join('\n')).to.have.members(expected);
        });
      }
    });
  }
}

function markedErrors(name, code) {
  return code
    .split('\n')
    .flatMap((line, index) =>
      [...line.matchAll(/\/\*([\d ]+)\*\//g)].flatMap((mark) =>
        mark[1].split(' ').map((error) => `${name}:${index + 1}:${mark.index + mark[0].length + 1} ${error}`),
      ),
    );
}
