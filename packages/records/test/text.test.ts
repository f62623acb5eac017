import { describe, expect, it } from 'vitest';
import { book, field, inChunks, read } from './support.ts';

const dump = (layout, between = '\n') => [1, 2].map(layout).join(between);
const ours = (id) =>
  `000 ## $x ${id}\n200 0# $a Andrić i Krleža\n996 #7 $d lČ\\idl\\f2\\n129340 $f 019904906\n`;
const OURS = dump(ours);
const brackets = (text) => text.replace(/ \$(\w) /g, '  [$1]');

const BRACKET = ['warning bracket-in-value'];
const DOLLAR = ['warning dollar-in-value'];

describe('the same records come from', () => {
  it.each([
    ['our dialect', OURS],
    ["YAZ's blanks", dump((id) => `00000nam  2200000   450 \n${ours(id).replaceAll('#', ' ')}`)],
    ["the manual's blanks", OURS.replaceAll('#', '□')],
    ['brackets', brackets(OURS)],
    ['brackets after one space', brackets(OURS).replaceAll('  ', ' ')],
    [
      'MarcEdit',
      OURS.replace(/^(...) /gm, '=$1  ')
        .replace(/ \$(\w) /g, '$$$1')
        .replaceAll('#', '\\'),
    ],
    ['codes glued to values', OURS.replace(/\$(\w) /g, '$$$1')],
    ['indicators glued to the tag', OURS.replace(/^(...) /gm, '$1')],
    [
      'glued indicators with spaces for blanks',
      brackets(OURS)
        .replace(/^(...) /gm, '$1')
        .replaceAll('#', ' ')
        .replace(/^(.{5}) /gm, '$1'),
    ],
    ['ID lines', OURS.replace(/000 ## \$x (\d)/g, 'ID=$1   LN=0000001 M V4')],
    ['ID lines and no blank lines', dump(ours, '').replace(/000 ## \$x /g, 'ID=')],
    ['no blank lines', dump(ours, '')],
    [
      'continuation lines',
      OURS.replaceAll(' Krleža', '\n       Krleža').replaceAll(' $f', '\n\t$f'),
    ],
    ['continuation lines in brackets', brackets(OURS).replaceAll('  [f]', '\n    [f]')],
    ['an indented file', OURS.replace(/^/gm, '  ')],
    ['CRLF', OURS.replaceAll('\n', '\r\n')],
    ['CR', OURS.replaceAll('\n', '\r')],
    ['CR CR LF', OURS.replaceAll('\n', '\r\r\n')],
    ['LF CR', OURS.replaceAll('\n', '\n\r')],
    ['U+0085', OURS.replaceAll('\n', '\u0085')],
    ['U+2028 and a title', `Izvoz\n\n${OURS}`.replaceAll('\n', '\u2028')],
    ['U+2029', OURS.replaceAll('\n', '\u2029')],
    ['a stray indent', OURS.replaceAll('\n996', '\n 996')],
    ["a stray indent before YAZ's blanks", OURS.replaceAll('#', ' ').replace(/\n(?=[29])/g, '\n ')],
    ['an indented ID line', dump(ours, ' ').replace(/000 ## \$x /g, 'ID=')],
    ['brackets after no space', brackets(OURS).replaceAll('  [f]', '[f]')],
    ['brackets between spaces', OURS.replace(/\$(\w)/g, '[$1]')],
    ['no last line end', OURS.trimEnd()],
    ['a title', `Izvoz zapisa, 10.05.2002\n${OURS}`],
    ['a title that begins like a tag', `100 najboljih knjiga\n\n${OURS}`],
    ['runs of blank lines', `\n\n${dump(ours, '\n \n\t\n\n')}\n\n`],
    ['ruled lines', dump(ours, '----------\n')],
    ['tabs', OURS.replace(/ (\$\w) /g, '\t$1\t').replace(/^(...) /gm, '$1\t')],
    [
      'non-breaking spaces',
      OURS.replace(/ (\$\w) /g, '\u00a0$1\u00a0').replace(/^(...) /gm, '$1\u00a0'),
    ],
    ['non-breaking spaces throughout', OURS.replaceAll(' ', '\u00a0')],
    ['extra spaces', OURS.replace(/ (\$\w) /g, '   $1  ').replaceAll('\n', '  \n')],
    ['two files joined, each with its mark', dump((id) => `\ufeff${ours(id)}`)],
    ['the end-of-file mark of DOS', `${OURS}\x1a`],
  ])('%s', async (_, text) => {
    for (const size of [1, 65_536]) {
      const result = await read(inChunks(Buffer.from(text), size));
      expect(result).toMatchObject({ fields: [book(1), book(2)], findings: [], format: 'text' });
    }
  });
});

it.each([
  ['996 #7 $3 US$ 12 $v a', field('996', ' 7', '3US$ 12', 'va'), []],
  ['996 #7 $3 $12.50 $v a', field('996', ' 7', '3$12.50', 'va'), []],
  ['996 #7 $3 12 $ $v a', field('996', ' 7', '312 $', 'va'), []],
  ['996 #7 $d $v a', field('996', ' 7', 'd', 'va'), []],
  ['996 7 $v a', field('996', ' 7', 'va'), []],
  ['215 ## $d 21\u00a0cm', field('215', '  ', 'd21\u00a0cm'), []],
  ['996 $v a', field('996', '  ', 'va'), []],
  ['=020  \\\\$c{dollar}12 $qpbk.', field('020', '  ', 'c$12 ', 'qpbk.'), []],
  ['200 1# [a]Pesme [i] proza  [f][Dučić]', field('200', '1 ', 'aPesme [i] proza', 'f[Dučić]'), []],
  ['200 1 $a Title', field('200', '1 ', 'aTitle'), ['warning indicator-count']],
  ['996 #7 $d n1 $f0199', field('996', ' 7', 'dn1 $f0199'), ['warning dollar-in-value']],
  ['996 #7 [d]lA [f]01  [o]2020', field('996', ' 7', 'dlA', 'f01', 'o2020'), []],
  ['996 #7 [d]lA[f]01[3]EUR 2', field('996', ' 7', 'dlA', 'f01', '3EUR 2'), []],
  ['996 #7 [d] lA [r] ok [f] 01', field('996', ' 7', 'dlA', 'rok', 'f01'), []],
  ['997 #7 [m]br. [1] i 2 [f]01', field('997', ' 7', 'mbr. [1] i 2', 'f01'), []],
  ['200 1# [a]Pesme [f]Dučić  [g]X', field('200', '1 ', 'aPesme', 'fDučić', 'gX'), []],
  ['200 1# [a]Pesme [e]izbor [f]Dučić', field('200', '1 ', 'aPesme', 'eizbor', 'fDučić'), []],
  [
    '200 1# [a]Poem[s] of 1897 [i. e.] 1879',
    field('200', '1 ', 'aPoem[s] of 1897 [i. e.] 1879'),
    [],
  ],
  ['215 ## [a][8] str., [4] f.', field('215', '  ', 'a[8] str., [4] f.'), []],
  ['702 01 [a]Novak [4]070', field('702', '01', 'aNovak', '4070'), []],
  ['200 1# [a]Pesme [e]izbor', field('200', '1 ', 'aPesme', 'eizbor'), BRACKET],
  ['200 1# [a]And [s]ome  [f]X', field('200', '1 ', 'aAnd [s]ome', 'fX'), BRACKET],
  ['200 1# [a]Pesme [f] Dučić', field('200', '1 ', 'aPesme [f] Dučić'), BRACKET],
  ['210 ## [a]Beo[g]rad  [d]19[7]9', field('210', '  ', 'aBeo[g]rad', 'd19[7]9'), BRACKET],
  ['=996  \\7$f1$3$12.50$vc', field('996', ' 7', 'f1', '3$12.50', 'vc'), DOLLAR],
  ['=996  \\7$3US$12$1m5', field('996', ' 7', '3US$12', '1m5'), DOLLAR],
  ['=200  0\\$aThe $64 question', field('200', '0 ', 'aThe $64 question'), DOLLAR],
  ['=300  \\\\$aCosts $25', field('300', '  ', 'aCosts ', '25'), DOLLAR],
  ['=996  \\7$f1$312.50$1m5', field('996', ' 7', 'f1', '312.50', '1m5'), []],
  ['996 #7 $f1 $312.50 din', field('996', ' 7', 'f1', '312.50 din'), []],
  ['702 01 $aNovak $4070', field('702', '01', 'aNovak', '4070'), []],
  ['210 ## $d\n  1979 $e Ljubljana', field('210', '  ', 'd1979', 'eLjubljana'), []],
  [
    '215 ## $a XII,\n  268 $d 21',
    field('215', '  ', 'aXII, 268', 'd21'),
    ['warning indented-field'],
  ],
  ['300 ## $a a\u2028b\u0085 1990 $b c', field('300', '  ', 'aa\u2028b\u0085 1990', 'bc'), []],
])('%s', async (line, expected, rules) => {
  expect(await read(line)).toMatchObject({ fields: [[expected]], rules });
});

it("keeps the padding of values in YAZ's dumps", async () => {
  const { fields } = await read('00000nam a2200000 a 4500\n008 860506s  \n010    $a   2013 $b x\n');
  expect(fields).toEqual([
    [{ tag: '008', value: '860506s  ' }, field('010', '  ', 'a  2013', 'bx')],
  ]);
});

it.each([
  ['a short tag', '96 #7 $d n1', 'broken-record'],
  ['a line wrapped without an indent', 'and other essays', 'broken-record'],
  ['an endless line', `300 ## $a ${'x'.repeat(1_100_000)}`, 'line-too-long'],
])('a record with %s is skipped', async (_, line, rule) => {
  const { fields, findings } = await read(`${ours(1)}\n${ours(77)}${line}\n\n${ours(3)}`);
  expect(fields).toEqual([book(1), book(3)]);
  expect(findings).toMatchObject([{ record: '77', rule, severity: 'error' }]);
  expect(findings[0].message).toContain('Record 2 [ID 77] (line 8)');
});

it.each([
  ['000 lines', OURS, 0],
  ['one blank line between records too', dump(ours, ''), 0],
  ['ID lines', OURS.replace(/000 ## \$x /g, 'ID='), 0],
  ['a title and continuation lines', `Izvoz\n${OURS.replaceAll(' $f', '\n  $f')}`, 0],
  ['no IDs', OURS.replace(/^000.*\n/gm, ''), 1],
])('a double-spaced dump with %s keeps its records whole', async (_, text, lacking) => {
  expect(await read(inChunks(Buffer.from(text.replaceAll('\n', '\r\n\r\n')), 1))).toMatchObject({
    fields: [book(1).slice(lacking), book(2).slice(lacking)],
    rules: ['warning double-spaced'],
  });
});

it.each([
  '996 #7 $f 1\n\n997 #7 $f 2\n\n998 #7 $b 3',
  '200 0# $a A\n\n200 0# $a B\n\n700 #1 $a C',
  '000 ## $x 1\n200 0# $a A\n\n700 #1 $a B\n\n996 #7 $f 1',
])('%j is three records', async (text) => {
  const { records, rules } = await read(text);
  expect([records.length, rules]).toEqual([3, []]);
});

it.each(['Izvoz [b]iblioteke', 'Export 2020 in US$ and $a list'])(
  'the title "%s" costs no record',
  async (title) => {
    expect(await read(`${title}\n${OURS}`)).toMatchObject({
      fields: [book(1), book(2)],
      rules: ['warning ignored-text'],
    });
  },
);

it('a damaged first field is not taken for a title', async () => {
  expect(await read(OURS.slice(1))).toMatchObject({
    fields: [book(2)],
    rules: ['error broken-record'],
  });
});

it('reports loose text after the first record', async () => {
  expect(await read(`${OURS}\nTotal: 2\n`)).toMatchObject({
    fields: [book(1), book(2)],
    rules: ['warning ignored-text'],
  });
});

it("reads MarcEdit's leader and control fields, where a backslash is a blank", async () => {
  const { records } = await read(
    '=LDR  00000nam\\a2200000\\a\\4500\n=001  A1\n=008  860506s\\\\1986\n',
  );
  expect(records).toMatchObject([
    {
      id: 'A1',
      leader: '00000nam a2200000 a 4500',
      fields: [
        { tag: '001', value: 'A1' },
        { tag: '008', value: '860506s  1986' },
      ],
    },
  ]);
});

it('skips a record of more fields and subfields than the limit', async () => {
  const endless = `300 ## ${'$ax'.repeat(100_000)}\n`.repeat(5);
  expect(await read(`${endless}\n${ours(2)}`)).toMatchObject({
    fields: [book(2)],
    rules: ['error record-too-long'],
  });
});

it('reads a dump that was coloured for a terminal', async () => {
  const coloured = '\x1b[01;31m\x1b[K996\x1b[m\x1b[K #7 $d lA\\n5 $f \x1b[32m12\x1b[0m\n';
  const { fields, rules } = await read(coloured);
  expect([fields, rules]).toEqual([[[field('996', ' 7', 'dlA\\n5', 'f12')]], []]);
});
