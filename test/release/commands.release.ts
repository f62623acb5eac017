// Every command and flag of version 0.1.0, with its exit status and what a program reads from it.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterAll, test } from 'vitest';
import { answersIn } from './answers.ts';
import { signatura } from './command.ts';

const folder = mkdtempSync(join(tmpdir(), 'signatura-release-'));
afterAll(() => rmSync(folder, { recursive: true }));
const written = (name: string) => readFileSync(join(folder, name));

const lines = (text: string) => text.split(/\r?\n/).filter(Boolean);
const json = (text: string) => lines(text).map((line) => JSON.parse(line));
/** Cells go by their number, so a column may be added at the end. Wording is left out. */
const cells = (separator: string, wording?: number) => (text: string) =>
  lines(text).map((line) =>
    Object.fromEntries([...line.split(separator).entries()].filter(([at]) => at !== wording)),
  );
const tsv = cells('\t');
const findings = cells('\t', 4);
const atLeast = (read) => (text: string) => ({ atLeast: read(text) });
const has =
  (...parts: string[]) =>
  (text: string) =>
    parts.filter((part) => text.includes(part));
const holdings = (text: string) => lines(text).filter((line) => /^99\d/.test(line));
const signature = (name: string) => () => written(name).toString('latin1', 0, 4);
const count = (pattern: RegExp) => (text: string) => text.match(pattern)?.length;

const COMMON = '--profile default --locale en --encoding utf-8';
const CP1251 = Buffer.from('996 #1 $d l\xd7\\n5 $f 1\n', 'latin1');
const PERSON = 'bibliography cores.txt --catalogue cores-serials.txt';

