import { build } from 'esbuild';
import nil from 'nil.macro/esbuild';

await build({ entryPoints: ['src/main.ts'], outdir: 'dist', bundle: true, format: 'esm', plugins: [nil()] });
