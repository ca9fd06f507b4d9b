import { expect } from 'chai';
import { expectMisuseReport, MISUSE } from './support/expectations.mjs';
import { useProject } from './support/project.mjs';
import { documentedFiles, documentedScript } from './support/setup-page.mjs';
import { TYPESCRIPT } from './support/tools.mjs';
import { MACRO } from './support/workspace.mjs';

const PAGE = '<main><h1>server: anonymous</h1><p>client: anonymous</p></main>';

describe('Next.js', () => {
  const react = ['react@19.3.1', 'react-dom@19.3.1', '@types/react@19.3.4'];
  const project = useProject(MACRO, 'next@16.5.2', ...react, TYPESCRIPT, '@types/node@20.19.43');

  beforeEach(() => {
    const { 'package.json': scripts, ...config } = documentedFiles('Next.js');
    project.remove('app');
    project.addFixture('next');
    project.write({
      ...config,
      'package.json': { ...JSON.parse(project.read('package.json')), ...JSON.parse(scripts) },
    });
  });

  function expectBuiltPage() {
    expect(project.read('.next/server/app/index.html')).to.include(PAGE);
    const forBrowsers = project.run("grep -rl 'client: anonymous' .next/static").trim().split('\n');
    for (const file of forBrowsers) expect(project.read(file)).to.match(/null==.*\.profile\)/);
    project.fail('grep -r nil.macro .next/static');
  }

  it('builds server and client components with Turbopack', () => {
    expect(project.run(documentedScript('Next.js'))).to.include('(Turbopack)');
    expectBuiltPage();
  });

  it("builds them with webpack, beside the project's own webpack config", () => {
    project.write({
      'next.config.ts': `import type { NextConfig } from 'next';
        import withNil from 'nil.macro/next';
        const config: NextConfig = { typescript: { ignoreBuildErrors: true }, webpack: (own) => (console.log('own config'), own) };
        export default withNil(async () => config) satisfies () => Promise<NextConfig>;`,
    });
    expect(project.run('next build --webpack')).to.include('(webpack)').and.include('own config');
    expectBuiltPage();
  });

  it('still stops the documented build on a type error', () => {
    project.write({ 'app/page.tsx': project.read('app/page.tsx').replace('profile.name', 'profile.nmae') });
    expect(project.fail(documentedScript('Next.js')).match(/error TS\d+/g)).to.deep.equal(['error TS2339']);
  });

  // Next.js looks for a newer release once a browser connects to the dev server, so only `fetch` visits it.
  it('serves them in development', () =>
    project.serve('next dev --hostname localhost --port 0', async (address) => {
      expect(await (await fetch(address)).text()).to.include(PAGE);
    }));

  it('stops Turbopack on a misuse, and on an import of the macro that is left', () => {
    project.write({
      'next.config.ts': `import withNil from 'nil.macro/next';
        export default withNil({ turbopack: { rules: { '*.es6': { type: 'ecmascript' } } } });`,
      'app/page.tsx': `import './misuse.js'; import './unknown.es6';${project.read('app/page.tsx')}`,
      'app/misuse.js': MISUSE,
      'app/unknown.es6': "import nil from 'nil.macro'; nil(globalThis.a.b);",
    });
    const report = project.fail('next build');
    expectMisuseReport(report);
    expect(report).to.include('which was not expanded there').and.include('unknown.es6');
  });
});
