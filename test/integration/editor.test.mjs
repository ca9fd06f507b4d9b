import { expect } from 'chai';
import { Server } from '../../packages/macro/test/typescript/support/tsserver.mjs';
import { useProject } from './support/project.mjs';
import { documentedFiles } from './support/setup-page.mjs';
import { MACRO } from './support/workspace.mjs';

// 5.0 is the oldest that we support, and takes no plugin name with a subpath.
for (const version of ['5.0.4', '6.0.3']) {
  describe(`the editor plugin, installed beside TypeScript ${version}`, () => {
    const project = useProject(MACRO, `typescript@${version}`);

    it('loads from the line in tsconfig.json, and agrees with nil-tsc', async () => {
      const { plugins } = JSON.parse(documentedFiles('Type checks')['tsconfig.json']).compilerOptions;
      project.write({
        'tsconfig.json': {
          compilerOptions: { strict: true, noEmit: true, module: 'node16', plugins },
        },
        'size.ts': `import nil from 'nil.macro'; declare const text: string | null;
nil(text.length); nil.scope(() => { const { length } = text; return length; });
text.length;`,
      });
      expect(project.fail('nil-tsc').trim()).to.equal("size.ts(3,1): error TS18047: 'text' is possibly 'null'.");

      const server = new Server(project);
      try {
        server.send('open', 'size.ts');
        expect(await server.errors('size.ts')).to.eql(['size.ts:3:1 18047']);
      } finally {
        server.stop();
      }
    });
  });
}
