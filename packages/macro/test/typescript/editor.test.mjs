import { expect } from 'chai';
import { IMPORT, projectOf, toFiles } from './support/cases.mjs';
import { GUARD_CASES } from './support/guard-cases.mjs';
import { Project, tsconfig, TYPESCRIPT } from './support/project.mjs';
import { describeErrors, Server } from './support/tsserver.mjs';

const PLUGIN = { plugins: [{ name: 'nil.macro' }] };

for (const version of [5, 6]) {
  describe(`the editor plugin (TypeScript ${version})`, () => {
    const files = toFiles(GUARD_CASES);
    const guarded = `${IMPORT}\nnil(user.profile.name);\n\nnil(user.rows[0].n);\n`;
    const extras = [
      { name: 'edited.ts', content: guarded },
      { name: 'broken.ts', content: guarded },
      { name: 'long.ts', content: `${guarded}user.key;\n${'nil(user.key);\n'.repeat(600)}` },
    ];
    let server;
    before(() => (server = new Server(projectOf(TYPESCRIPT[version], [...files, ...extras], PLUGIN))));
    after(() => server.stop());

    for (const { title, name, expected } of files) {
      it(title, async () => {
        server.send('open', name);
        expect(await server.errors(name)).to.have.members(expected);
      });
    }

    it('follows edits that are not saved', async () => {
      server.send('open', 'edited.ts');
      expect(await server.errors('edited.ts')).to.eql([]);
      server.type('edited.ts', 2, 1, 'user.key; nil(user.pair[0]); ');
      expect(await server.errors('edited.ts')).to.eql(['edited.ts:2:1 18047']);
    });

    it('keeps the rest of a file quiet while a line is half typed', async () => {
      server.send('open', 'broken.ts');
      expect(await server.errors('broken.ts')).to.eql([]);
      server.type('broken.ts', 3, 1, 'user.key; sure.;');
      expect(await server.errors('broken.ts')).to.eql(['broken.ts:3:1 18047']);
    });

    it('sifts the first report on the visible part of a long file', async () => {
      server.send('open', 'long.ts');
      const ranges = [{ startLine: 1, startOffset: 1, endLine: 20, endOffset: 1 }];
      server.send('geterr', 'long.ts', { delay: 0, files: [{ file: server.project.path('long.ts'), ranges }] });
      const { body } = await server.next(({ event }) => event === 'regionSemanticDiag');
      expect(describeErrors('long.ts', body.diagnostics)).to.eql(['long.ts:5:1 18047']);
    });

    it('shows the type and the documentation of a form', async () => {
      server.send('open', 'edited.ts', { fileContent: `${IMPORT}\nnil.must(user.profile.born);` });
      const { displayString, documentation } = await server.ask('quickinfo', 'edited.ts', { line: 2, offset: 5 });
      expect(displayString).to.match(/\): Date$/);
      expect(documentation).to.include('throws a `TypeError`');
    });

    it('checks a pattern against a reference that is not built, beside two copies of a package', async () => {
      const copy = (folder) => ({
        [`${folder}/node_modules/twice/package.json`]: { name: 'twice', version: '1.0.0' },
        [`${folder}/node_modules/twice/index.d.ts`]: 'export type Name = string;',
      });
      const other = new Server(
        new Project(TYPESCRIPT[version], {
          ...copy('lib'),
          ...copy('app'),
          'lib/tsconfig.json': tsconfig({ composite: true, outDir: 'out' }),
          'lib/a.ts': "import type { Name } from 'twice';\nexport declare const user: { name: Name } | null;",
          'app/tsconfig.json': tsconfig(PLUGIN, { references: [{ path: '../lib' }] }),
          'app/b.ts': `${IMPORT} import type {} from 'twice'; import { user } from '../lib/a';
nil.scope(() => { const { name } = user; return name.size; });`,
        }),
      );
      try {
        other.send('open', 'app/b.ts');
        expect(await other.errors('app/b.ts')).to.eql(['app/b.ts:2:54 2339']);
      } finally {
        other.stop();
      }
    });
  });
}
