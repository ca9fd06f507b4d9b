import { symlinkSync, truncateSync } from 'node:fs';
import { expect } from 'chai';
import { spawnSync } from 'node:child_process';
import { BIN, CRASH, Project } from './support/project.mjs';

describe('the files that nil-check takes', () => {
  const TREE = {
    '.gitignore': '\uFEFFbuild/\r\n*.gen.js\r\n',
    '.storybook/main.js': CRASH,
    'api.d.ts': 'not even TypeScript',
    'build/out.js': CRASH,
    'node_modules/a/index.js': CRASH,
    'src/.gitignore': '!kept.gen.js\n/local.js\n',
    'src/a.gen.js': CRASH,
    'src/deep/local.js': CRASH,
    'src/kept.gen.js': CRASH,
    'src/local.js': CRASH,
  };
  const KEPT = ['.storybook/main.js', 'src/deep/local.js', 'src/kept.gen.js'];

  it('follows .gitignore files outside a repository', () => {
    expect(new Project(TREE).check().files).to.deep.equal(KEPT);
  });

  it('asks git inside one, also from a subfolder and in a nested repository', () => {
    const project = new Project({ ...TREE, 'inner/.gitignore': 'b.js', 'inner/b.js': CRASH, 'src/mine.js': CRASH });
    project.git('init', '--quiet');
    project.git('init', '--quiet', 'inner');
    project.git('add', '--force', 'src/local.js');
    project.write({ '.git/info/exclude': 'mine.js' });
    const kept = [...KEPT, 'src/local.js'];
    expect(project.check().files).to.deep.equal(kept);
    expect(project.check([], { cwd: 'src' }).files).to.deep.equal(kept.slice(1));
  });

  it('takes what is named even if it is ignored, and each file once', () => {
    const project = new Project({ ...TREE, 'build/deep/er.js': CRASH });
    project.commit();
    const named = ['build/deep', 'build', 'node_modules/a', 'src/a.gen.js', 'src/kept.gen.js', './src/'];
    expect(project.check([...named, '--ignore', 'local.js']).places).to.deep.equal([
      'build/deep/er.js:1',
      'build/out.js:1',
      'node_modules/a/index.js:1',
      'src/a.gen.js:1',
      'src/kept.gen.js:1',
    ]);
  });

  it('takes a folder outside the current one', () => {
    const project = new Project({ 'here/a.js': CRASH, 'there/b.js': CRASH });
    expect(project.run(['../there'], { cwd: 'here' }).stdout).to.match(/^\.\.\/there\/b\.js:1:55 error/);
  });

  it('names the minified files and the links that it skips, and takes a long line of data', () => {
    const project = new Project({
      'chart.min.js': CRASH,
      'bundle.js': `/*! licence */\n${'function a(b){return b.c(),d};e(f).g();'.repeat(99_000)}`,
      'data.js': `use('${'QUJD'.repeat(9000)}', [${'{ a: 1 }, '.repeat(200)}]);\n${CRASH}`,
    });
    symlinkSync('.', project.path('loop'));
    symlinkSync('gone.js', project.path('broken.js'));
    const { places, stderr, status } = project.check();
    expect({ places, status }).to.deep.equal({ places: ['data.js:2'], status: 1 });
    expect(stderr.trim().split('\n')).to.deep.equal([
      'Skipped broken.js: symbolic link',
      'Skipped bundle.js: minified',
      'Skipped chart.min.js: minified',
      'Skipped loop: symbolic link',
    ]);
  });

  it('gives the same report in any encoding, with any line ends and under any name', () => {
    const text = `// café\nuse('é'); ${CRASH}`;
    const utf16 = (content) => Buffer.from(content, 'utf16le');
    const files = {
      'plain.js': text,
      'bom.js': `\uFEFF${text}`,
      'crlf.js': text.replaceAll('\n', '\r\n'),
      'cr.js': text.replaceAll('\n', '\r'),
      'cr.vue': `<script>${text}</script>`.replaceAll('\n', '\r'),
      'le.js': utf16(`\uFEFF${text}`),
      'be.js': utf16(`\uFEFF${text}`).swap16(),
      'bare-le.js': utf16(text),
      'bare-be.js': utf16(text).swap16(),
      'latin1.js': Buffer.from(text, 'latin1'),
      '(shop)/[id]/crème brûlée {a,b} #1!.js': text,
      'UPPER.JS': text,
    };
    const { results } = new Project(files).check(['.', '(shop)/[id]']);
    const seen = results.map(({ messages }) => messages.map(({ line, column, message }) => [line, column, message]));
    expect(seen).to.have.length(Object.keys(files).length);
    for (const reports of seen) expect(reports).to.deep.equal([[2, 65, seen[0][0][2]]]);
  });

  it('names each file that it cannot check with the cause, and checks the rest', () => {
    const project = new Project({
      'binary.ts': Buffer.from([0x47, 0x40, 0x11, 0x10, 0, 0x42, 0xf0]),
      'broken.js': 'use(1);\nif (',
      'broken.vue': '<template>\n  {{ a + }}\n</template>',
      'deep.js': `use(${'[\n'.repeat(200_000)}`,
      'good.js': CRASH,
      'huge.js': 'use(1);\n'.repeat(10_000),
      'wide.js': Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]),
    });
    truncateSync(project.path('huge.js'), 2 ** 32);
    const { status, stderr, places } = project.check();
    expect({ status, places }).to.deep.equal({ status: 2, places: ['good.js:1'] });
    const causes = [
      /binary\.ts: .*may not be text/,
      /broken\.js:2:\d+: does not parse/,
      /broken\.vue:2:\d+: does not parse/,
      /deep\.js.*(?:stack|nested)/,
      /huge\.js: too large: it has 4,294,967,296 bytes, and the limit is 2 MiB/,
      /wide\.js: it is in UTF-32/,
    ];
    for (const cause of causes) expect(stderr).to.match(cause);
  });

  it('gives the same on several threads', () => {
    const padded = `${CRASH}/*${`${' '.repeat(99)}\n`.repeat(1000)}*/`;
    const names = Array.from({ length: 12 }, (_, index) => `${index + 10}.js`);
    const project = new Project(Object.fromEntries(names.map((name) => [name, padded])));
    expect(project.check().places).to.deep.equal(names.map((name) => `${name}:1`));
  });

  it('names the file on which a thread runs out of memory, and checks those that were waiting for it', () => {
    const project = new Project({ 'a.js': CRASH, 'b.js': 'a(b,c);\n'.repeat(100_000), 'c.js': CRASH, 'd.js': CRASH });
    const options = { cwd: project.folder, encoding: 'utf8' };
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['--max-old-space-size=96', BIN, '--format', 'json'],
      options,
    );
    expect(status).to.equal(2);
    expect(stderr).to.match(/b\.js: .*memory/);
    expect(JSON.parse(stdout).filter(({ errorCount, fatalErrorCount }) => errorCount > fatalErrorCount)).to.have.length(
      3,
    );
  });
});
