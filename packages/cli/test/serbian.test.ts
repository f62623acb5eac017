import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, sample, scratch } from './run-cli.ts';

const [LIBRARY, CORES, SERIALS] = ['library.txt', 'cores.txt', 'cores-serials.txt'].map(sample);
const FAULTY = `200 ## $a Naslov
996 #1 $d lA\\n1 $f 1 $o 20209999 $v ? $q 99 $3 x
996 #9 $d lA\\n1\\zz $f 1
996 #1 $d lA\\n2 $f 2 $o 20200101 $v a $3 RSD 100,00

not a field
`;
const EVENTS = 'inventory number,event,date\n';
const ONE_COPY = '200 ## $a Naslov\n996 #1 $d lA\\n1 $f 1 $o 20200101\n';

// biome-ignore format: a run a line
const RUNS: [string, (path) => string[], string?][] = [
  ['render', () => [], FAULTY],
  ['render', () => ['--copies', '--from', 'Z 1'], ONE_COPY],
  ['render', (path) => [path('0')]],
  ['convert', () => ['--to', 'json'], FAULTY],
  ['transliterate', (path) => { const file = path('0', Buffer.from([0x9a, 0x75, 0x6d, 0x61, 0x81])); return [file, '--to', 'latin', '--encoding', 'utf-8', '-o', file]; }],
  ['check', () => ['--for', 'all', '--strict'], FAULTY],
  ['check', () => [LIBRARY, '--for', 'all']],
  ['check', (path) => ['--profile', path('0.json', '{ "zz": 1 }')], ONE_COPY],
  ['apply', (path) => ['--dry-run', '--events', path('0', `${EVENTS}1,send-to-bindery,2026-03-31\n`)], ONE_COPY],
  ['apply', (path) => ['--events', path('0', `${EVENTS}1,reinstate,2026-03-31\n7,release,2026-03-31\n`)], ONE_COPY],
  ['summarize', () => ['--dry-run'], `${ONE_COPY}997 01 $f 2 $k ? $v a $3 RSD 5\n`],
  ['import', () => ['--dry-run'], 'Naslov;Cena;Polica\nZora;skupa;A\nIskra;3;B\nUkupno;3;\n'],
  ['sort', () => [], 'II 10\n821\n'],
  ['stocktake', (path) => ['--scanned', path('0', '2\n2\n777\n')], FAULTY],
  ['inventory', () => [], FAULTY],
  ['inventory', () => [LIBRARY, '--location', 'ZZ']],
  ['movement', () => ['--year', '2020', '--in', 'EUR'], FAULTY],
  ['act', () => [LIBRARY, '--act', '9', '--year', '2026']],
  ['labels', (path) => ['-o', path('0.zpl')], FAULTY],
  ['serve', () => ['-', '--port', '0'], '200 ## $a Naslov\n'],
  ['issues', () => [], '997 07 $c 1 $k 2020 $m 1,3;5,\n997 27 $c 2 $k 2020 $m 1-2 ?\n997 07 $k 2024 $m 1#\n997 07 $f 1\n'],
  ['describe', () => [LIBRARY]],
  ['bibliography', () => [CORES, '--catalogue', SERIALS, '--researcher', '02596']],
  ['bibliography', () => [CORES, '--catalogue', SERIALS, '--researcher', '1']],
];

const ENGLISH =
  /(?<![\p{L}\d-])(?:the|is|are|of|and|not|has|with|for|cannot|error|warning|record|records|copy|copies|number|field)(?![\p{L}\d-])/giu;
/** Letters that Serbian lacks, and common words that only Bulgarian has. */
const BULGARIAN =
  /\p{L}*[ъьщюяй]\p{L}*|(?<!\p{L})(?:е|в|няма|поле|подполе|файл|предупреждение)(?!\p{L})/giu;
const CYRILLIC = /\p{Script=Cyrillic}+/gu;
const wordsOf = (text: string) => text.toLowerCase().match(/\p{L}+/gu) ?? [];

/** The user's own words: those of the inputs, as stored and in Cyrillic. */
async function ownWords(): Promise<Set<string>> {
  const stored = [LIBRARY, CORES, SERIALS].map((file) => readFileSync(file, 'utf8')).join('\n');
  const toCyrillic = (language: string) =>
    cli(['transliterate', '--to', 'cyrillic', '--language', language], stored);
  const shown = await Promise.all([...['sr', 'bg'].map(toCyrillic), cli(['render', LIBRARY])]);
  return new Set(
    wordsOf([stored, ...shown.map(({ stdout }) => stdout)].join('\n')).filter((word) =>
      /\P{ASCII}/u.test(word),
    ),
  );
}
const OWN = await ownWords();

test('every command that takes --locale is run', () => {
  const commands = readdirSync(resolve(import.meta.dirname, '../src/commands')).map((file) =>
    file.replace('.ts', ''),
  );
  expect(new Set([...RUNS.map(([name]) => name), 'workbench'])).toEqual(new Set(commands));
});

describe.each(['SR', 'sr-latn'])('--locale %s', (locale) => {
  test.each(RUNS.map((run) => [run[0], run] as const))('%s (%#)', async (name, [, args, input]) => {
    const { stdout, stderr } = await cli([name, ...args(scratch()), '--locale', locale], input);
    const text = name === 'convert' ? stderr : stdout + stderr;
    const said = text.replaceAll(/not a field|Pride and prejudice/g, '');
    const ours = (pattern: RegExp) =>
      [...new Set(said.match(pattern))].filter((word) => !OWN.has(word.toLowerCase()));
    expect(said).not.toBe('');
    expect(said).not.toMatch(/undefined|\[object/);
    expect(said.split('\n').filter((line) => line.match(ENGLISH))).toEqual([]);
    expect(ours(locale === 'SR' ? BULGARIAN : CYRILLIC)).toEqual([]);
  });
});

test.each([
  ['sr', 'Читање није успело (нема.mrc): нема такве датотеке или фасцикле.'],
  ['sr_Latn', 'Čitanje nije uspelo (нема.mrc): nema takve datoteke ili fascikle.'],
])('in %s, the name of a file keeps its script', async (locale, message) => {
  expect((await cli(['render', 'нема.mrc', '--locale', locale])).stderr).toBe(
    `signatura: ${message}\n`,
  );
});
