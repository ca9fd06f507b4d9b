// node applications.mjs baseline|recommended
// The applications that are written in JavaScript.
import path from 'node:path';
import { applicationFiles, APPLICATIONS } from '../../scripts/corpus/applications.mjs';
import { corpus } from '../corpus.mjs';
import { answer } from '../measure.mjs';
import { linterFor, timed } from './run.mjs';

const files = APPLICATIONS.filter(({ repo }) => /homepage|planka|MagicMirror|stylus/.test(repo))
  .map((application) => applicationFiles(application, corpus))
  .flatMap(({ root, files }) => files.filter((file) => /\.jsx?$/.test(file)).map((file) => path.join(root, file)));

const { ms, cpu } = await timed(async () => {
  const eslint = await linterFor(process.argv[2], corpus.cache, { parserOptions: { ecmaFeatures: { jsx: true } } });
  await eslint.lintFiles(files);
});

answer({ ms, cpu, files: files.length });
