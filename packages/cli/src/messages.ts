import type { Locale } from '@signatura/records';
import { pathInWords } from '@signatura/records/internal';
import { grouped } from './printing/lines.ts';

interface Messages {
  readonly error: string;
  readonly warning: string;
  readonly count: (count: number) => string;
  readonly copies: (count: number) => string;
  readonly records: (count: number) => string;
  readonly record: string;
  readonly noCallNumber: string;
  readonly noHoldings: (records: number, tags: string) => string;
  readonly matchesNothing: (flag: string, known: string) => string;
  readonly emptyRange: string;
  readonly andMore: (count: number, path: string) => string;
  readonly totals: (errors: number, warnings: number) => string;
  readonly askForFunction: string;
  readonly nothingToDescribe: string;
  readonly applied: (events: number) => string;
  readonly wouldApply: (events: number) => string;
  readonly nothingWritten: string;
  readonly moreWarnings: (count: number, rule: string) => string;
}

const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
const spaced = (count: number): string => grouped(count, ' ');

// biome-ignore format: a message a line
export const MESSAGES: Readonly<Record<Locale, Messages>> = {
  en: {
    error: 'error',
    warning: 'warning',
    count: grouped,
    copies: (count) => `${grouped(count)} ${count === 1 ? 'copy' : 'copies'}`,
    records: (count) => counted(count, 'record'),
    record: 'record',
    noCallNumber: '(no call number)',
    noHoldings: (records, tags) => `No holdings: read ${counted(records, 'record')}, and found no field ${tags}. Export the records with their local holdings.`,
    matchesNothing: (flag, known) => `warning: ${flag} matches no copy. The file has: ${known}`,
    emptyRange: 'No copy stands in this range. Start --from and --to with the location, and add --digits running-number if a number with no format is not UDC.',
    andMore: (count, path) => `… and ${grouped(count)} more${path && ` in ${pathInWords(path)}`}`,
    totals: (errors, warnings) => `${counted(errors, 'error')}, ${counted(warnings, 'warning')}`,
    askForFunction: 'Add --for FUNCTION to see what a function still needs.',
    nothingToDescribe: 'No COMARC coded data and no holdings.',
    applied: (events) => `Applied ${counted(events, 'event')}.`,
    wouldApply: (events) => `Dry run: ${counted(events, 'event')} can be applied. Nothing was written.`,
    nothingWritten: 'Nothing was written. Mend these errors and run it again.',
    moreWarnings: (count, rule) => `${grouped(count)} more warnings of the kind ${rule} are not shown.`,
  },
  bg: {
    error: 'грешка',
    warning: 'предупреждение',
    count: spaced,
    copies: (count) => `${spaced(count)} ${count === 1 ? 'екземпляр' : 'екземпляра'}`,
    records: (count) => `${spaced(count)} ${count === 1 ? 'запис' : 'записа'}`,
    record: 'запис',
    noCallNumber: '(без сигнатура)',
    noHoldings: (records, tags) => `Няма данни за фонда: в прочетените записи (${spaced(records)}) няма поле ${tags}. Експортирайте записите с локалните данни за фонда.`,
    matchesNothing: (flag, known) => `предупреждение: ${flag} не отговаря на нито един екземпляр. Във файла има: ${known}`,
    emptyRange: 'В този обхват няма екземпляри. Започнете --from и --to с местоположението и добавете --digits running-number, ако число без формат не е УДК.',
    andMore: (count, path) => `… и още ${spaced(count)}${path && ` в ${pathInWords(path)}`}`,
    totals: (errors, warnings) => `грешки: ${spaced(errors)}, предупреждения: ${spaced(warnings)}`,
    askForFunction: 'Добавете --for ФУНКЦИЯ, за да видите какво още липсва за нея.',
    nothingToDescribe: 'Няма кодирани данни по COMARC и данни за фонда.',
    applied: (events) => `Приложени събития: ${spaced(events)}.`,
    wouldApply: (events) => `Пробно изпълнение. Приложими събития: ${spaced(events)}. Нищо не е записано.`,
    nothingWritten: 'Нищо не е записано. Поправете грешките и опитайте отново.',
    moreWarnings: (count, rule) => `Още ${spaced(count)} предупреждения от вида ${rule} не са показани.`,
  },
};
