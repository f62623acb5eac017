import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { chromium } from 'playwright-core';
import { readPage } from '../../cli/src/page/page-files.ts';
import { serve } from '../../cli/src/page/page-server.ts';

const ROOT = resolve(import.meta.dirname, '../../..');
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error('Install Chromium, or set CHROMIUM to the path of its program.');
  return found;
}

/** Builds the page, serves it from a subfolder as a static host might, and starts Chromium. */
export async function startWorkbench() {
  const folder = mkdtempSync(join(tmpdir(), 'signatura-'));
  const vite = ['node_modules/vite/bin/vite.js', 'build', 'packages/workbench'];
  execFileSync(process.execPath, [...vite, '--outDir', folder], {
    cwd: ROOT,
    env: { ...process.env, NODE_ENV: 'production' },
  });
  const files = await readPage(folder);
  rmSync(folder, { recursive: true });
  const nested = new Map([...files].map(([path, bytes]) => [`tools/signatura/${path}`, bytes]));
  const server = await serve(nested, 0);
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic'],
  });
  const { port } = server.address() as { port: number };
  const stop = () => browser.close().finally(() => server.close());
  return { browser, link: `http://127.0.0.1:${port}/tools/signatura/`, stop };
}
