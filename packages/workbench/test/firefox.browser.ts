import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { cli, scratch } from '../../cli/test/run-cli.ts';
import { pdfText, shelves } from './browser.ts';
import { findBrowser, pageFile } from './start-workbench.ts';

// Playwright drives only its own build of Firefox. Puppeteer drives the one that users have.
test('in Firefox, the file on the disk opens, edits, recovers, saves and prints', async () => {
  const file = scratch();
  const original = scratch()(
    'fund.mrc',
    (await cli(['convert', '--to', 'iso2709'], shelves(2))).bytes,
  );
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findBrowser('FIREFOX', ['firefox-esr', 'firefox', 'firefox.exe']),
    timeout: 90_000,
    extraPrefsFirefox: {
      'intl.accept_languages': 'en-GB',
      'browser.download.folderList': 2,
      'browser.download.dir': dirname(file('fund.mrc')),
      'pdfjs.disabled': true,
    },
  });
  onTestFinished(() => browser.close());
  const errors = [];

  async function open() {
    const page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(String(error)));
    await page.setViewport({ width: 1280, height: 800 });
    await page.goto(pathToFileURL(pageFile()).href);
    return page;
  }

  async function downloaded(name) {
    await expect.poll(() => existsSync(file(name)) && statSync(file(name)).size).toBeTruthy();
    return file(name);
  }

  const first = await open();
  await (await first.waitForSelector('input[type="file"]')).uploadFile(original);
  await first.locator('tr.copy button').click();
  await first.locator('dialog input').fill('77');
  await first.keyboard.press('Enter');
  await first.waitForSelector('.unsaved');

  const second = await open();
  await second.waitForSelector('.kept');
  await first.close();
  await second.locator('.kept .primary').click();
  await second.locator('.file-actions .primary').click();
  const { stdout } = await cli(['convert', await downloaded('fund.mrc'), '--to', 'text']);
  expect(stdout).toContain('996 #1 $d lA\\n1 $f 77 $o 20260101');

  await second.locator('thead input').click();
  await second.locator('a[href="#/labels"]').click();
  await second.locator('#view-labels .primary').click();
  expect(pdfText(readFileSync(await downloaded('fund-labels.pdf')))).toMatch(/A\s*1.*77/s);
  expect(errors).toEqual([]);
}, 300_000);
