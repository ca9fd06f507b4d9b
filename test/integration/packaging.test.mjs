import path from 'node:path';
import { expect } from 'chai';
import { useProject } from './support/project.mjs';
import { CHECK, MACRO, PLUGIN } from './support/workspace.mjs';

describe('the tarballs', () => {
  const project = useProject('publint@0.3.25', '@arethetypeswrong/cli@0.18.5');

  for (const tarball of [CHECK, MACRO, PLUGIN]) {
    describe(path.basename(tarball), () => {
      it('passes publint', () => void project.run(`publint --strict "${tarball}"`));

      // nil-check is only a command, with nothing to import.
      if (tarball !== CHECK)
        it('passes arethetypeswrong', () => void project.run(`attw --no-definitely-typed "${tarball}"`));

      it('holds a README, the licence and built files only', () => {
        const files = project.run(`tar -tzf "${tarball}"`).trim().split('\n');
        expect(files.filter((file) => !/^package\/(bin|dist)\//.test(file))).to.have.members([
          'package/LICENSE',
          'package/README.md',
          'package/package.json',
        ]);
      });
    });
  }
});
