// Packs the built packages into a folder: node scripts/pack.mjs <folder>
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import path from 'node:path';

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Name the folder for the tarballs: node scripts/pack.mjs <folder>');

const packages = path.join(import.meta.dirname, '../packages');
const sources = readdirSync(packages).map((name) => path.join(packages, name));

mkdirSync(folder, { recursive: true });
const report = execFileSync('npm', ['pack', '--json', '--pack-destination', folder, ...sources], { encoding: 'utf8' });
for (const { filename } of JSON.parse(report)) console.log(path.join(folder, filename));
