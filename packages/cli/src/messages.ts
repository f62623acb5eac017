import type { Locale } from '@signatura/records';
import { grouped } from './lines.ts';

interface Messages {
  readonly error: string;
  readonly warning: string;
  readonly count: (count: number) => string;
  readonly copies: (count: number) => string;
  readonly records: (count: number) => string;
  readonly record: string;
  readonly noCallNumber: string;
  readonly noHoldings: (records: number, tags: string) => string;
  readonly moreWarnings: (count: number, rule: string) => string;
}

const spaced = (count: number): string => grouped(count, ' ');

// biome-ignore format: a message a line
export const MESSAGES: Readonly<Record<Locale, Messages>> = {
  en: {
    error: 'error',
    warning: 'warning',
    count: grouped,
    copies: (count) => `${grouped(count)} ${count === 1 ? 'copy' : 'copies'}`,
    records: (count) => `${grouped(count)} ${count === 1 ? 'record' : 'records'}`,
    record: 'record',
    noCallNumber: '(no call number)',
    noHoldings: (records, tags) => `No holdings: read ${grouped(records)} ${records === 1 ? 'record' : 'records'}, and found no field ${tags}. Export the records with their local holdings.`,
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
    moreWarnings: (count, rule) => `Още ${spaced(count)} предупреждения от вида ${rule} не са показани.`,
  },
};
