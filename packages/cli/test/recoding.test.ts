import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { field, iso, read } from '../../records/test/support.ts';
import { cli, scratch } from './run-cli.ts';

/** In Windows-1251, А to я are the bytes C0 to FF. */
const cp1251 = (text) =>
  Buffer.from([...text].map((letter) => letter.charCodeAt(0) - (letter > '\x7f' ? 0x350 : 0)));
const TITLE = 'Под игото роман из живота на българите';
const FIELDS = [field('200', '1 ', `a${TITLE}`), field('996', ' 7', 'dlA\\n1', 'f1', 'o20200101')];
const TEXT = `200 1# $a ${TITLE}\n996 #7 $d lA\\n1 $f 1 $o 20200101\n`;
const events = (note) => `inventory number,event,date,values\n1,write-off,2026-03-31,r=${note}\n`;
const NOTE = 'Акт за отчисляване на изгубени книги';

describe('an input in doubt is not replaced', () => {
  const doubts = [
    ['UTF-8 named as a code page', Buffer.from(TEXT), 'windows-1251', /look like utf-8.*"Под"/],
    ['one code page named as another', cp1251(TEXT), 'windows-1250', /look like windows-1251/],
    ['a code page named as UTF-8', cp1251(TEXT), 'utf-8', /look like windows-1251/],
    [
      'a bad byte',
      Buffer.concat([Buffer.from(`${TEXT}300 ## $a x`), Buffer.of(0xff)]),
      '',
      /not be decoded/,
    ],
    ['a guess', cp1251(TEXT), '', /is a guess. Confirm it with --encoding/],
  ];
  describe.each(['apply', 'convert --to json', 'transliterate --to latin', 'sort'])(
    'by %s',
    (command) => {
      it.each(doubts)('after %s', async (_, bytes, encoding, message) => {
        const path = scratch();
        const file = path('records', bytes);
        const more = command === 'apply' ? ['--events', path('e.csv', events(NOTE))] : [];
        if (encoding) more.push('--encoding', encoding);
        const { status, stderr } = await cli([...command.split(' '), file, ...more, '-o', file]);
        expect(stderr).toMatch(message);
        expect(status).not.toBe(0);
        expect(readFileSync(file)).toEqual(bytes);
      });
    },
  );

  it('nor when a later record is in UTF-8', async () => {
    const bytes = Buffer.concat([cp1251(`${TEXT}\n`.repeat(9)), Buffer.from(TEXT)]);
    const file = scratch()('records.txt', bytes);
    const { status, stderr } = await cli(['convert', file, '--encoding', 'cp1251', '-o', file]);
    expect(stderr).toContain('mixes two encodings');
    expect(status).toBe(2);
    expect(readFileSync(file)).toEqual(bytes);
  });

  it('but is once the encoding is confirmed', async () => {
    const file = scratch()('records.txt', cp1251(TEXT));
    const { stderr } = await cli(['convert', file, '--encoding', 'cp1251', '-o', file]);
    expect([stderr, readFileSync(file, 'utf8')]).toEqual(['', TEXT]);
  });

  it.each([
    ['ISO 2709', iso(FIELDS, { encode: cp1251 })],
    ['text', cp1251(TEXT)],
  ])('but %s is by events in ASCII, which no guess can change', async (_, bytes) => {
    const path = scratch();
    const file = path('records', bytes);
    const { status } = await cli([
      'apply',
      file,
      '--events',
      path('e.csv', events('4')),
      '-o',
      file,
    ]);
    expect(status).toBe(0);
    expect(readFileSync(file).includes(cp1251(TITLE))).toBe(true);
    expect((await read(readFileSync(file))).records[0].value('996', 'q')).toBe('9');
  });

  it('nor when the events contradict their flag', async () => {
    const path = scratch();
    const file = path('records.txt', TEXT);
    const list = ['--events', path('e.csv', events(NOTE)), '--list-encoding', 'cp1251'];
    const { stderr } = await cli(['apply', file, ...list, '-o', file]);
    expect(stderr).toContain('leave out --list-encoding.');
    expect(readFileSync(file, 'utf8')).toBe(TEXT);
  });
});

