// The rules under other parsers, in another linter, and beside typescript-eslint's.
import { expect } from 'chai';
import { markedReports, RECOMMENDED_REPORTS, reportsOf } from './support/lint.mjs';
import { useProject } from './support/project.mjs';
import { documentedFiles } from './support/setup-page.mjs';
import { ESLINT, TYPESCRIPT } from './support/tools.mjs';
import { MACRO, PLUGIN } from './support/workspace.mjs';

const PARSERS = [
  'typescript-eslint@8.76.0',
  'vue-eslint-parser@10.5.1',
  'svelte-eslint-parser@1.13.0',
  'svelte@5.61.1',
];

describe('the documented recipe', () => {
  const project = useProject(MACRO, PLUGIN, ESLINT, TYPESCRIPT, 'oxlint@1.98.0', ...PARSERS);

  for (const [heading, file] of [
    ['Vue', 'Order.vue'],
    ['Svelte', 'Order.svelte'],
  ]) {
    it(`for ${heading} reports on a component`, () => {
      project.addFixture('templates', 'templates');
      project.write(documentedFiles(heading));
      expect(reportsOf(project, '--max-warnings 0 templates')).to.deep.equal(markedReports(`templates/${file}`));
    });
  }

  it('for oxlint gives the reports of `recommended`', () => {
    project.addFixture('lint', 'lint');
    project.write(documentedFiles('oxlint'));
    project.fail('oxlint --format json lint > reports.json');
    const reports = JSON.parse(project.read('reports.json')).diagnostics.flatMap(({ code, filename, labels }) => {
      const [, rule] = /^nil\((.*)\)$/.exec(code) ?? [];
      return rule ? [`${filename.replace('lint/', '')}:${labels[0].span.line} nil/${rule}`] : [];
    });
    expect(reports).to.have.members(RECOMMENDED_REPORTS);
  });

  it('for typescript-eslint turns off the rules that misread the macro', () => {
    const config = (extra) => `
      import tseslint from 'typescript-eslint';
      import macro from './nil-macro.config.js';
      export default [
        ...tseslint.configs.strictTypeChecked,
        { languageOptions: { parserOptions: { projectService: true } } },
        ${extra}
      ];`;
    project.write({
      ...documentedFiles('Beside its rules'),
      'tsconfig.json': { compilerOptions: { strict: true, module: 'nodenext' }, include: ['typed'] },
      'typed/use.ts': `import nil from 'nil.macro';
        declare const user: { name: string; save(): void };
        nil(user.save());
        export const size = nil(user.name.length ?? 0);`,
      'eslint.config.js': config(''),
    });
    expect(reportsOf(project, 'typed')).to.deep.equal([
      'use.ts:3 @typescript-eslint/no-confusing-void-expression',
      'use.ts:4 @typescript-eslint/no-unnecessary-condition',
    ]);
    project.write({ 'eslint.config.js': config('macro') });
    project.run('eslint typed');
  });
});
