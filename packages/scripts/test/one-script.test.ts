import fc from 'fast-check';
import { expect, it } from 'vitest';
import { transliterate } from '../src/index.ts';
import { showMarked } from '../src/script-marks.ts';
import { transliteratorFor } from '../src/transliterate.ts';
import { isInTwoScripts } from '../src/words/foreign.ts';

it.each([
  ['Вѣра и мѫка', 'Věra i mǎka'],
  ['ВѢРА Ѳеодоръ сѵнодъ', 'VĚRA Feodoră sinodă'],
  ['Їжак ґанок Європа Эхо ёлка', 'Ïžak ganok Jevropa Ėho ëlka'],
  ['\u0043офия', 'Sofija'],
  ['\u0420etrović', 'Petrović'],
  ['XXв.', 'XXv.'],
  ['Әуезов о Абае, ЉУБАВ', 'Әуезов o Abae, LJUBAV'],
])('writes %s in Latin', (stored, latin) => {
  expect(transliterate(stored, { to: 'latin' })).toBe(latin);
});

it('writes every Slavic letter from U+0400 to U+047F in Latin, in both cases', () => {
  const letters = String.fromCharCode(...Array.from({ length: 128 }, (_, at) => 0x400 + at));
  expect(transliterate(letters, { to: 'latin' })).not.toMatch(/\p{Script=Cyrillic}/u);
});

it.each([
  ['bg', 'Nikolaĭ NIKOLAĬ', 'Николай НИКОЛАЙ'],
  ['bg', "Baj Gan'o, GAN’O, D'Or, Wil'ox", "Бай Ганьо, ГАНЬО, Д'Ор, Wil'ox"],
  ['sr', 'Uvod u C++', 'Увод у C++'],
  ['sr', '004.43C++ 004.43C# i F#', '004.43C++ 004.43C# и F#'],
  ['sr', 'Bil\u0458ana', 'Биљана'],
  ['bg', '\u0408avorov', 'Яворов'],
  ['bg', '\u0043офия \u0058ристо', 'София Христо'],
  ['sr', 'Voda na 25 °C i 77°F', 'Вода на 25 °C и 77°F'],
  ['sr', 'H2O, CO2, H2SO4, C6H12O6 i H₂O', 'H2O, CO2, H2SO4, C6H12O6 и H₂O'],
  ['sr', 'NaCl, HCl, NaOH i pH', 'NaCl, HCl, NaOH и pH'],
  ['sr', '5 kg na 20 m² pri 50 Hz', '5 kg на 20 m² при 50 Hz'],
  ['sr', 'BiH, 1990 g. 9 MAJ', 'БиХ, 1990 г. 9 МАЈ'],
  ['sr', 'I4 G13 K45S B12b', 'И4 Г13 К45С Б12б'],
  ['sr', 'Drame / W. Shakespeare', 'Драме / W. Shakespeare'],
  ['sr', '821.111 TWAIN M. Doživljaji', '821.111 TWAIN M. Доживљаји'],
])('reads %s %s', (language, stored, cyrillic) => {
  expect(transliterate(stored, { to: 'cyrillic', language })).toBe(cyrillic);
});

it.each([
  ['SHAKESPEARE W.'],
  ['TWAIN M.'],
  ['PETŐFI S.'],
  ['GARCÍA MÁRQUEZ G'],
  ['MARMIER X.'],
  ['Twain, Mark'],
  ['KARLO X', 'КАРЛО X'],
  ['LUJ XIV', 'ЛУЈ XIV'],
  ['ŠEKSPIR V.', 'ШЕКСПИР В.'],
])('the name %s is in one script', (stored, shown = stored) => {
  expect(transliteratorFor('sr').name(stored, 'cyrillic')).toBe(shown);
});

it('no name in Latin comes out in two scripts', () => {
  const unit = fc.constantFrom(...'ABDIJLMNVWXYŠŐabjnqwxüč .-', 'e\u0301', 'n\u0308');
  fc.assert(
    fc.property(fc.string({ unit }), (name) => {
      expect(isInTwoScripts(transliteratorFor('sr').name(name, 'cyrillic'))).toBe(false);
    }),
    { numRuns: 3000 },
  );
});

it.each(['sr', 'mk', 'bg'] as const)('the quick reader of %s sees every symbol', (language) => {
  const unit = fc.constantFrom(...'HOCNK235 amp/h', 'Cl', 'Na', 'kg', 'km', 'Hz', 'cal', 'MB');
  const byRules = { to: 'cyrillic', language, words: ['ффф'] } as const;
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 6 }), (text) => {
      expect(transliterate(text, { to: 'cyrillic', language })).toBe(transliterate(text, byRules));
    }),
    { numRuns: 3000 },
  );
});

it.each([
  ['Poklon *British Council', 'Поклон British Council'],
  ['Uvod u *Java –programiranje', 'Увод у Java програмирање'],
  ['Časopis „*Nature“', 'Часопис „Nature“'],
  ['Beograd – Niš, 1990–1995, 5*', 'Београд – Ниш, 1990–1995, 5*'],
])('obeys the marks of %s', (stored, shown) => {
  expect(showMarked(stored, 'cyrillic', transliteratorFor('sr'))).toBe(shown);
});

it.each([
  [{ defaultLanguage: 'bg' }, 'Йовков'],
  [{ locale: 'bg' }, 'Йовков'],
  [{ locale: 'bg', defaultLanguage: 'mk' }, 'Јовков'],
  [{ language: 'sr', defaultLanguage: 'bg' }, 'Јовков'],
] as const)('takes the letter table from the profile %j', (profile, shown) => {
  expect(transliterate('Jovkov', { ...profile, to: 'cyrillic' })).toBe(shown);
});
