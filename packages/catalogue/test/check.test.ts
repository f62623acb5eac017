import { expect, it } from 'vitest';
import { checkCatalogue } from '../src/check/check.ts';
import { isComarc } from '../src/check/kind.ts';
import { CATALOGUE_RULES } from '../src/check/rules.ts';
import { describeCodedData } from '../src/index.ts';
import { record } from './record.ts';

const level = (code, dates) => [`001 ## $b a $c ${code}`, `100 ## ${dates} $h bul $l ca`];
const book = (dates) => level('m', dates);
const serial = (dates) => level('s', dates);
const text = (subfields) => [...book('$c 1990'), `105 ## ${subfields}`];
const issn = (subfields) => [`011 ## ${subfields}`, '200 ## $a AB'];
const editor = (subfields) => [...issn('$e 0352-1982'), `702 01 $a Koželj ${subfields}`];
const UNIMARC = [
  '001 42',
  '100 ## $a 19970701d1927    m  y0frey0103    ba',
  '105 ## $a ||||z   00|||',
];

// biome-ignore format: a case a line
const FAILING = [
  ['error not-comarc ', UNIMARC],
  ['error not-comarc ', ['001 42', '100 1# $a Thomas, David $d 1956-', '245 10 $a Title']],
  ['error not-comarc ', ['001 42', '245 10 $a Title', '996 ## $a local']],
  ['error not-comarc ', ['001 42', '200 1# $a Title']],
  ['error missing-field 100', ['001 ## $b a $c m', '200 1# $a Title']],
  ['error missing-field 100', ['001 ## $b x']],
  ['warning missing-field 100', ['996 #1 $d n1', '996 #1 $d n2']],
  ['error missing-field 200', ['011 ## $e 0352-1982']],
  ['error missing-field 011', editor('$4 340 $0 1998').slice(1)],
  ['error repeated-field 100', [...book('$c 1990'), '100 ## $c 1991']],
  ['error repeated-field 105', [...text('$a a'), '105 ## $a b']],
  ['error repeated-field 200', [...issn('$c 1'), '200 ## $a BA']],
  ['warning misplaced-field 105', [...serial('$c 1990'), '105 ## $a a']],
  ['warning invalid-indicator 100', ['100 1# $h bul $l ca']],
  ['error missing-subfield 100h', ['100 ## $l ca']],
  ['error missing-subfield 100l', ['100 ## $h bul']],
  ['error missing-subfield 100c', book('$b d')],
  ['error missing-subfield 100d', book('$b f $c 1990')],
  ['warning missing-subfield 100b', book('$c 1990 $d 1991')],
  ['warning missing-subfield 100g', ['100 ## $b a $c bul']],
  ['warning missing-subfield 7024', editor('$0 1998')],
  ['error repeated-subfield 100c', book('$c 1990 $c 1991')],
  ['error repeated-subfield 105f', text('$f a1 $f a2')],
  ['error repeated-subfield 7027', editor('$4 340 $0 1998 $7 1 $7 2')],
  ['error repeated-subfield 7128', [...issn('$c 1'), '712 01 $a SAZU $4 400 $0 1998 $8 1 $8 2']],
  ['warning unknown-subfield 100a', book('$a x')],
  ['warning empty-value 100e', book('$e ')],
  ...['b', 'e', 'f', 'g', 'i'].map((code) => [`error unknown-code 100${code}`, book(`$${code} q`)]),
  ...[...'abcdefg'].map((code) => [`error unknown-code 105${code}`, text(`$${code} q9`)]),
  ['error unknown-code 100l', ['100 ## $h bul $l constructor']],
  ['error unknown-code 100d', ['100 ## $b a $c bul $d b1 $g ca']],
  ['warning unknown-code 7024', editor('$4 070 $0 1998')],
  ['error unknown-code 7024', editor('$4 editor $0 1998')],
  ['warning repeated-code 105a', text('$a b $a b')],
  ['error invalid-language 100h', ['100 ## $h bg $l ca']],
  ['error invalid-year 100c', book('$b d $c 1980/81')],
  ['error invalid-year 100c', book('$b d $c 9999')],
  ['error invalid-year 100d', book('$b g $c 1980 $d 81')],
  ['error invalid-month-day 100d', book('$b j $c 1985 $d 1304')],
  ['error invalid-month-day 100d', book('$b j $c 1985 $d 0229')],
  ['error date-type-needs-serial 100b', book('$b a $c 1990 $d 9999')],
  ['warning date-type-needs-monograph 100b', serial('$b d $c 1990')],
  ['error date-against-type 100d', serial('$b a $c 1990 $d 1995')],
  ['error date-against-type 100d', serial('$b b $c 1990 $d 9999')],
  ['error date-against-type 100d', serial('$b c $c 1990 $d 9999')],
  ['warning redundant-date 100d', book('$b h $c 1990 $d 1990')],
  ['error years-backwards 100d', serial('$b b $c 1990 $d 198?')],
  ['error years-backwards 100d', book('$b f $c 1966 $d 1962')],
  ['error years-backwards 100d', book('$b e $c 1952 $d 1968')],
  ['error years-backwards 100d', book('$b i $c 1943 $d 1950')],
  ['error years-backwards 7020', editor('$4 340 $0 1966-1959')],
  ['error no-illustrations-conflict 105a', text('$a b $a y')],
  ['warning prefer-specific-genre 105f', text('$f a')],
  ['error invalid-issn 011e', issn('$e 352-1982')],
  ['warning invalid-issn 011e', issn('$e 0352–1982')],
  ['error issn-check-digit 011e', issn('$e 0352-1983')],
  ['error invalid-period 7020', editor('$4 340 $0 1959-66')],
];

