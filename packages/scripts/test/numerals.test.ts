import { expect, it } from 'vitest';
import { createTransliterator } from '../src/convert/transliterator.ts';

const serbian = createTransliterator('sr');

it.each([
  ['Uroš II', 'Урош II'],
  ['Petar I Karađorđević', 'Петар I Карађорђевић'],
  ['PETAR I KARAĐORĐEVIĆ', 'ПЕТАР I КАРАЂОРЂЕВИЋ'],
  ['Karlo V', 'Карло V'],
  ['KARLO V', 'КАРЛО V'],
  ['HENRI VI', 'ХЕНРИ VI'],
  ['XX vek', 'XX век'],
  ['MCMLIV', 'MCMLIV'],
  ['I deo', 'I део'],
  ['V. razred', 'V. разред'],
  ['Knj. I', 'Књ. I'],
  ['Matematika I', 'Математика I'],
  ['MATEMATIKA ZA I RAZRED', 'МАТЕМАТИКА ЗА I РАЗРЕД'],
  ['I-III', 'I-III'],
  ['I i II', 'I и II'],
  ['glava LI', 'глава LI'],
  ['CD MIX', 'CD MIX'],
  ['ANDRIĆ I.', 'АНДРИЋ И.'],
  ['ANDRIĆ I', 'АНДРИЋ И'],
  ['Andrić I', 'Андрић И'],
  ['Andrić, I.', 'Андрић, И.'],
  ['I. V. Lalić', 'И. В. Лалић'],
  ['POPA V.', 'ПОПА В.'],
  ['JACOB S', 'ЈАЦОБ С'],
  ['821.163.41-93-32 C', '821.163.41-93-32 Ц'],
  ['821-1I-V', '821-1И-В'],
  ['RAT I MIR', 'РАТ И МИР'],
  ['KNJIGA I BIBLIOTEKA', 'КЊИГА И БИБЛИОТЕКА'],
  ['PETAR I VUK', 'ПЕТАР И ВУК'],
  ['I tako dalje', 'И тако даље'],
  ['Kraj. I početak', 'Крај. И почетак'],
  ['MI LI DI DIV', 'МИ ЛИ ДИ ДИВ'],
  ['KO STE VI', 'КО СТЕ ВИ'],
  ['Vi i mi', 'Ви и ми'],
])('text: %s', (latin, cyrillic) => {
  expect(serbian.text(latin, 'cyrillic')).toBe(cyrillic);
});

it.each([
  ['V polite na Vitoša', 'В полите на Витоша'],
  ['V klas', 'V клас'],
  ['Boris I', 'Борис I'],
  ['VAZOV IV.', 'ВАЗОВ ИВ.'],
  ['Tom IV.', 'Том IV.'],
])('Bulgarian text: %s', (latin, cyrillic) => {
  expect(createTransliterator('bg').text(latin, 'cyrillic')).toBe(cyrillic);
});

it.each([
  ['CD', 'ЦД'],
  ['II', 'ИИ'],
  ['V', 'В'],
  ['lj', 'љ'],
  ['WEB', 'WEB'],
  ['x', 'x'],
  ['12', '12'],
])('code: %s', (latin, cyrillic) => {
  expect(serbian.code(latin, 'cyrillic')).toBe(cyrillic);
  expect(serbian.code(cyrillic, 'latin')).toBe(latin);
});

it.each([
  ['I', 'I'],
  ['V', 'V'],
  ['X', 'X'],
  ['IV', 'IV'],
  ['2006/I.', '2006/I.'],
  ['knj. I-a', 'књ. I-а'],
  ['12C', '12Ц'],
])('numbering: %s', (latin, cyrillic) => {
  expect(serbian.numbering(latin, 'cyrillic')).toBe(cyrillic);
});
