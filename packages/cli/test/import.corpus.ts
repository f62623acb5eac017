import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { shared } from '../../../test/shared.ts';
import { scan } from '../../labels/test/tools.ts';
import { cli, scratch } from './run-cli.ts';

const KOHA = shared('corpus/records/xbib-rusmarc.xml');

test('a real Koha export gives its 198 copies, their value, and labels that scan', async () => {
  const path = scratch();
  const records = path('library.xml');
  expect((await cli(['import', KOHA, '--items', '995', '-o', records])).status).toBe(0);
  expect((await cli(['inventory', records])).stderr).toMatch(/^Entered: 198 copies; 894\.13/m);

  expect((await cli(['labels', records, '-o', path('labels.pdf')])).status).toBe(0);
  execFileSync('pdftoppm', ['-r', '200', '-gray', '-png', path('labels.pdf'), path('page')]);
  const scanned = [];
  for (const page of readdirSync(path('')).filter((name) => name.endsWith('.png')))
    scanned.push(...(await scan(readFileSync(path(page)))));
  const barcodes = [...readFileSync(KOHA, 'utf8').matchAll(/code="f">(\d+)</g)].map(
    ([, number]) => number,
  );
  expect(barcodes).toHaveLength(198);
  expect(scanned.sort()).toEqual(barcodes.sort());
}, 120_000);

test('another layout of 995 is read with a changed mapping', async () => {
  const file = shared('corpus/records/marcjs-bib.mrc');
  const { bytes, status } = await cli([
    'import',
    file,
    '--items',
    '995',
    '--column',
    'l=inventoryNumber',
    '--column',
    'm=keep',
  ]);
  expect(status).toBe(0);
  expect((await cli(['render', '--copies', '--format', 'tsv'], bytes)).stdout).toBe(
    '331\t0 A 3\n330\t0 A 4\n3023\t0 A 8 ter\n1830\t0 A 10 (1)\n\t0 A 10 (2)\n1205\t0 A 12\n',
  );
  expect((await cli(['convert', '--to', 'text'], bytes)).stdout.match(/^001 FRBNF/gm)).toHaveLength(
    6,
  );
});