it('names the flag of the file that a message is about', async () => {
  const path = scratch();
  const list = path('e.csv', cp1251(events(NOTE)));
  const profile = path('p.json', cp1251(`{"version":1,"name":"${TITLE}"}`));
  const { stderr } = await cli(['apply', '--events', list, '--dry-run'], TEXT);
  expect(stderr).toMatch(/e\.csv: .* with --list-encoding\./);
  const other = await cli(['render', '--profile', profile], TEXT);
  expect(other.stderr).toContain('best. Save the file as UTF-8.');
});

describe.each(['iso2709', 'marcxml', 'text', 'json'])('converted to UTF-8 in %s', (format) => {
  async function converted(fields, tail = '450 ', encode = cp1251) {
    const { bytes } = await cli(['convert', '--to', format], iso(fields, { encode, tail }));
    return (await read(bytes)).records[0];
  }
  const general = (sets) => field('100', '  ', `a20200101d2020    u  y0buly${sets}ca`);

  it('MARC 21 says so in its leader', async () => {
    const record = await converted(
      [field('100', '1 ', 'aВазов'), field('245', '10', `a${TITLE}`)],
      '4500',
    );
    expect([record.leader[9], record.value('100', 'a')]).toEqual(['a', 'Вазов']);
  });

  it('UNIMARC says so in 100a', async () => {
    const record = await converted([general('01020304'), ...FIELDS]);
    expect([record.leader[9], record.fields[0]]).toEqual([' ', general('50      ')]);
  });

  it('COMARC, and a file that was in UTF-8, stay as they are', async () => {
    const comarc = [field('001', '  ', 'an'), field('100', '  ', 'c2020', 'hbul'), ...FIELDS];
    const record = await converted(comarc, '4500');
    expect([record.leader[9], record.fields]).toEqual([' ', comarc]);
    const same = await converted([general('0103    '), ...FIELDS], '450 ', Buffer.from);
    expect(same.fields[0]).toEqual(general('0103    '));
  });
});

it.each(['text', 'marcxml', 'json'])(
  'UNIMARC read from %s in a code page says Unicode too',
  async (format) => {
    const stored = `100 ## $a 20200101d2020    u  y0buly0102    ca\n${TEXT}`;
    const { stdout } = await cli(['convert', '--to', format], stored);
    const again = await cli(['convert', '--to', 'text', '--encoding', 'cp1251'], cp1251(stdout));
    expect(again.stdout).toContain('y0buly50      ca');
  },
);

it('writes JSON as one array', async () => {
  const { stdout } = await cli(['convert', '--to', 'json', '--array'], `${TEXT}\n${TEXT}`);
  expect(JSON.parse(stdout).map(({ fields }) => fields.length)).toEqual([2, 2]);
  expect((await cli(['convert', '--array'], TEXT)).stderr).toContain('--to json');
});

it.each([
  ['out.xml', [], 'marcxml'],
  ['OUT.MRC.gz', [], 'iso2709'],
  ['out.json', [], 'json'],
  ['out.dat', [], 'text'],
  ['out.txt', ['--to', 'json'], 'json'],
])('takes the format of %s %j to be %s', async (name, flags, format) => {
  const path = scratch();
  const commands = [['convert', ...flags]];
  if (flags.length === 0) commands.push(['apply', '--events', path('e.csv', events('4'))]);
  for (const command of commands) {
    await cli([...command, '-o', path(name)], TEXT);
    expect((await read(readFileSync(path(name)))).format).toBe(format);
  }
});

it('renders an export of ISIS, and writes it back as one', async () => {
  const stored = readFileSync(
    new URL('../../records/test/fixtures/isis-hash-separators-80-column.iso', import.meta.url),
  );
  expect((await cli(['render'], stored)).stdout.match(/II \d/g)).toEqual(['II 1', 'II 2', 'II 3']);
  const list = scratch()('e.csv', events('4').replace('\n1,', '\n000001,'));
  const lines = (await cli(['apply', '--events', list], stored)).stdout.split('\r\n');
  expect(lines.slice(-5)).toEqual(String(stored).split('\r\n').slice(-5));
  expect(lines.slice(0, -5).join('')).toMatch(/\^q9.*##$/);
});
