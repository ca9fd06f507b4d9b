import { expect } from 'chai';
import { RECOMMENDED_REPORTS, reportsOf } from './support/lint.mjs';
import { useProject } from './support/project.mjs';
import { documentedFiles } from './support/setup-page.mjs';
import { ESBUILD, ESLINT, ROLLUP, TYPESCRIPT, VITE, WEBPACK } from './support/tools.mjs';
import { MACRO, PLUGIN } from './support/workspace.mjs';

const tsconfig = (include, options) => ({
  'tsconfig.json': {
    compilerOptions: { strict: true, noEmit: true, module: 'nodenext', lib: ['es2022'], ...options },
    include,
  },
});

describe('TypeScript 6', () => {
  const project = useProject(MACRO, PLUGIN, TYPESCRIPT, ESLINT, 'typescript-eslint@8.76.0');

  before(() => project.addFixture('typed'));

  for (const [module, extension] of [
    ['nodenext', 'mts'],
    ['nodenext', 'cts'],
    ['preserve', 'ts'],
  ]) {
    it(`checks the declarations themselves, from a .${extension} file with module '${module}'`, () => {
      const file = `consumer.${extension}`;
      project.write({ ...tsconfig([file], { module }), [file]: project.read('uses.mts') });
      project.run('tsc');
    });
  }

  it('runs nil-tsc, which drops the reports on guarded links and keeps the others', () => {
    const guarded = `import nil from 'nil.macro';
      declare const user: { address?: { city: string } };
      export const city: string = nil(user.address.city, 'unknown');\n`;
    project.write({ ...tsconfig(['city.ts']), 'city.ts': guarded });
    expect(project.fail('tsc')).to.match(/^city\.ts\(3,\d+\): error TS18048/);
    project.run('nil-tsc');

    project.write({ 'city.ts': `${guarded}user.address.city;` });
    expect(project.fail('nil-tsc').trim()).to.match(/^city\.ts\(4,1\): error TS18048[^\n]*$/);
  });

  it('gives the rules types with the documented config', () => {
    project.write({
      ...tsconfig(['src'], { strict: false }),
      ...documentedFiles('With typescript-eslint'),
      'src/user.ts': "import type { User } from './types.js';\nexport const size = (user: User) => user.name.length;",
      'src/types.ts': 'export interface User { name?: string }',
    });
    expect(reportsOf(project, 'src')).to.deep.equal(['user.ts:2 nil/require-safe-navigation']);
  });
});

describe('TypeScript 7', () => {
  const bundlers = [ESBUILD, ROLLUP, VITE, WEBPACK, '@types/node@20.19.43'];
  const project = useProject(MACRO, PLUGIN, 'typescript@7.1.2', ESLINT, ...bundlers);

  it('does not get in the way of the lint rules', () => {
    project.addFixture('lint', 'src');
    project.write(documentedFiles('ESLint 9 and 10'));
    expect(reportsOf(project, 'src')).to.deep.equal(RECOMMENDED_REPORTS);
  });

  it('accepts the macro, and each plugin in the config of its tool', () => {
    project.addFixture('typed');
    project.write(tsconfig(['*.mts'], { skipLibCheck: true, lib: ['esnext', 'dom'], types: ['node'] }));
    project.run('tsc');
  });
});
