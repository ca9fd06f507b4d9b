// Builds dist/. Build the plugin first.
import { build } from 'esbuild';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const root = import.meta.dirname;
const dist = path.join(root, 'dist');
const require = createRequire(import.meta.url);
const common = { absWorkingDir: root, bundle: true, platform: 'node', target: 'node20', logLevel: 'warning' };

await build({
  ...common,
  entryPoints: { main: 'src/main.ts', worker: 'src/lint/worker.ts' },
  outdir: dist,
  format: 'esm',
  packages: 'external',
});

// A copy, so that the tarball installs alone: the plugin is on no registry.
rmSync(path.join(dist, 'plugin'), { recursive: true, force: true });
cpSync(path.join(root, '../eslint-plugin/dist'), path.join(dist, 'plugin'), { recursive: true });

// TypeScript and its parser are bundled. As dependencies, a package manager could hand some of their parts the
// project's own TypeScript, and version 7 has no JavaScript API.
const parser = path.join(dist, 'typescript-parser.cjs');
const versions = ['typescript', '@typescript-eslint/parser'].map((name) => require(`${name}/package.json`).version);
const heading = `// TypeScript ${versions[0]} and typescript-eslint ${versions[1]}; see THIRD-PARTY-NOTICES`;

if (!existsSync(parser) || !readFileSync(parser, 'utf8').startsWith(`${heading}\n`)) {
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: [require.resolve('@typescript-eslint/parser')],
    format: 'cjs',
    minify: true,
    lineLimit: 500,
    banner: { js: heading },
    metafile: true,
    write: false,
  });
  writeFileSync(path.join(dist, 'THIRD-PARTY-NOTICES'), noticesOf(Object.keys(metafile.inputs)));
  writeFileSync(parser, outputFiles[0].contents);
}

function noticesOf(inputs) {
  const packages = new Map(
    inputs.flatMap((input) => {
      const found = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(input);
      return found ? [[found[1], path.resolve(root, found[0])]] : [];
    }),
  );
  const notices = [...packages].flatMap(([name, folder]) =>
    readdirSync(folder)
      .filter((file) => /^(?:licen[cs]e|ThirdPartyNotice)/i.test(file))
      .map((file) => `typescript-parser.cjs contains ${name} (${file}):\n\n${readFileSync(path.join(folder, file))}`),
  );
  return notices.join('\n\n');
}
