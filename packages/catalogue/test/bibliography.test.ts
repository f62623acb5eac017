import { expect, it } from 'vitest';
import { buildBibliography, formatBibliography } from '../src/index.ts';
import { AB, SERIALS, VESTNIK } from './cores-examples.ts';
import { record } from './record.ts';

const build = (options, cores = [VESTNIK, AB], catalogue = SERIALS) =>
  buildBibliography(cores, catalogue, options);
const entries = ({ sections }) => sections.flatMap((section) => section.entries);
const roles = (bibliography) => entries(bibliography).map(({ text }) => /\((.*?)\)/.exec(text)[1]);
const rules = ({ findings }) => findings.map(({ rule }) => rule);
const ab = (...names) => record('011 ## $e 0352-1982', '200 ## $a AB', ...names);

it('prints example 1', async () => {
  expect(
    entries(await build({ researcher: '02596', locale: 'sl' })).map(({ text }) => text),
  ).toEqual([
    'Arheološki vestnik. Kastelic, Jože (urednik 1959-1966, član uredniškega odbora 1973-1983). Ljubljana: Slovenska akademija znanosti in umetnosti, 1950-. ISSN 0570-8966. [COBISS.SI-ID 6431490]',
  ]);
});

it('prints example 2 under two headings', async () => {
  const tail = 'Ljubljana: Društvo arhitektov, 1972-. ISSN 0352-1982. [COBISS.SI-ID 6878208]';
  expect(formatBibliography(await build({ researcher: '09810', locale: 'sl' }))).toBe(`Koželj, Janez

SEKUNDARNO AVTORSTVO

Urednik
1. AB. Arhitektov bilten. Koželj, Janez (član uredniškega odbora 1998-). ${tail}

Prevajalec
2. AB. Arhitektov bilten. Koželj, Janez (prevajalec 1998-). ${tail}
`);
});

it.each([
  ['several periods', { researcher: '284', locale: 'sl' }, ['urednik 1960-1966, 1968']],
  ['Bulgarian', { researcher: '04622', locale: 'bg' }, ['технически редактор 2006-']],
  ['a heading', { name: 'Korošec, Josip' }, ['editor 1950-1958']],
  ['a name typed plainly', { name: 'josip korosec' }, ['editor 1950-1958']],
  ['a surname in Cyrillic', { name: 'Корошец' }, ['editor 1950-1958']],
  ['a span', { researcher: '02596', from: 1966, to: 1972 }, ['editor 1959-1966']],
  ['an open span', { researcher: '00284', from: 1967 }, ['editor 1968']],
  ['a span with no work', { researcher: '02596', to: 1958 }, []],
  ['a forename only', { name: 'Josip' }, []],
])('selects by %s', async (_, options, expected) => {
  expect(roles(await build(options))).toEqual(expected);
});

it.each(['text', 'html', 'json'])('never shows a note in %s', async (format) => {
  const output = formatBibliography(await build({ name: 'Lobnik' }), format);
  expect(output).toContain('guest editor 1999');
  expect(output).not.toContain('143/144');
});

it('writes one JSON object for each entry', async () => {
  const lines = formatBibliography(await build({ researcher: '09810' }), 'json')
    .trimEnd()
    .split('\n');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    {
      heading: 'Editor',
      number: 1,
      issn: '0352-1982',
      roles: [{ role: '341', periods: [{ from: 1998 }] }],
    },
    { heading: 'Translator', number: 2, id: '6878208' },
  ]);
});

it('keeps markup in a record as text', async () => {
  const cores = record('011 ## $c 7', '200 ## $a <b>R&D</b>', '702 01 $a <i> $4 <u> $7 1 $0 1990');
  const html = formatBibliography(await build({ researcher: '1' }, [cores]), 'html');
  expect(html).toContain(
    '<li><cite>&lt;b&gt;R&amp;D&lt;/b&gt;</cite>. &lt;i&gt; (&lt;u&gt; 1990).</li>',
  );
  expect(html).not.toMatch(/<[biu]>/);
});

it('lists a serial that the catalogue lacks, and says so', async () => {
  const bibliography = await build({ name: 'Lobnik' }, [AB], []);
  expect(entries(bibliography)[0].text).toBe(
    'AB. Lobnik, Uroš (guest editor 1999). ISSN 0352-1982.',
  );
  expect(rules(bibliography)).toEqual(['not-in-catalogue']);
});

it('joins on an ISSN however it is typed, and never to an article', async () => {
  const article = record('001 ## $c a', '011 ## $a 0352-1982', '200 0# $a An article');
  const serial = record('000 ## $x 9', '011 ## $e 03521982', '200 1# $a Bilten');
  const [entry] = entries(
    await build({ name: 'Lobnik', database: 'COBISS.RS' }, [AB], [article, serial]),
  );
  expect(entry.text).toBe(
    'Bilten. Lobnik, Uroš (guest editor 1999). ISSN 0352-1982. [COBISS.RS-ID 9]',
  );
});

it('warns of namesakes', async () => {
  const cores = ab(
    '702 01 $a Novak $b Ana $4 340 $7 1 $0 1990',
    '702 01 $a Novak $b Ana $4 340 $7 2 $0 1995',
  );
  expect(rules(await build({ name: 'Ana Novak' }, [cores]))).toEqual(['ambiguous-name']);
});

it.each(['Duric', 'Djuric', 'Đurić', 'Ђурић', 'michal duric'])('%s finds Đurić', async (name) => {
  const cores = ab('702 01 $a Đurić $b Michał $4 340 $0 1990');
  expect(roles(await build({ name }, [cores]))).toEqual(['editor 1990']);
});

it('warns of a field that has the name but not the code, wherever it stands', async () => {
  const cores = [
    ab('702 01 $a Novak $b Ana $4 340 $0 1980', '702 01 $a Novak $b Eva $4 340 $0 1980'),
    ab('702 01 $a Novak $b Ana $4 340 $7 1 $0 1990', '702 01 $a Novak $b Ana $4 340 $7 2 $0 1995'),
  ];
  const bibliography = await build({ researcher: '1' }, cores);
  expect(roles(bibliography)).toEqual(['editor 1990']);
  expect(bibliography.findings).toMatchObject([{ rule: 'uncoded-namesake', path: '7027' }]);
});

it('reports a period that it cannot read', async () => {
  const cores = ab('702 01 $a Novak $4 340 $0 the nineties');
  expect(roles(await build({ name: 'Novak' }, [cores]))).toEqual(['editor']);
  expect(rules(await build({ name: 'Novak', from: 1990 }, [cores]))).toEqual([
    'invalid-period',
    'undated-role',
    'nothing-to-list',
  ]);
});

it.each([
  [{}, /either "researcher" or "name"/],
  [{ researcher: '1', name: 'Novak' }, /either "researcher" or "name"/],
  [{ name: '02596' }, /Give a code as "researcher"/],
  [{ researcher: '1', from: 1990, to: 1980 }, /runs backwards/],
  [{ researcher: '1', from: '1990' }, /whole numbers/],
  [{ researcher: '1', locale: 'de' }, /en, bg, sr, sr-Latn, sl/],
])('refuses %j', async (options, message) => {
  await expect(build(options)).rejects.toThrow(message);
});
