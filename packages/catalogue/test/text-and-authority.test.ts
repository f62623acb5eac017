import { expect, it } from 'vitest';
import { checkCatalogue } from '../src/check/check.ts';
import { recordKind } from '../src/check/kind.ts';
import {
  decodeAuthorityData,
  decodeTextData,
  describeCodedData,
  encodeAuthorityData,
  encodeTextData,
} from '../src/index.ts';
import { field, record } from './record.ts';

const GENERAL = '100 ## $h slv $l ba';
const meanings = (example, tag) =>
  describeCodedData(example)
    .filter(({ path }) => path.startsWith(tag))
    .map(({ meaning }) => meaning);

// biome-ignore format: an example a line
it.each([
  ['example 1', '$a b $a f $b a $e 1 $g b', ['maps', 'plates', 'bibliography', 'has an index', 'individual biography']],
  ['example 2', '$a b $a g', ['maps', 'music']],
  ['example 3', '$a a $b m', ['illustrations', 'doctoral dissertation']],
  ['example 4', '$b c', ['index']],
  ['example 5', '$a a $f f2', ['illustrations', 'anecdotes']],
  ['long codes', '$b j1d $b mb22', ['workbook for primary schools', "master's thesis (Bologna)"]],
  ['the misprinted genre', '$f ab', ['science fiction']],
  ['the genre as meant', '$c 1 $d 0 $f a6', ['conference publication', 'not a festschrift', 'science fiction']],
])('105, %s', (_, subfields, expected) => {
  const example = record(GENERAL, `105 ## ${subfields}`);
  expect(meanings(example, '105')).toEqual(expected);
  expect(checkCatalogue(example)).toEqual([]);
  expect(encodeTextData(decodeTextData(example))).toEqual(field(`105 ## ${subfields}`));
});

it('decodes 105 to typed values', () => {
  expect(decodeTextData(record('105 ## $a b $a f $b a $c x $e 1 $g b'))).toEqual({
    illustrations: ['b', 'f'],
    contentForms: ['a'],
    index: true,
    biography: 'b',
    otherSubfields: [{ code: 'c', value: 'x' }],
  });
  expect(decodeTextData(record(GENERAL))).toBeUndefined();
});

it.each([
  [1, 'fre', 'ba', ['established', 'French', 'Latin']],
  [2, 'per', 'fa', ['established', 'Persian', 'Arabic']],
  [3, 'slv', 'ba', ['established', 'Slovenian', 'Latin']],
  [4, 'bul', 'ca', ['established', 'Bulgarian', 'Cyrillic, unspecified']],
])('authority 100, example %i', (_, cataloguingLanguage, cataloguingScript, expected) => {
  const example = record(`100 ## $b a $c ${cataloguingLanguage} $g ${cataloguingScript}`);
  const data = decodeAuthorityData(example);
  expect(data).toEqual({ status: 'a', cataloguingLanguage, cataloguingScript });
  expect(encodeAuthorityData(data)).toEqual(example.fields[0]);
  expect(meanings(example, '100')).toEqual(expected);
  expect(checkCatalogue(example)).toEqual([]);
});

it.each([
  ['authority', ['001 ## $a n $b x $c a', '200 #1 $a Racin $b Kočo']],
  ['authority', ['100 ## $b a $c bul']],
  ['bibliographic', ['001 ## $b a $c m', '100 ## $b d $c bul']],
  ['bibliographic', ['001 ## $b a $c s', '011 ## $e 0570-8966', '200 1# $a Vestnik']],
  ['bibliographic', ['996 #1 $d n1']],
  ['cores', ['011 ## $e 0570-8966', '200 ## $a Vestnik']],
  ['cores', ['712 01 $a Slovenija $0 1994-']],
])('knows a record as %s: %j', (kind, lines) => {
  expect(recordKind(record(...lines))).toBe(kind);
});
