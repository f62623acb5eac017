import type { Locale } from '@signatura/records';
import type { DiscrepancyKind } from './types.ts';

export interface StocktakeMessages {
  readonly kinds: Readonly<Record<DiscrepancyKind, string>>;
  readonly missing: (state: string) => string;
  readonly unnumbered: string;
  readonly unknown: string;
  readonly unknownLoan: (line: number) => string;
  readonly ambiguous: (candidates: string) => string;
  readonly writtenOff: string;
  readonly belongsIn: (location: string) => string;
  readonly outsideRange: string;
  readonly twice: (line: number) => string;
  readonly move: (after: string, before: string) => string;
  readonly lists: Readonly<Record<'scanned' | 'loans', string>>;
  readonly unread: (line: number, list: string, read: string, others: string) => string;
  readonly returned: (copy: string, line: number) => string;
  readonly record: string;
  readonly noScans: string;
  readonly summary: (found: string, expected: string) => string;
}

// biome-ignore format: a message a line
export const STOCKTAKE_MESSAGES: Readonly<Record<Locale, StocktakeMessages>> = {
  en: {
    kinds: { missing: 'Missing', unknown: 'Unknown', ambiguous: 'Ambiguous', 'written-off': 'Written off, yet on the shelf', 'wrong-location': 'In the wrong location', 'scanned-twice': 'Scanned twice', 'out-of-order': 'Out of order' },
    missing: (state) => `Not scanned${state && `; its status is "${state}"`}.`,
    unnumbered: 'It has no inventory number, so look for it by its call number.',
    unknown: 'No copy has this number.',
    unknownLoan: (line) => `This number, on line ${line} of the loans, does not name exactly one copy.`,
    ambiguous: (candidates) => `It could be any of: ${candidates}. Look at the book.`,
    writtenOff: 'Take it off the shelf, or reinstate it.',
    belongsIn: (location) => (location ? `It belongs in ${location}.` : 'Its call number has no location.'),
    outsideRange: 'It belongs outside the scanned range.',
    twice: (line) => `First scanned on line ${line}.`,
    move: (after, before) => `Move it ${[after && `after ${after}`, before && `before ${before}`].filter(Boolean).join(' and ') || 'to its place'}.`,
    lists: { scanned: 'the scans', loans: 'the loans' },
    unread: (line, list, read, others) => `Line ${line} of ${list}: ${read} was read, and not ${others}, though copies have such numbers too. Put one number on a line, or head the right column "Barcode".`,
    returned: (copy, line) => `${copy} is listed as on loan, yet was scanned on line ${line}. Record its return.`,
    record: 'record',
    noScans: 'It holds no numbers, so every copy counts as missing.',
    summary: (found, expected) => `Found ${found} of ${expected} copies expected on the shelf.`,
  },
  bg: {
    kinds: { missing: 'Липсващи', unknown: 'Непознати', ambiguous: 'Нееднозначни', 'written-off': 'Отчислени, но на рафта', 'wrong-location': 'На грешно място', 'scanned-twice': 'Сканирани повторно', 'out-of-order': 'Разместени' },
    missing: (state) => `Не е сканиран${state && `; статусът му е „${state}“`}.`,
    unnumbered: 'Няма инвентарен номер, затова го потърсете по сигнатурата.',
    unknown: 'Няма екземпляр с този номер.',
    unknownLoan: (line) => `Този номер, на ред ${line} от заетите, не сочи точно един екземпляр.`,
    ambiguous: (candidates) => `Може да е всеки от: ${candidates}. Проверете книгата.`,
    writtenOff: 'Извадете го от рафта или го възстановете.',
    belongsIn: (location) => (location ? `Мястото му е в ${location}.` : 'Сигнатурата му няма местоположение.'),
    outsideRange: 'Мястото му е извън сканирания диапазон.',
    twice: (line) => `За първи път е сканиран на ред ${line}.`,
    move: (after, before) => `Преместете го ${[after && `след ${after}`, before && `преди ${before}`].filter(Boolean).join(' и ') || 'на мястото му'}.`,
    lists: { scanned: 'сканираните', loans: 'заетите' },
    unread: (line, list, read, others) => `Ред ${line} от ${list}: прочетен е ${read}, но не и ${others}, макар че има екземпляри и с такива номера. Оставете по един номер на ред или озаглавете вярната колона „Баркод“.`,
    returned: (copy, line) => `${copy} се води зает, но е сканиран на ред ${line}. Отбележете връщането му.`,
    record: 'запис',
    noScans: 'В него няма номера, затова всички екземпляри се водят липсващи.',
    summary: (found, expected) => `Намерени са ${found} от ${expected} очаквани на рафта екземпляра.`,
  },
};
