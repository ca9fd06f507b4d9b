// Set SOURCES to a folder to try its files in place of those that the packages ship.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect } from 'chai';
import { expectOnlyOwnText, withOneUse } from './support/one-use.mjs';
import { useProject } from './support/project.mjs';
import { ROLLUP } from './support/tools.mjs';
import { MACRO } from './support/workspace.mjs';

const SHIPPED = ['rxjs/src', '@tanstack/react-router/src', '@tanstack/router-core/src', 'ajv/lib', 'mongodb/src'];

function sourcesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /(?<!\.d)\.tsx?$/.test(entry.name))
    .map((entry) => path.join(entry.parentPath, entry.name));
}

describe('real TypeScript and TSX files, each with one use', () => {
  const project = useProject(
    MACRO,
    ROLLUP,
    'rxjs@7.8.2',
    '@tanstack/react-router@1.171.0',
    'ajv@8.20.0',
    'mongodb@6.12.0',
  );

  for (const output of ['ternary', 'native']) {
    it(`keep all their other text through the Rollup plugin (${output})`, async () => {
      const folders = process.env.SOURCES
        ? [process.env.SOURCES]
        : SHIPPED.map((name) => project.path(`node_modules/${name}`));
      const given = folders.flatMap(sourcesIn).map((file) => [file, withOneUse(file, readFileSync(file, 'utf8'))]);
      const sources = new Map(given.filter(([, source]) => source));

      const edited = new Map();
      const files = {
        name: 'files',
        resolveId: (id) => id,
        load: (id) => sources.get(id),
        transform: (code, id) => (edited.set(id, code), 'export default 1;'),
      };
      const require = createRequire(project.path('package.json'));
      const plugins = [require('nil.macro/rollup')({ output }), files];
      await (await require('rollup').rollup({ input: [...sources.keys()], plugins })).close();

      const withJsx = [...sources.keys()].filter((file) => file.endsWith('x'));
      if (process.env.SOURCES) console.log(`${sources.size} files, ${withJsx.length} of them TSX`);
      expect(sources.size).to.be.above(300);
      expect(withJsx).to.have.length.above(20);
      for (const [file, source] of sources) expectOnlyOwnText(file, source, edited.get(file));
    });
  }
});
