// Flags whose effect is on paper or on the screen, where no exact answer is promised.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { BUILD } from './build.ts';
import { COMMAND, signatura } from './command.ts';

const SHEET = 'labels records.txt --number 101,104 --type pdf --stock 60x30 --columns 2 --rows 8';

/** What a PDF draws, without the parts that hold its date. */
async function drawn(flags: string) {
  const { status, stdout } = await signatura(`${SHEET} ${flags}`.split(' '));
  expect(status).toBe(0);
  return stdout
    .match(/\bstream\n.*?endstream/gs)
    .filter((stream) => !stream.includes('xmp:'))
    .join('');
}

let usual: string;
beforeAll(async () => {
  usual = await drawn('--kind combined');
});

test('a flag that states the default changes nothing', async () => {
  expect((await drawn('--symbology code128')) === usual).toBe(true);
});

test.concurrent.for([
  '--kind spine',
  '--symbology code39',
  '--barcode loan',
  '--heading Library',
  '--title',
  '--align left',
  '--font-size 7',
  '--gap 4x2',
  '--margin 5x5',
  '--padding 4',
  '--start 3',
  '--offset-x 1',
  '--offset-y 1',
])('labels %s changes the sheet', async (flags) => {
  expect((await drawn(flags)) === usual).toBe(false);
});

test('labels --dpi sets the width in dots', async () => {
  const { stdout } = await signatura(
    'labels records.txt --type zpl --stock 50.8x30 --dpi 300'.split(' '),
  );
  expect(stdout).toContain('^PW600');
});

test('--locale sets the language of messages', async () => {
  const { stdout } = await signatura('check faulty.txt --locale bg --format json'.split(' '));
  expect(JSON.parse(stdout.split('\n')[0]).message).toMatch(/[а-я]{4}/);
});

test.runIf(existsSync(join(BUILD, 'dist/workbench')))(
  'workbench --port serves a page',
  async () => {
    const child = spawn(process.execPath, [COMMAND, 'workbench', '--port', '0']);
    onTestFinished(() => void child.kill());
    const link = String(await once(child.stdout, 'data')).trim();
    expect(link).toMatch(/^http:\/\/127\.0\.0\.1:(?!9960\/)\d+\//);
    expect(await (await fetch(link)).text()).toMatch(/^<!doctype html>/i);
  },
);
