import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

/** The path of a browser: the one that `variable` names, else the first of these on the PATH. */
export function findBrowser(variable: string, names: readonly string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env[variable] ?? onPath.find((path) => existsSync(path));
  if (!found)
    throw new Error(`Install ${names[0]}, or set ${variable} to the path of its program.`);
  return found;
}

/** The file that `write-page.ts` wrote. */
export const pageFile = () => process.env.SIGNATURA_PAGE ?? '';

/** Starts Chromium. The link opens the page from the disk, as a double click does. */
export async function startWorkbench() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];
  const browser = await chromium.launch({
    executablePath: findBrowser('CHROMIUM', names),
    args: ['--disable-gpu', '--disable-quic'],
  });
  return { browser, link: pathToFileURL(pageFile()).href, stop: () => browser.close() };
}
