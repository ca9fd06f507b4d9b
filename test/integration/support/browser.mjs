import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect } from 'chai';
import { useProject } from './project.mjs';

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const folders = process.env.PATH.split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
}

function installChromium() {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) {
    throw new Error('The browser tests need Chromium. Put it on PATH, or set CHROMIUM to its executable.');
  }
  execSync('apt-get update -qq && apt-get install -qq --yes --no-install-recommends chromium', {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return findChromium();
}

/**
 * Starts Chromium for the surrounding `describe`.
 *
 * @returns `open(address, inspect)`, which hands the loaded page to `inspect`, and fails if the page throws.
 */
export function useBrowser() {
  let browser;
  after(() => browser?.close());
  const driver = useProject('playwright-core@1.66.1');
  before('start Chromium', async () => {
    const { chromium } = createRequire(driver.path('package.json'))('playwright-core');
    browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? findChromium() ?? installChromium(),
      args: ['--disable-quic'],
    });
  });

  return async (address, inspect) => {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    try {
      await page.goto(address);
      await inspect(page);
    } finally {
      await page.close();
      expect(errors).to.deep.equal([]);
    }
  };
}
