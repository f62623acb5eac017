import type { Locale } from '@signatura/records';

export type Cause = 'keyboard' | 'publisher' | 'rounded' | 'check' | 'longer' | 'other';

export interface ScanMessages {
  readonly lists: Readonly<Record<'scans' | 'loans' | 'list' | 'events', string>>;
  readonly asTyped: string;
  readonly noCheck: string;
  readonly keyboard: (name: string) => string;
  readonly codabar: string;
  readonly prefix: (prefix: string) => string;
  readonly check: (name: string) => string;
  readonly twoReadings: (list: string, scan: string, one: string, other: string) => string;
  readonly copy: (number: string, how: string) => string;
  readonly firstTaken: string;
  readonly remedy: (one: string, other: string) => string;
  readonly inProfile: string;
  readonly assumed: (list: string, scan: string, copy: string) => string;
  readonly fewMatches: (list: string, unknown: number, all: number, example: string) => string;
  readonly causes: Readonly<Record<Cause, string>>;
  readonly failsCheck: string;
  readonly more: (count: number) => string;
}

/** The Bulgarian is model-translated. */
// biome-ignore format: a message a line
export const SCAN_MESSAGES: Readonly<Record<Locale, ScanMessages>> = {
  en: {
    lists: { scans: 'the scans', loans: 'the loans', list: 'the list', events: 'the events' },
    asTyped: 'as it stands',
    noCheck: 'with no check digit',
    keyboard: (name) => `typed under the keyboard layout ${name}`,
    codabar: "between Codabar's start and stop letters",
    prefix: (prefix) => `after the prefix ${prefix}`,
    check: (name) => `with a check digit (${name})`,
    twoReadings: (list, scan, one, other) => `The numbers of ${list} can be read in two ways: ${scan} is ${one}, or ${other}.`,
    copy: (number, how) => `the copy ${number}, ${how}`,
    firstTaken: 'The first was taken.',
    remedy: (one, other) => `Look at that book, and give ${one} or ${other}.`,
    inProfile: 'A profile keeps it as barcodeCheckDigit.',
    assumed: (list, scan, copy) => `In ${list}, ${scan} was read as ${copy}, and the numbers like it in the same way.`,
    fewMatches: (list, unknown, all, example) => `Most numbers of ${list} match no copy: ${unknown} of ${all}, such as ${example}.`,
    causes: {
      keyboard: 'The scanner may have typed under another keyboard layout. Switch to English (US), and scan again.',
      publisher: "These are publishers' barcodes (ISBN or ISSN). Scan the library's own labels.",
      rounded: 'A spreadsheet has rounded them. Import the column as text, from the original file.',
      check: 'Their check digits are not of the stated kind. Correct --check-digit, or barcodeCheckDigit in the profile.',
      longer: 'They may have a prefix or a check digit. State them with --prefix and --check-digit.',
      other: 'Check that the records are of the same library, and that the export is complete.',
    },
    failsCheck: 'Its check digit is wrong. Scan it again.',
    more: (count) => `and ${count} more`,
  },
  bg: {
    lists: { scans: 'сканираните', loans: 'заетите', list: 'списъка', events: 'събитията' },
    asTyped: 'както е записан',
    noCheck: 'без контролна цифра',
    keyboard: (name) => `въведен при клавиатурна подредба ${name}`,
    codabar: 'между началната и крайната буква на Codabar',
    prefix: (prefix) => `след префикса ${prefix}`,
    check: (name) => `с контролна цифра (${name})`,
    twoReadings: (list, scan, one, other) => `Номерата от ${list} могат да се прочетат по два начина: ${scan} е ${one}, или ${other}.`,
    copy: (number, how) => `екземпляр ${number}, ${how}`,
    firstTaken: 'Приет е първият.',
    remedy: (one, other) => `Проверете тази книга и задайте ${one} или ${other}.`,
    inProfile: 'В профила това е barcodeCheckDigit.',
    assumed: (list, scan, copy) => `Номерът ${scan} от ${list} е прочетен като ${copy}, а подобните на него – по същия начин.`,
    fewMatches: (list, unknown, all, example) => `Повечето номера от ${list} не отговарят на екземпляр: ${unknown} от ${all}, например ${example}.`,
    causes: {
      keyboard: 'Четецът може да е писал при друга клавиатурна подредба. Превключете на английски (САЩ) и сканирайте отново.',
      publisher: 'Това са баркодове на издателя (ISBN или ISSN). Сканирайте етикетите на библиотеката.',
      rounded: 'Електронна таблица ги е закръглила. Внесете колоната като текст от първоначалния файл.',
      check: 'Контролните им цифри не са от зададения вид. Поправете --check-digit или barcodeCheckDigit в профила.',
      longer: 'Може да имат префикс или контролна цифра. Задайте ги с --prefix и --check-digit.',
      other: 'Проверете дали записите са на същата библиотека и дали експортът е пълен.',
    },
    failsCheck: 'Контролната му цифра е грешна. Сканирайте го отново.',
    more: (count) => `и още ${count}`,
  },
};
