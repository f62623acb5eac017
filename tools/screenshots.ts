// Retakes the pictures of the guide. With `--all FOLDER`, it puts every view in every language there.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { LOCALES } from '@signatura/records/internal';
import { startWorkbench } from '../packages/workbench/test/start-workbench.ts';
import { tour } from '../packages/workbench/test/tour.ts';
import writePage from '../packages/workbench/test/write-page.ts';

const { values } = parseArgs({
  options: {
    all: { type: 'string' },
    locale: { type: 'string' },
    width: { type: 'string', default: '1280' },
    dark: { type: 'boolean' },
  },
});
/** Their outcome stands below the form. */
const LONG_VIEWS = ['receive', 'import'];
const guide = readFileSync('docs/guide.md', 'utf8');
const wanted = values.locale ?? (values.all ? undefined : 'en');

function pathOf(name: string, locale: string): string | undefined {
  if (values.all) return join(values.all, `${locale}-${name}.png`);
  if (name === 'call-number') return 'docs/images/workbench.png';
  const image = `images/guide-${name}.png`;
  return guide.includes(image) ? join('docs', image) : undefined;
}

process.on('exit', writePage());
const { browser, link, stop } = await startWorkbench();
try {
  for (const locale of LOCALES.filter((one) => one === (wanted ?? one))) {
    const page = await browser.newPage({
      locale: locale === 'en' ? 'en-GB' : locale,
      colorScheme: values.dark ? 'dark' : 'light',
      reducedMotion: 'reduce',
      viewport: { width: Number(values.width), height: 800 },
    });
    await page.goto(`${link}#call-number`);
    await tour(page, locale, async (name) => {
      const path = pathOf(name, locale);
      if (!path) return;
      await page.waitForTimeout(300);
      await page.screenshot({ path, fullPage: LONG_VIEWS.includes(name) });
      // A palette makes the picture a third of the size. Without pngquant it stays as it is.
      if (!values.all) spawnSync('pngquant', ['--force', '--nofs', '--output', path, path]);
    });
    await page.close();
  }
} finally {
  await stop();
}
