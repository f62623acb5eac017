import { readFileSync } from 'node:fs';
import { readProfile } from '@signatura/profile';
import { formatCallNumber } from '@signatura/shelfmark';
import { expect, test } from 'vitest';

const TEXT = '{\r\n  "duplicateSequence": ["a", "č"]\r\n}\r\n';

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['decomposed accents', TEXT.normalize('NFD')],
  ['a comment and a last comma', '{ // ours\n "duplicateSequence": ["a", "č",], }'],
])('%s reads like a clean file', (_, source) => {
  expect(readProfile(source)).toEqual({ profile: { duplicateSequence: ['a', 'č'] }, findings: [] });
});

test.each([
  [
    '{ "defaultLangauge": "bg" }',
    /unknown key "defaultLangauge"\. Did you mean "defaultLanguage"\?/,
  ],
  [
    '{ "scripts": { "internalmark": "latin" } }',
    /"scripts.internalmark"\. Did you mean "internalMark"\?/,
  ],
  ['{ "codes": { "status": { "A": { "lable": "x" } } } }', /Did you mean "label"\?/],
  ['{ "inventory": { "layot": "bg" } }', /Did you mean "layout"\?/],
  ['{ "rules": { "unknown-cod": "off" } }', /Did you mean "unknown-code"\?/],
  ['{ "language": "ru" }', /"language" is "ru"\. Expected: .*"sr"/],
  ['{ "words": ["injekcija"] }', /"words.0" is "injekcija"\. Expected: one word in Cyrillic/],
  ['{ "version": 2, "new": 1 }', /version 2.*Update Signatura/],
  ['{\n "strict": true\n "locale": "bg" }', /not valid JSON at line 3, column 2/],
  ['{ "rules": {},\n "rules": {} }', /repeats the key "rules" at line 2/],
  ['[]', /one JSON object/],
  ['', /not valid JSON/],
])('%j is refused', (text, message) => {
  const { profile, findings } = readProfile(text);
  expect(profile).toBeUndefined();
  expect(findings[0]?.message).toMatch(message);
});

// Never edit this fixture: every later release must go on reading it.
test('a profile of version 1 opens whole, and serves as options', () => {
  const text = readFileSync(new URL('fixtures/version-1.json', import.meta.url), 'utf8');
  const { profile } = readProfile(text);
  expect(profile).toEqual(JSON.parse(text));
  expect(formatCallNumber('lČ\\idl\\f2\\n154', { ...profile, indicator: 1 })).toBe('Č дл-II-0154');
});