const brief = ({ severity, rule, path }) => `${severity} ${rule} ${path}`;

it.each(FAILING)('%s: %j', (expected, lines) => {
  expect(checkCatalogue(record(...lines)).map(brief)).toEqual([expected]);
  expect(checkCatalogue(record(...lines), { locale: 'bg' })[0].message).toMatch(/[а-я]{4}/);
});

it('wants an ISSN or an internal number', () => {
  expect(checkCatalogue(record(...issn('$a 0352-1982'))).map(brief)).toEqual([
    'warning unknown-subfield 011a',
    'error missing-issn 011',
  ]);
});

it('has a failing case for every rule', () => {
  const tested = new Set(['missing-issn', ...FAILING.map(([expected]) => expected.split(' ')[1])]);
  expect(tested).toEqual(new Set(CATALOGUE_RULES));
});

it.each([
  ['a serial known by its 997', [...level('c', '$b a $c 2006 $d 9999'), '997 07 $d n1']],
  ['a finished integrating resource', level('i', '$b g $c 1990 $d 1995')],
  ['a reproduced serial', serial('$b e $c 1990 $d 1900')],
  ['a leap day', book('$b j $c 1984 $d 0229')],
  ['an unknown year', book('$b e $c 1990 $d ????')],
  ['a copyright after publication', book('$b h $c 1990 $d 1991')],
  ['a genre with no narrower code', text('$f c')],
  ['a check digit of X', issn('$e 2434-561X')],
  ['a period with spaces and a dash', editor('$4 340 $0 1998 –')],
])('accepts %s', (_, lines) => {
  expect(checkCatalogue(record(...lines))).toEqual([]);
});

it('names the record, the place, the cause and the remedy', () => {
  expect(checkCatalogue(record('000 ## $x 77', ...serial('$b a $c 1990 $d 1995')))).toMatchObject([
    {
      record: '77',
      message:
        'Record 77: 100 $d (Date 2) is "1995", but the type in 100 $b asks for 9999. Correct one of them.',
    },
  ]);
});

it('lets a stated kind overrule the content', () => {
  const authority = record('100 ## $b a $c bul $g ca');
  expect(checkCatalogue(authority, { kind: 'bibliographic' }).map(brief)).toContain(
    'error invalid-year 100c',
  );
  expect(() => checkCatalogue(authority, { kind: 'serial' })).toThrow(
    /bibliographic, authority, cores/,
  );
});

it('leaves plain UNIMARC alone', () => {
  expect(isComarc(record(...UNIMARC))).toBe(false);
  expect(describeCodedData(record(...UNIMARC))).toEqual([]);
  expect(isComarc(record('001 42', '996 #1 $d n1'))).toBe(true);
});