/** A command line, what to read from its output, and its input. `@` is a temporary folder. */
// biome-ignore format: a case a line
const CASES = [
  ['--version', (text) => /^\d+\.\d+\.\d+/.test(text)],
  ['help render', has('--copies')],
  ['render no-such-file.mrc', lines],
  ['render manual.txt', has('Ч дл II 129340 а-ц')],
  [`render manual.txt --format tsv ${COMMON}`, tsv],
  ['render manual.txt --format tsv --profile as-printed --language mk', tsv],
  ['render records.mrc --format json', json],
  ['render records.xml records.jsonl --copies --format tsv --profile profile.json', tsv],
  ['render records.txt --copies --sort shelf --from Č_dl_II_9 --to Č_dl_II_10 --digits running-number --format json', json],
  ['render - --encoding windows-1251 --format tsv --output @list.tsv.gz', () => tsv(gunzipSync(written('list.tsv.gz')).toString()), CP1251],
  [`convert records.mrc --to text ${COMMON}`, lines],
  ['convert records.txt --to json', (text) => json(text).map(({ fields }) => fields)],
  ['convert records.txt --to iso2709 -o @records.mrc', () => written('records.mrc').toString().split('\x1d').map((record) => record.slice(24))],
  ['convert records.txt --to marcxml', has('<collection', 'tag="996"', 'Под игото')],
  ['convert records.txt --shared-level', holdings],
  [`transliterate --to cyrillic ${COMMON}`, lines, 'Uroš II, injekcija\n'],
  ['transliterate --to latin --language bg -o @latin.txt', () => lines(written('latin.txt').toString()), 'Под игото\n'],
  [`check records.mrc --language sr ${COMMON} -o @check.txt`, lines],
  ['check faulty.txt --format tsv --only holdings', atLeast(findings)],
  ['check records.txt --for online-catalogue,circulation --strict --format json', atLeast(json)],
  ['check - --for all --format tsv --only holdings', atLeast(findings), '997 01 $c 1 $v a\n'],
  ['check records.txt --shared-level --format tsv', atLeast(findings)],
  ['check - cores.txt --only catalogue --kind bibliographic --format json', atLeast(json), '100 ## $b q $c 19\n'],
  [`apply records.txt --events events.csv --list-encoding utf-8 --language sr ${COMMON}`, holdings],
  ['apply records.mrc --events events.csv --dry-run --format json', json],
  ['apply records.mrc --events events.csv -o @applied.mrc --format tsv', (text) => [tsv(text), written('applied.mrc').includes('\x1frAct 4/2026')]],
  ['apply records.txt --events -', lines, '102,send-to-bindery,2026-03-31\n'],
  [`sort displays.txt ${COMMON} -o @sorted.txt`, () => lines(written('sorted.txt').toString())],
  ['sort displays.txt --format tsv --digits running-number --language bg', tsv],
  ['sort displays.txt --format json --digits udc', json],
  [`stocktake records.mrc --scanned scanned.txt --list-encoding utf-8 --language sr --format json ${COMMON}`, json],
  ['stocktake records.mrc --scanned scanned.txt --on-loan on-loan.txt --location Z --format tsv', (text) => tsv(text).map((row) => Object.values(row).slice(0, 5))],
  ['stocktake records.mrc --scanned prefixed.txt --prefix LIB --from Č_dl_II_9 --to Č_dl_II_10 --digits running-number --format json -o @stock.json', () => json(written('stock.json').toString())],
  [`inventory records.mrc --layout rs --only monographs --separator tab --language sr ${COMMON} --summary @totals.json`, (text) => { const { findings, ...summary } = JSON.parse(written('totals.json').toString()); return [tsv(text), summary, Array.isArray(findings)]; }],
  ['inventory records.mrc --layout custom --profile profile.json --from 102 --to 107 --since 2019-01-01 --until 2025-12-31 --location Z --method a,c --separator semicolon', cells(';')],
  ['inventory records.mrc --layout full --only serials --separator comma', (text) => ({ atLeast: lines(text)[0].split(',') })],
  ['inventory records.mrc --layout bg -o @book.xlsx', signature('book.xlsx')],
  ['inventory records.mrc --layout bg -o @book.pdf', signature('book.pdf')],
  [`labels records.mrc --type svg --number 104,101 --order listed --kind barcode --symbology code39 --barcode loan --language sr ${COMMON}`, count(/<svg/g)],
  ['labels records.mrc --type zpl --list prefixed.txt --prefix LIB --list-encoding utf-8 --kind spine --stock 30x40 --dpi 300 --align left --font-size 10 --min-font-size 5 --no-title', count(/\^XZ/g)],
  ['labels records.mrc --type zpl --stock 60x40 --from 101 --to 107 --since 2019-01-01 --until 2025-12-31 --location Z --method a --written-off --order shelf --kind combined --heading Library --title', count(/\^XZ/g)],
  ['labels records.mrc --stock 60x30 --columns 3 --rows 8 --gap 2x1 --margin 10x12 --padding 2 --start 4 --offset-x 0.5 --offset-y -0.5 -o @labels.pdf', signature('labels.pdf')],
  ['labels --calibrate --stock a4-70x37 -o @test.pdf', signature('test.pdf')],
  [`describe records.txt --kind bibliographic --language sr --format tsv ${COMMON}`, atLeast(tsv)],
  ['describe records.txt --format json -o @described.json', () => json(written('described.json').toString())],
  [`${PERSON} --researcher 02596 --from 1960 --to 1980 --database COBISS.SI --format json --language sr ${COMMON}`, JSON.parse],
  [`${PERSON} --name Janez_Koželj --locale sl --format html -o @list.html`, () => has('<h1', 'Koželj', '0352-1982')(written('list.html').toString())],
];

const expectAsReleased = answersIn('commands');
test.concurrent.for(CASES)('signatura %s', async ([line, read, input]) => {
  const args = line.split(' ').map((word) => word.replaceAll('_', ' ').replace(/^@/, `${folder}/`));
  const { status, stdout } = await signatura(args, input);
  expectAsReleased(line, { status, output: read(stdout) });
});
