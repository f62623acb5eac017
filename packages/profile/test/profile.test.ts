import { readFileSync } from 'node:fs';
import { formatCallNumber } from '@signatura/shelfmark';
import { expect, test } from 'vitest';
import { readProfile } from '../src/index.ts';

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
  ['{ "currency": "BGN" }', /Did you mean "inventory.currency", inside "inventory"/],
  ['{ "curency": "BGN" }', /Did you mean "inventory.currency"/],
  ['{ "inventory.currency": "BGN" }', /inside "inventory": \{/],
  ['{ "inventory": { "locale": "bg" } }', /Did you mean "locale", at the top level/],
  ['{ "labels": { "width": 50 } }', /Did you mean "labels.stock.width"/],
  [
    '{ "labels": { "stock": { "width": 50, "height": 30, "colums": 2 } } }',
    /Did you mean "columns"\?/,
  ],
  ['{ "labels": { "stock": { "widht": 50, "height": 30 } } }', /Did you mean "width"\?/],
  ['{ "labels": { "stock": { "width": 1, "height": 30 } } }', /a number from 8 to 300\./],
  ['{ "labels": { "stock": 50 } }', /a size such as "50x30"/],
  ['{ "inventory": { "columns": [{ "value": "f", "width": 200 }] } }', /a number from 3 to 150\./],
  ['{ "runningNumberDigits": "6" }', /a whole number from 1 to 20\./],
  ['{ "duplicateSequence": ["a"] }', /a list of 2 or more\./],
  ['{ "strict": "yes" }', /true or false\./],
  ['{ "version": 2, "new": 1 }', /version 2.*Update Signatura/],
  ['{\n "strict": true\n "locale": "bg" }', /not valid JSON at line 3, column 2/],
  ['{ "rules": {},\n "rules": {} }', /repeats the key "rules" at line 2/],
  ['[]', /one JSON object/],
  ['', /not valid JSON/],
])('%j is refused', (text, message) => {
  const { profile, findings } = readProfile(text);
  expect(profile).toBeUndefined();
  expect(findings.map((finding) => finding.message).join(' ')).toMatch(message);
});

test('a wrong value is named once, and in Bulgarian on request', () => {
  const text = '{ "runningNumberDigits": 20.5, "inventory": { "currency": "лв" } }';
  expect(readProfile(text, { locale: 'bg' }).findings.map(({ message }) => message)).toEqual([
    'В профила „runningNumberDigits“ е 20.5. Очаква се: цяло число от 1 до 20.',
    'В профила „inventory.currency“ е "лв". Очаква се: код на валута, например "EUR".',
  ]);
});

// Never edit this fixture: every later release must go on reading it.
test('a profile of version 1 opens whole, and serves as options', () => {
  const text = readFileSync(new URL('fixtures/version-1.json', import.meta.url), 'utf8');
  const { profile } = readProfile(text);
  expect(profile).toEqual(JSON.parse(text));
  expect(formatCallNumber('lČ\\idl\\f2\\n154', { ...profile, indicator: 1 })).toBe('Č дл-II-0154');
});
