import { describe, expect, test } from 'vitest';
import { copy } from '../../../test/fields.ts';
import { ActReader } from '../src/acts/act-reader.ts';
import { readActNumber, writeActNote } from '../src/acts/note.ts';
import { WRITE_OFF_REASONS } from '../src/acts/reasons.ts';

const copyWith = (...subfields: string[]) => copy(['996 #1 $f 1', ...subfields].join(' '));
const byHand = new ActReader({ inventory: { writeOffAct: { subfield: 'r', startsWith: 'Акт' } } });

describe('our own notes', () => {
  // Users' records hold these words, so each must stay readable.
  // biome-ignore format: a language a line
  const STORED = {
    en: ['Write-off act no.', 'outdated|surplus copies|outside the profile of the library|worn out|damaged or not returned by readers|missing at stock-taking|unusable|disaster or theft'],
    bg: ['Акт за отчисляване №', 'остарели по съдържание|многоекземплярни|неподходящи за профила на библиотеката|физически изхабени|повредени и невърнати от читателите|липсващи при инвентаризация|негодни за ползване|стихийно бедствие или кражба'],
    sr: ['Акт о отпису бр.', 'застарело|сувишни примерци|не одговара профилу библиотеке|дотрајало|корисници оштетили или нису вратили|недостаје при ревизији|неупотребљиво|елементарна непогода или крађа'],
    'sr-Latn': ['Akt o otpisu br.', 'zastarelo|suvišni primerci|ne odgovara profilu biblioteke|dotrajalo|korisnici oštetili ili nisu vratili|nedostaje pri reviziji|neupotrebljivo|elementarna nepogoda ili krađa'],
  };

  test.each(Object.entries(STORED))('are written and read in %s', (locale, [opening, names]) => {
    for (const [at, reason] of WRITE_OFF_REASONS.entries()) {
      const note = `${opening} 12/03.02.2026: ${names.split('|')[at]}`;
      expect(writeActNote('12', '20260203', reason, locale)).toBe(note);
      for (const reader of [new ActReader(), byHand]) {
        expect(reader.notesOf(copyWith(`$r ${note}`))).toMatchObject([
          { number: '12', date: '20260203', year: '2026', reason },
        ]);
      }
    }
  });

  test('an act of another kind needs the profile to be taken for a write-off', () => {
    expect(new ActReader().notesOf(copyWith('$r Акт № 3/16.12.2024'))).toEqual([]);
    expect(byHand.notesOf(copyWith('$r Актуализиран 2024'))).toEqual([]);
  });
});

describe('notes typed by hand', () => {
  const day = { date: '20241216', year: '2024' };
  test.each([
    ['Акт № 3/16.12.2024', day],
    ['акт №03 / 16.12.2024 г.', day],
    ['Акт No 3 от 16 декември 2024 г.', day],
    ['Akt br. 3 od 16. 12. 2024.', day],
    ['Акт: 3, 2024-12-16', day],
    ['Акт 3/2024 г.', { year: '2024' }],
    ['Акт № 3', {}],
    ['Акт № 3/16.12.2024 (Физически изхабени)', { ...day, reason: 'worn' }],
    ['Акт № 3/16.12.2024 г., missing', { ...day, reason: 'missing' }],
    ['Акт № 3/16.12.2024 - наводнение', day],
  ])('%s', (note, expected) => {
    expect(byHand.notesOf(copyWith(`$r ${note}`))).toEqual([
      { number: '3', ...expected, text: expect.any(String) },
    ]);
  });

  test.each(['за дарение', '3/31.02.2024', '3/24', '3/46112', '16.12.2024'])(
    '"Акт %s" is not guessed at',
    (text) => expect(byHand.notesOf(copyWith(`$r Акт ${text}`))).toEqual([{ text }]),
  );

  test.each([
    ['y', day],
    ['996y', day],
    ['y\\g', {}],
  ])('the profile may point to %s', (subfield, expected) => {
    const reader = new ActReader({ writeOffAct: { subfield } });
    expect(reader.notesOf(copyWith('$y g3\\h20241216'))).toEqual([
      { number: '3', ...expected, text: expect.any(String) },
    ]);
    expect(reader.notesOf(copyWith())).toEqual([]);
  });

  test('a number may have letters, but is one word with a digit', () => {
    const typed = [7, '007', '№ 7', '7а', 'РД-12', '', 'seven', '7/2026', '7 8', -1, 1.5];
    expect(typed.map(readActNumber).filter(Boolean)).toEqual(['7', '7', '7', '7А', 'РД-12']);
  });
});

describe('the act of each write-off', () => {
  const spells = [{ writtenOff: '20200301', reinstated: '20210101' }, { writtenOff: '20240510' }];
  const match = (...notes: string[]) =>
    byHand
      .match(copyWith(...notes.map((note) => `$r Акт ${note}`)), spells)
      .map((act) => act && `${act.number} ${act.year} ${act.date}`);

  test('is the one of its day, in any order of notes', () => {
    expect(match('2/10.05.2024', '1/01.03.2020', '9/11.05.2024')).toEqual([
      '1 2020 20200301',
      '2 2024 20240510',
    ]);
  });

  test('never lies across a reinstatement', () => {
    expect(match('1/28.02.2020')).toEqual(['1 2020 20200228', undefined]);
    expect(match('2/09.05.2024')).toEqual([undefined, '2 2024 20240509']);
  });

  test('takes the day of the write-off, unless it names another year', () => {
    expect(match('1/2020', '2/2023')).toEqual(['1 2020 20200301', '2 2023 undefined']);
  });
});
