import type { RecordSummary } from '@signatura/catalogue';
import { type Copy, locationOf } from '@signatura/holdings';
import { storedAs, storedIn } from '@signatura/shelfmark/internal';
import { type Phrase, say } from '../words.ts';
import { type BookColumn, type Context, labeller, type Reader, type Subject } from './column.ts';
import { dateCell, moneyCell, rememberingLast } from './notation.ts';
import { sourceReader, unclaimedNotes } from './sources.ts';
import { straySubfields } from './strays.ts';

type Traits = Pick<Partial<BookColumn>, 'kind' | 'whole' | 'remarks' | 'perRecord'>;
type Field = readonly [heading: Phrase, width: number, make: (context: Context) => Reader, Traits?];

const WHOLE: Traits = { whole: true };
const MONEY: Traits = { kind: 'money', whole: true };
const PER_RECORD: Traits = { perRecord: true };
const REMARKS: Traits = { remarks: true };

function joined(separator: string, first: string | undefined, second: string | undefined): string {
  if (!first || !second) return first || second || '';
  return first + (separator === '. ' && first.endsWith('.') ? ' ' : separator) + second;
}

function ofRecord(key: keyof RecordSummary): () => Reader {
  return () => (subject) => subject.summary[key];
}

function ofCopy(read: (copy: Copy) => string | undefined): () => Reader {
  return () => (subject) => read(subject.copy);
}

function coded(list: 'acquisitionMethod' | 'binding' | 'status'): (context: Context) => Reader {
  return (context) => {
    const label = labeller(list, context);
    return ({ copy }) => label(copy[list]);
  };
}

function serialVolume(copy: Copy): string {
  return joined(', ', copy.thirdLevelNumbering, copy.secondLevelNumbering);
}

/** Which part this copy is: the record's, else the call number's, and the item's own title. */
function volume({ summary, copy }: Subject): string {
  return joined(', ', summary.volume ?? copy.callNumber?.volume, copy.itemTitles?.join('; '));
}

function description(subject: Subject): string {
  const { summary, copy } = subject;
  const part = joined(', ', volume(subject), joined(', ', serialVolume(copy), copy.issues));
  return joined('. ', joined('. ', summary.author, summary.title), part);
}

function accessionDate(): Reader {
  const show = rememberingLast(dateCell);
  return ({ copy }) => show(copy.accessionDate);
}

function callNumber({ renderer }: Context): Reader {
  return ({ copy: { field, callNumber = {} }, hasStrays, letters }) =>
    renderer
      .style(field.indicator2, letters)
      .display(hasStrays ? storedIn(field) : storedAs(callNumber));
}

/** A price that cannot be counted shows in the remarks, never in a column that people add up. */
function price({ amount, currency }: Subject): string {
  return amount && moneyCell(amount, currency);
}

function bound(context: Context): Reader {
  const label = labeller('bound', context);
  return ({ copy }) => (copy.tag === '997' ? label(copy.field.indicator1.trim()) : '');
}

function note(context: Context): Reader {
  const notes = unclaimedNotes(context);
  return ({ copy }) => notes(copy);
}

function standing({ words }: Context): Reader {
  return (subject) => (subject.standing === 'not-selected' ? '' : words[subject.standing]);
}

function indicators({ field }: Copy): string {
  const { indicator1: first, indicator2: second } = field;
  return (first === ' ' ? '#' : first) + (second === ' ' ? '#' : second);
}

