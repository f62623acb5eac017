import { execFileSync } from 'node:child_process';
import { node, signatura } from '../measure.ts';
import type { Suite } from '../suite.ts';
import type { Workspace } from '../workspace.ts';

const COPIES: readonly string[] = ['--copies', '--format', 'tsv'];
const SORTED: readonly string[] = [...COPIES, '--sort', 'shelf'];

function marcjs(format: string, file: string, records: number): string[] {
  const program = `const [format, file, expected] = process.argv.slice(1);
    let count = 0;
    const parser = require('marcjs').Marc.createStream(format, 'Parser').on('data', () => count++);
    require('node:fs').createReadStream(file).pipe(parser);
    process.on('beforeExit', () => { if (count !== Number(expected)) throw new Error('read ' + count); });`;
  return node('--input-type=commonjs', '-e', program, format, file, String(records));
}

/** A scan for every second record, along the shelves from their start. One in 200 is misplaced. */
function scans(workspace: Workspace): string {
  const args = ['dist/cli.js', 'render', workspace.catalogue('mrc'), ...SORTED];
  const shelf = execFileSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity });
  const lines = shelf.split('\n');
  const count = Math.ceil(workspace.records / 2);
  const scanned = (n: number): string => lines[n % 200 === 0 ? count - n : n]?.split('\t')[0] ?? '';
  return workspace.lines('shelves.txt', count, scanned);
}

/** Everyday work on a whole catalogue, beside other programs that only read it. */
export const throughput: Suite = (workspace) => {
  const { records, large } = workspace;
  const iso = (count: number = records): string => workspace.catalogue('mrc', count);
  const xml = (): string => workspace.catalogue('xml');
  const book = (file: string, ending: string, ...flags: string[]): string[] =>
    signatura('inventory', file, ...flags, '-o', workspace.path(`book.${ending}`));
  // biome-ignore format: a row a line
  return {
    runs: [
      { name: 'marcjs parses ISO 2709', command: () => marcjs('Iso2709', iso(), records) },
      { name: 'yaz-marcdump prints ISO 2709', command: () => ['yaz-marcdump', iso()] },
      { name: 'render, ISO 2709', command: () => signatura('render', iso(), ...COPIES) },
      { name: 'render as text', command: () => signatura('render', iso()) },
      { name: 'render, line text', command: () => signatura('render', workspace.catalogue('txt'), ...COPIES) },
      { name: 'stocktake', command: () => signatura('stocktake', iso(), '--scanned', scans(workspace)), status: 1 },
      { name: 'render in shelf order', command: () => signatura('render', iso(), ...SORTED) },
      { name: 'check, all functions', command: () => signatura('check', iso(), '--for', 'all') },
      { name: 'inventory, CSV', command: () => book(iso(), 'csv') },
      { name: 'inventory, CSV, layout bg', command: () => book(iso(), 'csv', '--layout', 'bg') },
      { name: 'marcjs parses MARCXML', command: () => marcjs('Marcxml', xml(), records) },
      { name: 'yaz-marcdump prints MARCXML', command: () => ['yaz-marcdump', '-i', 'marcxml', xml()] },
      { name: 'render, MARCXML', command: () => signatura('render', xml(), ...COPIES) },
      { name: 'node -e 0', command: () => [process.execPath, '-e', '0'], runs: 20 },
      { name: 'render, one record', command: () => [process.execPath, 'dist/cli.js', 'render', iso(1)], runs: 20 },
      ...['xlsx', 'pdf'].flatMap((ending) => [
        { name: `inventory, ${ending}, small`, command: () => book(iso(records / 50), ending, '--layout', 'bg'), runs: 1 },
        { name: `inventory, ${ending}, medium`, command: () => book(iso(records / 5), ending, '--layout', 'bg'), runs: 1 },
      ]),
      ...(large ? [
        { name: 'render, tenfold', command: () => signatura('render', iso(records * 10), ...COPIES), runs: 1 },
        { name: 'render in shelf order, tenfold', command: () => signatura('render', iso(records * 10), ...SORTED), runs: 2 },
      ] : []),
    ],
    goals: [
      ['render, ISO 2709', 'marcjs parses ISO 2709', 1 / 4.5],
      ['render, ISO 2709', 'yaz-marcdump prints ISO 2709', 1],
      ['render, MARCXML', 'marcjs parses MARCXML', 1 / 1.5],
      ['render, MARCXML', 'yaz-marcdump prints MARCXML', 2],
      ['render, one record', 'node -e 0', 2.5],
      ['render as text', 'yaz-marcdump prints ISO 2709', 2],
      ['render, line text', 'yaz-marcdump prints ISO 2709', 3],
      ['check, all functions', 'yaz-marcdump prints ISO 2709', 3],
      ['stocktake', 'yaz-marcdump prints ISO 2709', 4],
      ['inventory, CSV', 'marcjs parses ISO 2709', 1],
      ['inventory, CSV, layout bg', 'yaz-marcdump prints ISO 2709', 4],
      ['render in shelf order', 'render, ISO 2709', 3],
      ['render in shelf order, tenfold', 'render in shelf order', 13],
      ['inventory, xlsx, medium', 'inventory, xlsx, small', 10],
      ['inventory, pdf, medium', 'inventory, pdf, small', 10],
    ],
  };
};
