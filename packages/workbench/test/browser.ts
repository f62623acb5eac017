import { readFileSync } from 'node:fs';
import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { startWorkbench } from './start-workbench.ts';

/** Gives a way to open the page. Any request elsewhere, and any error in it, fails the test. */
export function useWorkbench() {
  let started: Awaited<ReturnType<typeof startWorkbench>>;
  beforeAll(async () => {
    started = await startWorkbench();
  });
  afterAll(() => started?.stop());
  return async (view: 'call-number' | 'file', options: BrowserContextOptions = {}) => {
    const { browser, link } = started;
    const context = await browser.newContext({ locale: 'en-GB', ...options });
    const trouble: string[] = [];
    context.on('request', (request) => {
      const own = request.url().startsWith(link) || /^(blob|data):/.test(request.url());
      if (!own || request.method() !== 'GET') trouble.push(`${request.method()} ${request.url()}`);
    });
    // What the page's policy blocks is never requested, but is an error in the console.
    context.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
    context.on('weberror', (error) => trouble.push(String(error.error())));
    onTestFinished(async () => {
      await context.close();
      expect(trouble).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(`${link}#${view}`);
    return page;
  };
}

export const texts = (locator: Locator) => expect.poll(() => locator.allTextContents());

export const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });

export const tab = (page: Page, name: string) => page.getByRole('tab', { name }).click();

export async function openSample(page: Page) {
  await button(page, 'Open the sample').click();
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
  give(page, 'Choose a file…', name, content);

export async function download(page: Page, label: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, label).click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}