// biome-ignore format: a field a line
const FIELDS = {
  inventoryNumber: [['Inventory number', 'Инвентарен номер', 'Инвентарни број'], 13, ofCopy((copy) => copy.inventoryNumber), WHOLE],
  accessionDate: [['Accession date', 'Дата на вписването', 'Датум'], 12, accessionDate, { kind: 'date', whole: true }],
  description: [['Author and title, volume or part', 'Автор и заглавие, том или част', 'Аутор и наслов, том или део'], 46, () => description],
  author: [['Author', 'Автор', 'Аутор'], 22, ofRecord('author'), PER_RECORD],
  title: [['Title', 'Заглавие', 'Наслов'], 32, ofRecord('title'), PER_RECORD],
  subtitle: [['Subtitle', 'Подзаглавие', 'Поднаслов'], 22, ofRecord('subtitle'), PER_RECORD],
  volume: [['Volume or part', 'Том или част', 'Том'], 9, () => volume],
  place: [['Place', 'Място', 'Место'], 11, ofRecord('place'), PER_RECORD],
  country: [['Country', 'Държава', 'Држава'], 8, ofRecord('country'), PER_RECORD],
  publisher: [['Publisher', 'Издател', 'Издавач'], 18, ofRecord('publisher'), PER_RECORD],
  year: [['Year of publication', 'Година на издаването', 'Година'], 11, () => ({ copy, summary }) => copy.year ?? summary.year],
  serialVolume: [['Volume of the serial', 'Годишнина', 'Годиште'], 10, ofCopy(serialVolume)],
  issues: [['Issues', 'Броеве', 'Бројеви'], 11, ofCopy((copy) => copy.issues)],
  dimensions: [['Dimensions', 'Размери', 'Димензије'], 11, ofRecord('dimensions'), PER_RECORD],
  standardNumber: [['ISBN or ISSN', 'ISBN или ISSN', 'ISBN или ISSN'], 18, () => ({ summary }) => summary.isbn ?? summary.issn, PER_RECORD],
  binding: [['Binding', 'Подвързия', 'Повез'], 12, coded('binding')],
  bound: [['Bound', 'Подвързан', 'Повезано или неповезано'], 12, bound],
  acquisitionMethod: [['Acquisition method', 'Начин на набавяне', 'Начин набавке'], 12, coded('acquisitionMethod')],
  status: [['Status', 'Статус', 'Статус'], 14, coded('status')],
  price: [['Price', 'Цена', 'Цена'], 14, () => price, MONEY],
  amount: [['Amount counted', 'Отчетена стойност', 'Урачунати износ'], 11, () => (subject) => subject.amount, MONEY],
  currency: [['Currency', 'Валута', 'Валута'], 9, () => (subject) => subject.currency, WHOLE],
  callNumber: [['Call number', 'Сигнатура', 'Сигнатура'], 38, callNumber],
  location: [['Location', 'Местоположение', 'Локација'], 12, ofCopy(locationOf)],
  stockBookEntry: [['Entry in the stock book', 'Номер и дата на вписването в КДБФ', 'Упис у књигу кретања фонда'], 16, (context) => sourceReader('stockBookEntry', context)],
  writeOffAct: [['Write-off act', 'Номер и дата на акта за отчисляване', 'Акт о отпису'], 17, (context) => sourceReader('writeOffAct', context)],
  countedAs: [['Counted as', 'Отчетен в', 'Урачунато у'], 14, standing],
  record: [['Record', 'Запис', 'Запис'], 11, () => (subject) => subject.recordName, WHOLE],
  tag: [['Field', 'Поле', 'Поље'], 7, ofCopy((copy) => copy.tag), WHOLE],
  indicators: [['Indicators', 'Индикатори', 'Индикатори'], 11, ofCopy(indicators), WHOLE],
  otherSubfields: [['Other subfields', 'Други подполета', 'Остала потпоља'], 20, () => ({ copy, hasStrays }) => (hasStrays ? straySubfields(copy) : '')],
  note: [['Note', 'Забележка', 'Напомена'], 28, note, REMARKS],
  remarks: [['Remarks', 'Бележки към отчета', 'Примедбе'], 30, () => () => '', REMARKS],
  blank: [['', '', ''], 12, () => () => ''],
} as const satisfies Record<string, Field>;

/** The values that a column can show, besides plain subfields. */
export type InventoryField = keyof typeof FIELDS;

export function fieldColumn(value: string, context: Context): BookColumn | undefined {
  if (!Object.hasOwn(FIELDS, value)) return undefined;
  const [phrase, width, make, traits]: Field = FIELDS[value as InventoryField];
  const heading = say(phrase, context.language);
  return { heading, width, kind: 'text', ...traits, source: make(context) };
}
