import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { scratch } from '../../cli/test/run-cli.ts';
import { servePage } from '../../service/src/internal.ts';
import { pageFile, startWorkbench } from './start-workbench.ts';

/** `served` gives the page from this computer's web server, and not from the disk. */
type Options = BrowserContextOptions & { served?: boolean };

async function serve() {
  const { link, close } = await servePage(new Map([['index.html', readFileSync(pageFile())]]), 0);
  onTestFinished(close);
  return link;
}

/** Gives a way to open the page. Any request elsewhere, and any error in it, fails the test. */
export function useWorkbench() {
  let started: Awaited<ReturnType<typeof startWorkbench>>;
  beforeAll(async () => {
    started = await startWorkbench();
  });
  afterAll(() => started?.stop());
  return async (view = 'start', { served, ...options }: Options = {}) => {
    const { browser } = started;
    const link = served ? await serve() : started.link;
    const context = await browser.newContext({ locale: 'en-GB', ...options });
    const trouble: string[] = [];
    context.on('request', (request) => {
      const own = request.url().startsWith(link) || /^(blob|data):/.test(request.url());
      if (!own || request.method() !== 'GET') trouble.push(`${request.method()} ${request.url()}`);
    });
    // What the page's policy blocks is never requested, but is an error in the console.
    context.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
    context.on('weberror', (error) => {
      trouble.push(String(error.error()));
      // Whatever the test waits for will not come.
      context.close();
    });
    onTestFinished(async () => {
      await context.close();
      expect(trouble).toEqual([]);
    });
    // No program can answer the browser's own file dialogs. Without them, the page uses an input.
    await context.addInitScript(
      'delete window.showOpenFilePicker; delete window.showSaveFilePicker',
    );
    const page = await context.newPage();
    await page.goto(`${link}#${view}`);
    return page;
  };
}

export const texts = (locator: Locator) => expect.poll(() => locator.allTextContents());

export const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });

/** Goes to a view by the menu. */
export const go = (page: Page, name: string) =>
  page.getByRole('navigation').getByRole('link', { name, exact: true }).click();

/** The cells of one column of the table of copies, as far as they are in the page. */
export const column = (page: Page, name: string) => texts(page.locator(`tr.copy .${name}`));

export const settled = (page: Page) => page.locator('table[aria-busy="false"]').waitFor();

export async function openSample(page: Page) {
  await button(page, 'Try the sample').click();
  await page.locator('tr.copy').first().waitFor();
}

/** Gives a file to the file dialog that a button opens. */
export async function give(page: Page, label: string, name: string, content: string | Uint8Array) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, label).click(),
  ]);
  await chooser.setFiles({ name, mimeType: '', buffer: Buffer.from(content) });
}

export const openFile = (page: Page, content: string | Uint8Array, name = 'fund.txt') =>
  give(page, 'Open a file', name, content);

export async function download(page: Page, label: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, label).click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

/** Downloads a file for the command to read, and gives its path. */
export async function downloaded(page: Page, label = 'Save') {
  const { name, bytes } = await download(page, label);
  return scratch()(name, bytes);
}

export const pdfText = (input: Uint8Array) =>
  String(execFileSync('pdftotext', ['-layout', '-', '-'], { input }));

/** A record for each running number, the highest first. `rest` gives a copy's other subfields. */
export const shelves = (count: number, rest = (_: number) => '$o 20260101') =>
  Array.from({ length: count }, (_, at) => count - at)
    .map((n) => `000 ## $x ${n}\n200 0# $a Book ${n}\n996 #1 $d lA\\n${n} $f ${n} ${rest(n)}\n`)
    .join('\n');

/** Opens a copy's form by its call number, types one value, and applies it. */
export async function edit(page: Page, callNumber: string, label: string, value: string) {
  await button(page, callNumber).click();
  await page.getByRole('dialog').getByLabel(label, { exact: true }).first().fill(value);
  await button(page, 'Apply').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}
