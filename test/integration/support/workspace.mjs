// The folder outside the checkout that holds the tarballs and every test project of one run.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const CHECKOUT = path.join(import.meta.dirname, '../../..');
export const WORKSPACE = realpathSync(mkdtempSync(path.join(tmpdir(), 'nil-integration-')));
process.on('exit', () => rmSync(WORKSPACE, { recursive: true, force: true }));

const TARBALLS = path.join(WORKSPACE, 'tarballs');
execFileSync(process.execPath, [path.join(CHECKOUT, 'scripts/pack.mjs'), TARBALLS]);

const tarballOf = (name) =>
  path.join(
    TARBALLS,
    readdirSync(TARBALLS).find((file) => file.startsWith(`${name}-`)),
  );

export const CHECK = tarballOf('nil-check');
export const MACRO = tarballOf('nil.macro');
export const PLUGIN = tarballOf('eslint-plugin-nil');
