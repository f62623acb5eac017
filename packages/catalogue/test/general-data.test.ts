import { createRecord } from '@signatura/records';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkCatalogue } from '../src/check/check.ts';
import {
  decodeGeneralData,
  describeCodedData,
  describePublicationDate,
  encodeGeneralData,
} from '../src/index.ts';
import { field, record } from './record.ts';

const byCode = ({ subfields }) => subfields.toSorted((a, b) => a.code.localeCompare(b.code));

// biome-ignore format: an example a line
describe.each([
  [1, '$b a $c 1959 $d 9999 $e m $f c $h eng $l ba', 'current', 1959, undefined, 'published since 1959'],
  [2, '$b a $c 192? $d 9999', 'current', 1920, undefined, 'published since 192?'],
  [3, '$b b $c 1810 $d 1860 $h fre $l ba', 'ceased', 1810, 1860, 'published from 1810 to 1860, then ceased'],
  [4, '$b c $c 1980 $d ????', 'status-unknown', 1980, undefined, 'published from 1980; not known whether it continues'],
  [5, '$b d $c 1750', 'single', 1750, 1750, 'published in 1750'],
  [6, '$b d $c 1972', 'single', 1972, 1972, 'published in 1972'],
  [7, '$b e $c 1968 $d 1952', 'reproduction', 1968, 1968, 'reproduced in 1968 from an original of 1952'],
  [8, '$b f $c 1962 $d 1966', 'uncertain', 1962, 1966, 'published between 1962 and 1966'],
  [9, '$b g $c 1983 $d 9999', 'multi-year', 1983, undefined, 'published in parts since 1983, not yet complete'],
  [10, '$b g $c 1975 $d 1976', 'multi-year', 1975, 1976, 'published in parts from 1975 to 1976'],
  [11, '$b g $c 1962 $d 196?', 'multi-year', 1962, 1969, 'published in parts from 1962 to 196?'],
  [12, '$b h $c 1985 $d 1983', 'copyright', 1985, 1985, 'published in 1985, copyright 1983'],
  [13, '$b h $c 1972', 'copyright', 1972, 1972, 'copyright 1972'],
  [14, '$b i $c 1950 $d 1943', 'release', 1950, 1950, 'released in 1950, produced in 1943'],
  [15, '$b j $c 1985 $d 0412', 'detailed', 1985, 1985, 'published on 12 April 1985'],
  [16, '$b j $c 1985 $d 11??', 'detailed', 1985, 1985, 'published in November 1985'],
  [17, '$b a $c 1904 $d 9999', 'current', 1904, undefined, 'published since 1904'],
  [18, '$b b $c 1950 $d 1952', 'ceased', 1950, 1952, 'published from 1950 to 1952, then ceased'],
  [19, '$b c $c 1990 $d ????', 'status-unknown', 1990, undefined, 'published from 1990; not known whether it continues'],
  [20, '$b f $c 1890 $d 1900', 'uncertain', 1890, 1900, 'published between 1890 and 1900'],
  [21, '$b d $c 1991 $h slv $f b $g 1 $i b $l cb', 'single', 1991, 1991, 'published in 1991'],
  [22, '$b d $c 1991 $d 1919', 'single', 1991, 1991, 'published in 1991, misprinted as 1919'],
])('example %i', (number, subfields, type, earliest, latest, words) => {
  const example = record(`100 ## ${subfields}`);
  const data = decodeGeneralData(example);

  it('means what the page says', () => {
    expect([data.date.type, data.date.earliest, data.date.latest]).toEqual([type, earliest, latest]);
    expect(describePublicationDate(data.date)).toBe(words);
  });

  it('encodes to the same subfields', () => {
    expect(encodeGeneralData(data).subfields).toEqual(byCode(example.fields[0]));
  });

  it('lacks nothing but what the page leaves out', () => {
    const paths = checkCatalogue(example).map(({ path }) => path);
    expect(paths).toEqual([1, 3, 21].includes(number) ? [] : ['100h', '100l']);
  });
});

// biome-ignore format: an example a line
it.each([
  [1, '$e m $f c $h eng $l ba', ['adults, general', 'county, department or district', 'English', 'Latin']],
  [3, '$h fre $l ba', ['French', 'Latin']],
  [21, '$h slv $f b $g 1 $i b $l cb', ['Slovenian', 'state or province', 'modified record', 'other transliteration rules', 'Cyrillic, Serbian']],
])('describes the other codes of example %i', (_, subfields, meanings) => {
  expect(describeCodedData(record(`100 ## ${subfields}`)).map(({ meaning }) => meaning)).toEqual(meanings);
});

it('describes in Bulgarian, and gives an unknown code no meaning', () => {
  expect(describeCodedData(record('100 ## $c 1985 $b j $d 0412 $e q'), { locale: 'bg' })).toEqual([
    {
      path: '100c',
      name: 'Година на публикуване 1',
      value: '1985',
      meaning: 'издадено на 12 април 1985 г.',
    },
    expect.objectContaining({
      path: '100b',
      meaning: 'монография с детайлизирана дата на публикуване',
    }),
    { path: '100d', name: 'Година на публикуване 2', value: '0412' },
    { path: '100e', name: 'Код за предназначение', value: 'q' },
  ]);
});

it.each([
  ['no type', '$c 1994', { date1: '1994', earliest: 1994, latest: 1994 }],
  ['a span with no end', '$b b $c 1950', { code: 'b', date1: '1950', earliest: 1950 }],
  ['no year', '$b d $c 19x4', { code: 'd', date1: '19x4' }],
])('keeps a date with %s as stored', (_, subfields, date) => {
  expect(decodeGeneralData(record(`100 ## ${subfields}`)).date).toEqual({
    type: 'unspecified',
    ...date,
  });
});

it('encodes a date written by hand', () => {
  const date = { type: 'detailed', year: '1985', month: 4 };
  expect(encodeGeneralData({ date, modified: false })).toEqual(
    field('100 ## $b j $c 1985 $d 04?? $g 0'),
  );
  expect(() => encodeGeneralData({ date: { type: 'soon' } })).toThrow(RangeError);
});

it('loses no subfield between decoding and encoding', () => {
  const subfield = fc.record({
    code: fc.constantFrom(...'bbccddefghilz'),
    value: fc.constantFrom(...'abcdefghij01', '', '1985', '192?', '9999', '????', '0412', '11??'),
  });
  fc.assert(
    fc.property(fc.array(subfield), (subfields) => {
      const stored = { tag: '100', indicator1: ' ', indicator2: ' ', subfields };
      const encoded = encodeGeneralData(decodeGeneralData(createRecord([stored])));
      expect(byCode(encoded)).toEqual(byCode(stored));
    }),
  );
});
