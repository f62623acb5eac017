import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type Contender, type Measurement, measure, node } from './measure.ts';

const { values: flags } = parseArgs({
  options: { records: { type: 'string', default: '200000' }, large: { type: 'boolean' } },
  args: process.argv.slice(2).filter((arg) => arg !== '--'),
});
const records = Number(flags.records);
const folder = mkdtempSync(join(tmpdir(), 'signatura-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

function generate(count: number, ending: string): string {
  const file = join(folder, `${count}.${ending}`);
  execFileSync(process.execPath, [
    '--import',
    'tsx',
    'bench/generate.ts',
    String(Math.ceil(count)),
    file,
  ]);
  console.log(`${count} records as .${ending}: ${Math.round(statSync(file).size / 1e6)} MB`);
  return file;
}

function signatura(...args: string[]): string[] {
  return node('dist/cli.js', ...args);
}

function marcjs(format: string, file: string): string[] {
  const program = `const [format, file, expected] = process.argv.slice(1);
    let count = 0;
    const parser = require('marcjs').Marc.createStream(format, 'Parser').on('data', () => count++);
    require('node:fs').createReadStream(file).pipe(parser);
    process.on('beforeExit', () => { if (count !== Number(expected)) throw new Error('read ' + count); });`;
  return node('--input-type=commonjs', '-e', program, format, file, String(records));
}

const COPIES: readonly string[] = ['--copies', '--format', 'tsv'];
const SORTED: readonly string[] = [...COPIES, '--sort', 'shelf'];
const [iso, xml, one] = [generate(records, 'mrc'), generate(records, 'xml'), generate(1, 'mrc')];
const [small, medium] = [generate(records / 50, 'mrc'), generate(records / 5, 'mrc')];
const hasYaz = spawnSync('yaz-marcdump', ['-V']).error === undefined;
if (!hasYaz) console.log('yaz-marcdump is not installed (Debian: yaz), so its rows are left out.');

const contenders: Contender[] = [
  { name: 'marcjs parses ISO 2709', command: marcjs('Iso2709', iso) },
  { name: 'yaz-marcdump prints ISO 2709', command: ['yaz-marcdump', iso] },
  { name: 'render, ISO 2709', command: signatura('render', iso, ...COPIES) },
  { name: 'render in shelf order', command: signatura('render', iso, ...SORTED) },
  { name: 'check, all functions', command: signatura('check', iso, '--for', 'all') },
  { name: 'inventory, CSV', command: signatura('inventory', iso, '-o', join(folder, 'book.csv')) },
  {
    name: 'inventory, CSV, layout bg',
    command: signatura('inventory', iso, '--layout', 'bg', '-o', join(folder, 'book.csv')),
  },
  { name: 'marcjs parses MARCXML', command: marcjs('Marcxml', xml) },
  { name: 'yaz-marcdump prints MARCXML', command: ['yaz-marcdump', '-i', 'marcxml', xml] },
  { name: 'render, MARCXML', command: signatura('render', xml, ...COPIES) },
  { name: 'node -e 0', command: [process.execPath, '-e', '0'], runs: 20 },
  {
    name: 'render, one record',
    command: [process.execPath, 'dist/cli.js', 'render', one],
    runs: 20,
  },
  ...['xlsx', 'pdf'].flatMap((ending) =>
    Object.entries({ small, medium }).map(([size, file]) => ({
      name: `inventory, ${ending}, ${size}`,
      command: signatura('inventory', file, '--layout', 'bg', '-o', join(folder, `book.${ending}`)),
      runs: 1,
    })),
  ),
].filter(({ command }) => hasYaz || command[0] !== 'yaz-marcdump');

if (flags.large) {
  const large = generate(records * 10, 'mrc');
  contenders.push(
    { name: 'render, tenfold', command: signatura('render', large, ...COPIES), runs: 1 },
    {
      name: 'render in shelf order, tenfold',
      command: signatura('render', large, ...SORTED),
      runs: 2,
    },
  );
}

/** Each row: a run, what it is held against, and the most that its time may be of that. */
const RATIOS: readonly (readonly [string, string, number])[] = [
  ['render, ISO 2709', 'marcjs parses ISO 2709', 1 / 4.5],
  ['render, ISO 2709', 'yaz-marcdump prints ISO 2709', 1],
  ['render, MARCXML', 'marcjs parses MARCXML', 1 / 1.5],
  ['render, MARCXML', 'yaz-marcdump prints MARCXML', 2],
  ['render, one record', 'node -e 0', 2.5],
  ['check, all functions', 'marcjs parses ISO 2709', 1],
  ['inventory, CSV', 'marcjs parses ISO 2709', 1],
  ['inventory, CSV, layout bg', 'marcjs parses ISO 2709', 1],
  ['render in shelf order', 'render, ISO 2709', 3],
  ['render in shelf order, tenfold', 'render in shelf order', 13],
  ['inventory, xlsx, medium', 'inventory, xlsx, small', 10],
  ['inventory, pdf, medium', 'inventory, pdf, small', 10],
];

const results: Map<string, Measurement> = measure(contenders, join(folder, 'output'));
console.log(`\nNode ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
console.log('| Run | Seconds | Peak MB |\n|---|--:|--:|');
for (const [name, { seconds, megabytes }] of results) {
  console.log(
    `| ${name} | ${seconds.toFixed(seconds < 1 ? 3 : 2)} | ${megabytes?.toFixed(0) ?? ''} |`,
  );
}
console.log('\n| Time of | As a share of | Measured | Goal | Met |\n|---|---|--:|--:|---|');
for (const [ours, theirs, goal] of RATIOS) {
  const ratio =
    (results.get(ours)?.seconds ?? Number.NaN) / (results.get(theirs)?.seconds ?? Number.NaN);
  if (Number.isNaN(ratio)) continue;
  console.log(
    `| ${ours} | ${theirs} | ${ratio.toFixed(2)} | ${goal.toFixed(2)} | ${ratio <= goal ? 'yes' : 'no'} |`,
  );
}
