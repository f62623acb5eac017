import { expect, it } from 'vitest';
import { transliterate } from '../src/index.ts';

it.each([
  ['sr', 'injekcija INJEKCIJA konjugacija Tanjug', 'инјекција ИНЈЕКЦИЈА конјугација Танјуг'],
  ['sr', 'nadživeti podžanr predžetveni vanjezički', 'надживети поджанр преджетвени ванјезички'],
  [
    'sr',
    'odžak Odžaci nadžak vanjski Vanja konjušar inje tanjir',
    'оџак Оџаци наџак вањски Вања коњушар иње тањир',
  ],
  ['mk', 'nadzor podzemje odziv nadživee', 'надзор подземје одзив надживее'],
  ['mk', 'iljada reljef volja injekcija', 'илјада релјеф волја инјекција'],
  ['mk', 'podzirne nadzida odžak ljubov prodzeva', 'поѕирне наѕида оџак љубов проѕева'],
  ['bg', 'aktjor AKTJOR sinjo', 'актьор АКТЬОР синьо'],
  ['bg', 'major rajon Jordan bezjoden', 'майор район Йордан безйоден'],
  ['bg', 'pustošta pošta', 'пустошта поща'],
])('%s: %s', (language, latin, cyrillic) => {
  expect(transliterate(latin, { to: 'cyrillic', language })).toBe(cyrillic);
});

it.each([
  ['a word, in any case', 'sr', ['Панјаб'], 'Panjab PANJAB Panjabu', 'Панјаб ПАНЈАБ Пањабу'],
  ['a stem', 'sr', ['панјаб*'], 'Panjabljanin', 'Панјабљанин'],
  ['the longest stem', 'sr', ['кон*', 'коњиц*'], 'Konjicu konja', 'Коњицу конја'],
  ['against a rule', 'sr', ['Тањуг'], 'Tanjug', 'Тањуг'],
  ['against a numeral', 'sr', ['ЦД'], 'CD', 'ЦД'],
  ['a soft sign in either spelling', 'bg', ['Гьошта'], 'Gjošta Gʹošta', 'Гьошта Гьошта'],
])('own words: %s', (_, language, words, latin, cyrillic) => {
  expect(transliterate(latin, { to: 'cyrillic', language, words })).toBe(cyrillic);
});

it('notices when the same list of words has changed', () => {
  const words = [];
  expect(transliterate('Panjab', { to: 'cyrillic', words })).toBe('Пањаб');
  words.push('Панјаб');
  expect(transliterate('Panjab', { to: 'cyrillic', words })).toBe('Панјаб');
});
