// node untyped.mjs recommended|none <package>…
import { lintPackage } from '../../scripts/corpus/lint.mjs';
import { PACKAGES } from '../../scripts/corpus/packages.mjs';
import { answer } from '../measure.mjs';

const [contender, ...names] = process.argv.slice(2);

// Loading the plugin is a part of its cost.
const [start, cpuBefore] = [performance.now(), process.cpuUsage()];
const config = contender === 'none' ? {} : (await import('eslint-plugin-nil')).default.configs[contender];
let lines = 0;
for (const entry of PACKAGES) if (names.includes(entry.name)) lines += lintPackage(entry, config).lines;

const { user, system } = process.cpuUsage(cpuBefore);
answer({ ms: performance.now() - start, cpu: (user + system) / 1000, lines });
