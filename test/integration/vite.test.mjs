import { expect } from 'chai';
import { useBrowser } from './support/browser.mjs';
import { expectMisuseReport, FORM_RESULTS, MISUSE } from './support/expectations.mjs';
import { useProject } from './support/project.mjs';
import { documentedFiles, documentedScript } from './support/setup-page.mjs';
import { SVELTE, VITE, VUE } from './support/tools.mjs';
import { MACRO } from './support/workspace.mjs';

const DEPENDENCY = {
  'node_modules/uses-nil/package.json': { name: 'uses-nil', version: '1.0.0', type: 'module', main: 'index.js' },
  'node_modules/uses-nil/index.js':
    "import nil from 'nil.macro'; export const orDefault = (settings) => nil(settings.name, 'dependency');",
};

describe('Vite in a browser', () => {
  const open = useBrowser();

  const expectWorkingPage = (address) =>
    open(address, async (page) => {
      const outcome = await page.waitForFunction('window.outcome');
      expect(await outcome.jsonValue()).to.deep.equal({
        results: FORM_RESULTS,
        inlineScript: 'inline',
        dependency: 'dependency',
        worker: 'worker',
        rawFirstLine: "import nil from 'nil.macro';",
      });
    });

  // Vite 8 pre-bundles with Rolldown, and Vite 7 with esbuild.
  for (const vite of [VITE, 'vite@7.3.8']) {
    describe(vite, () => {
      const project = useProject(MACRO, vite);

      before(() => {
        project.addFixture('vite-app');
        project.addFixture('app', 'src');
        project.write({ ...documentedFiles('Vite'), ...DEPENDENCY });
      });

      it('builds modules, inline scripts, workers and dependencies', async () => {
        project.run(documentedScript('Vite'));
        await project.serve('vite preview', expectWorkingPage);
      });

      it('serves them in development, and finds every dependency in its first scan', async () => {
        const log = await project.serve('vite', expectWorkingPage);
        expect(log).not.to.match(/error|fail|warn|deprecated|new dependencies/i);
        const { optimized } = JSON.parse(project.read('node_modules/.vite/deps/_metadata.json'));
        expect(optimized).to.have.all.keys('uses-nil');
      });

      it('reports a misuse in development, and serves the file once it is mended', async () => {
        project.write({ 'misuse.js': MISUSE });
        const log = await project.serve('vite', async (address) => {
          expect((await fetch(`${address}misuse.js`)).status).to.equal(500);
          project.write({ 'misuse.js': MISUSE.replace('nil.maybe', 'nil') });
          expect(await (await fetch(`${address}misuse.js`)).text()).to.include('=== null');
        });
        expectMisuseReport(log);
      });
    });
  }

  describe('Vue and Svelte', () => {
    const project = useProject(MACRO, VITE, ...VUE, ...SVELTE);

    before(() => {
      project.addFixture('components');
      project.write(documentedFiles('Vue and Svelte'));
    });

    const expectComponents = (address) =>
      open(address, async (page) => {
        const buttons = page.locator('button');
        const shown = (name) => [...Array(2).fill(`${name}, user.profile, NOTHING, nil(is.text)`), `${name}, run 1`];
        await buttons.nth(2).waitFor();
        expect(await buttons.allInnerTexts()).to.deep.equal(shown('anonymous'));
        for (const button of await buttons.all()) await button.click();
        expect(await buttons.allInnerTexts()).to.deep.equal(shown('Ada'));
        expect(await page.locator('output').innerText()).to.equal('6');
      });

    it('shows and updates components in development', async () => {
      const log = await project.serve('vite', expectComponents);
      expect(log).not.to.match(/error|fail|deprecated|new dependencies/i);
    });

    it('shows and updates them from a build', async () => {
      project.run('vite build');
      await project.serve('vite preview', expectComponents);
    });

    it('stops on a use in a template, in development and in a build', async () => {
      const card = project.read('Card.vue');
      project.write({ 'Card.vue': card.replace('{{ name }}', '{{ nil(user.profile.name) }}') });
      const log = await project.serve('vite', async (address) => {
        expect((await fetch(`${address}Card.vue`)).status).to.equal(500);
      });
      for (const report of [log, project.fail('vite build')]) {
        expect(report).to.include('Card.vue').and.include('and not in its template');
      }
    });
  });

  describe('examples/vite-react', () => {
    const project = useProject();

    before('install', () => {
      project.addFromCheckout('examples/vite-react');
      project.run('npm install');
    });

    const expectOrders = (address) =>
      open(address, async (page) => {
        await page.waitForSelector('tbody tr');
        const rows = await page.locator('tbody tr').all();
        expect(await Promise.all(rows.map((row) => row.locator('td').allInnerTexts()))).to.deep.equal([
          ['1001', 'Ada Lovelace', '£37.50', 'London'],
          ['1002', 'Guest', '£18.00', 'order.customer is null'],
          ['1003', 'Guest', 'Not priced', 'order.customer.address is undefined'],
          ['1004', 'Alan Turing', '£0.00', 'Wilmslow'],
        ]);
      });

    it('shows incomplete orders in development', () => project.serve('npm run dev', expectOrders));

    it('shows them from a production build', async () => {
      project.run('npm run build');
      await project.serve('npm run preview', expectOrders);
    });
  });
});
