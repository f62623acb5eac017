import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { transliterate } from '../src/index.ts';

const BOTH_WAYS = {
  sr: [
    [
      'the alphabet',
      'a b v g d đ e ž z i j k l lj m n nj o p r s t ć u f h c č dž š',
      'а б в г д ђ е ж з и ј к л љ м н њ о п р с т ћ у ф х ц ч џ ш',
    ],
    ['digraphs in a capitalised word', 'Ljubiša Njegoš Džamonja', 'Љубиша Његош Џамоња'],
    ['digraphs in capitals', 'DŽUGANJ', 'ЏУГАЊ'],
    ['an initial alone', 'Petrović Lj.', 'Петровић Љ.'],
    ['an initial among capitals', 'PETROVIĆ LJ.', 'ПЕТРОВИЋ Љ.'],
    ['dj is two letters', 'odjeljenje', 'одјељење'],
    ['digraphs of the sisters are two letters', 'podzemna bašta moja', 'подземна башта моја'],
    ['letters of the sisters', 'Ǵorǵi Ḱosev Bălgarski', 'Ѓорѓи Ќосев Български'],
    ['a class mark', '821-1A-Ž', '821-1А-Ж'],
  ],
  mk: [
    ['its own letters', 'ǵ dz j lj nj ḱ dž è ì', 'ѓ ѕ ј љ њ ќ џ ѐ ѝ'],
    ['capitals', 'DZVEZDA Dzvonko', 'ЅВЕЗДА Ѕвонко'],
    ['letters of the sisters', 'Đukić', 'Ђукић'],
  ],
  bg: [
    ['its own letters', 'j št ă ju ja ì', 'й щ ъ ю я ѝ'],
    ['capitals', 'ŠTASTIE Štastie JAVOROV Julija', 'ЩАСТИЕ Щастие ЯВОРОВ Юлия'],
    ['the soft sign takes the case around it', 'aktʹor AKTʹOR Gʹote', 'актьор АКТЬОР Гьоте'],
    ['digraphs of the sisters are two letters', 'džob Ljuben banja', 'джоб Любен баня'],
    ['letters of the sisters', 'Andrić', 'Андрић'],
  ],
};

describe.each(Object.entries(BOTH_WAYS))('%s', (language, rows) => {
  it.each(rows)('%s', (_, latin, cyrillic) => {
    expect(transliterate(latin, { to: 'cyrillic', language })).toBe(cyrillic);
    expect(transliterate(cyrillic, { to: 'latin', language })).toBe(latin);
    expect(transliterate(latin.normalize('NFD'), { to: 'cyrillic', language })).toBe(cyrillic);
    expect(transliterate(cyrillic.normalize('NFD'), { to: 'latin', language })).toBe(latin);
    expect(transliterate(latin, { to: 'latin', language })).toBe(latin);
    expect(transliterate(cyrillic, { to: 'cyrillic', language })).toBe(cyrillic);
  });
});

it.each([
  ['one-character digraphs', 'sr', 'ǈubav ǇUBAV koǌ ǆep', 'Љубав ЉУБАВ коњ џеп'],
  ['eth for Đ', 'sr', '\u00D0or\u00F0e', 'Ђорђе'],
  ['other spellings of ъ', 'bg', 'Bǎlgarija pŭt', 'България път'],
  [
    'foreign words',
    'sr',
    "Windows-u Müller O'Dwyer Quo vadis",
    "Windows-у Müller O'Dwyer Quo вадис",
  ],
  [
    'addresses',
    'sr',
    'vidi https://nb.rs/fond ili ana@nb.rs',
    'види https://nb.rs/fond или ana@nb.rs',
  ],
  ['a word in two scripts', 'sr', 'Kњ.', 'Књ.'],
  ['other scripts', 'sr', 'λόγος 書', 'λόγος 書'],
])('reads %s', (_, language, latin, cyrillic) => {
  expect(transliterate(latin, { to: 'cyrillic', language })).toBe(cyrillic);
});

it('writes the letters of any sister, and of Russian, in Latin', () => {
  expect(transliterate('Щерю Ѕвонко Крылов', { to: 'latin' })).toBe('Šterju Dzvonko Krylov');
});

it('returns NFC and never throws, whatever the text', () => {
  const text = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.string({ unit: fc.constantFrom(...'İßǉÐljIVаЉ ʹ\u0301\u030C.') }),
  );
  fc.assert(
    fc.property(
      text,
      fc.constantFrom('latin', 'cyrillic'),
      fc.constantFrom('sr', 'mk', 'bg'),
      (value, to, language) => {
        const result = transliterate(value, { to, language });
        expect(result).toBe(result.normalize('NFC'));
      },
    ),
  );
});

it.each([
  ['no script', {}, /to: "cyrillic"/],
  ['an unknown language', { to: 'latin', language: 'ru' }, /"sr", "mk" or "bg"/],
  ['a Latin own word', { to: 'latin', words: ['injekcija'] }, /"injekcija" is not all Cyrillic/],
  ['own words as a string', { to: 'latin', words: 'инјек' }, /as an array/],
])('refuses %s', (_, options, message) => {
  expect(() => transliterate('a', options)).toThrow(message);
});

it.each(['sr', 'mk', 'bg'] as const)('the quick reader of %s agrees with the rules', (language) => {
  const pieces = [...'adjlnošžtuzèIVLCDMJNŽŠT .,-1/', 'nad', 'in', 'jek', 'kon', 'jug', 'Uroš '];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((all) => all.join(''));
  // A library's own word, even one that never comes, sends all text through the rules.
  const byRules = { to: 'cyrillic', language, words: ['ффф'] } as const;
  fc.assert(
    fc.property(text, (latin) => {
      expect(transliterate(latin, { to: 'cyrillic', language })).toBe(
        transliterate(latin, byRules),
      );
    }),
    { numRuns: 5000 },
  );
});
