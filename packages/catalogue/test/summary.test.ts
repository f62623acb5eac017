import { expect, it } from 'vitest';
import { summarizeRecord } from '../src/index.ts';
import { record } from './record.ts';

const RACIN = record(
  '010 ## $a 86-369-0197-9',
  '100 ## $c 1991 $g 1 $h mac $i b1 $l cc',
  '102 ## $a mkd',
  '200 0# $a Poetski tvorbi $e izbor $h Kn. II $i Pesni $f Kočo Racin',
  '210 ## $a Skopje $c Naša kniga',
  '215 ## $a 120 str. $d 20 cm',
  '700 #1 $a Racin $b Kočo $f 1908-1943 $4 070',
);

it('summarizes a record in its display script', () => {
  expect(summarizeRecord(RACIN)).toEqual({
    title: 'Поетски творби',
    subtitle: 'избор',
    volume: 'Кн. II, Песни',
    author: 'Рацин, Кочо',
    place: 'Скопје',
    publisher: 'Наша книга',
    year: '1991',
    country: 'mkd',
    dimensions: '20 cm',
    isbn: '86-369-0197-9',
  });
});

it.each([
  ['b1 and cb', '$i b1 $l cb', 'srp', 'Bašta', {}, 'Башта'],
  ['b2 and cb', '$i b2 $l cb', 'srp', 'Bašta', {}, 'Башта'],
  ['ca, by 101a', '$i b1 $l ca', 'bul', 'Bašta', {}, 'Баща'],
  ['ca, with no table', '$i b1 $l ca', 'rus', 'Bašta', { language: 'bg' }, 'Bašta'],
  ['a Latin title', '$i b1 $l ba', 'srp', 'Bašta', {}, 'Bašta'],
  ['no 100i', '$l cb', 'srp', 'Bašta', {}, 'Bašta'],
  ['b', '$i b $l cb', 'srp', 'Башта', {}, 'Bašta'],
  ['turned off', '$i b1 $l cb', 'srp', 'Bašta', { titleScript: 'as-stored' }, 'Bašta'],
  ['another table', '$i b1 $l cb', 'srp', 'Bašta', { language: 'bg' }, 'Баща'],
  ['own words', '$i b1 $l cb', 'srp', 'Panjab', { words: ['Панјаб'] }, 'Панјаб'],
])('display script: %s', (_, general, language, title, options, shown) => {
  const stored = record(`100 ## ${general}`, `101 0# $a ${language}`, `200 1# $a ${title}`);
  expect(summarizeRecord(stored, options).title).toBe(shown);
});

// biome-ignore format: a case a line
it.each([
  ['non-filing marks', ['200 0# $a #The #rise'], { title: 'The rise' }],
  ['several titles', ['200 0# $a Hamlet $a Othello'], { title: 'Hamlet ; Othello' }],
  ['a co-author', ['701 #1 $a Žic $b Jasna', '701 #1 $a Rajšp'], { author: 'Žic, Jasna' }],
  ['a ruler', ['700 #0 $a Petar $d II $b Petrović Njegoš'], { author: 'Petar II, Petrović Njegoš' }],
  ['a meeting', ['701 #1 $a Žic', '710 12 $a Kongres $d 3 $f 1990 $e Niš'], { author: 'Kongres (3 ; 1990 ; Niš)' }],
  ['the year as printed', ['100 ## $c 1750', '210 ## $d [1750?]'], { year: '[1750?]' }],
  ['a 210d with no year', ['100 ## $b f $c 1962 $d 1966', '210 ## $d [s. a.]'], { year: '1962-1966' }],
  ['a current serial', ['011 ## $e 1452-3337', '100 ## $b a $c 2006 $d 9999'], { issn: '1452-3337', year: '2006-' }],
  ['padding', ['200 0# $a Hamlet\0', '210 ## $d 1950\0\0'], { title: 'Hamlet', year: '1950' }],
  ['a serial that ceased, nobody knows when', ['100 ## $b b $c 1990 $d ????'], { year: '1990-????' }],
  ['only a latest year', ['100 ## $b f $c ???? $d 1966'], { year: '????-1966' }],
  ['only a year of copyright', ['100 ## $b h $c ???? $d 1972'], { year: '1972' }],
  ['a misprinted year', ['100 ## $b d $c 1991 $d 1919'], { year: '1991' }],
  ['plain UNIMARC', ['011 ## $a 1452-3337', '100 ## $a 19970701d1927    m  y0frey0103    ba', '200 1# $a Types $e , facsimiles'], { issn: '1452-3337', year: '1927', title: 'Types', subtitle: 'facsimiles' }],
  ['only holdings', ['996 #1 $d n1'], {}],
])('%s', (_, lines, summary) => {
  expect(summarizeRecord(record(...lines))).toEqual(summary);
});

it.each(['=Office', '= 1 + 1', '/dev/null', '+1', '@home'])(
  'the title %s keeps its first sign',
  (title) => {
    expect(summarizeRecord(record(`200 1# $a ${title}`)).title).toBe(title);
  },
);

it('reads a MARC 21 record, without the punctuation that it stores', () => {
  const book = record(
    '020 ## $a 0141439513 (pbk.) :',
    '100 1# $a Tolkien, J. R. R. $q (John Ronald Reuel), $d 1892-1973.',
    '245 14 $a The lord of the rings. $n Part 2, $p The two towers : $b a novel / $c J.R.R. Tolkien.',
    '264 #4 $c ©1954',
    '264 #1 $a London : $b Allen & Unwin, $c 1966.',
    '300 ## $a 352 p. ; $c 23 cm.',
  );
  expect(summarizeRecord(book)).toEqual({
    title: 'The lord of the rings',
    subtitle: 'a novel',
    volume: 'Part 2, The two towers',
    author: 'Tolkien, J. R. R.',
    place: 'London',
    publisher: 'Allen & Unwin',
    year: '1966',
    dimensions: '23 cm',
    isbn: '0141439513',
  });
});
