import type { RecordSummary } from '@signatura/catalogue';
import { numberingDisplay } from '@signatura/collection/internal';
import { moneyCell } from '@signatura/documents/internal';
import { type Copy, displayNumbering, locationOf, parseNumbering } from '@signatura/holdings';
import { countIssues } from '@signatura/holdings/internal';
import { storedAs, storedIn } from '@signatura/shelfmark/internal';
import type { FieldName } from '../messages/en.ts';
import { MESSAGES } from '../messages/index.ts';
import { type BookColumn, type Context, labeller, type Reader, type Subject } from './column.ts';
import { countryNamer } from './countries.ts';
import { dateCell } from './date-cell.ts';
import { sourceReader, unclaimedNotes } from './sources.ts';
import { straySubfields } from './strays.ts';

type Traits = Pick<Partial<BookColumn>, 'kind' | 'whole' | 'remarks' | 'stockBook' | 'parts'>;
type Field = readonly [width: number, make: (context: Context) => Reader, Traits?];

const WHOLE: Traits = { whole: true };
const MONEY: Traits = { kind: 'money', whole: true };
const REMARKS: Traits = { remarks: true };

function of(...parts: (keyof RecordSummary)[]): Traits {
  return { parts };
}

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

/** Shows some of 997j, l and m as a reader should see them. */
function numbering(read: (copy: Copy) => string | undefined): (context: Context) => Reader {
  return ({ settings }) =>
    ({ copy, record }) =>
      copy.tag === '997' ? numberingDisplay(record, settings)(read(copy)) : '';
}

/** Where no issue can be read, the cell is left for the pen. */
function issueCount({ issues }: Copy): string {
  return issues ? String(countIssues(parseNumbering(issues).issues) || '') : '';
}

function country({ language }: Context): Reader {
  const nameOf = countryNamer(language);
  return ({ summary }) => nameOf(summary.country);
}

/** Which part this copy is: the record's, else the call number's, and the item's own title. */
function volume({ summary, copy }: Pick<Subject, 'summary' | 'copy'>): string {
  return joined(', ', summary.volume ?? copy.callNumber?.volume, copy.itemTitles?.join('; '));
}

/** The same, with a serial's volume and issues. */
export function partOf(
  subject: Pick<Subject, 'summary' | 'copy' | 'record'>,
  settings: Context['settings'],
): string {
  const { copy, record } = subject;
  const issues = copy.tag === '997' && joined(', ', serialVolume(copy), copy.issues);
  return joined(', ', volume(subject), issues ? numberingDisplay(record, settings)(issues) : '');
}

function description({ settings }: Context): Reader {
  return (subject) => {
    const { author, title } = subject.summary;
    return joined('. ', joined('. ', author, title), partOf(subject, settings));
  };
}

function callNumber({ renderer }: Context): Reader {
  return ({ copy: { field, callNumber = {} }, hasStrays, letters }) =>
    renderer
      .style(field.indicator2, letters)
      .display(hasStrays ? storedIn(field) : storedAs(callNumber));
}

/** A price that cannot be counted shows in the remarks, never in a column that people add up. */
function price({ entry }: Subject): string {
  return moneyCell(entry.amount, entry.currency);
}

function bound(context: Context): Reader {
  const label = labeller('bound', context);
  return ({ copy }) => (copy.tag === '997' ? label(copy.field.indicator1.trim()) : '');
}

function note(context: Context): Reader {
  const notes = unclaimedNotes(context);
  return ({ copy, noteScript }) => notes(copy)?.map(noteScript).join('; ');
}

function standing({ words }: Context): Reader {
  return ({ entry }) => (entry.standing === 'not-selected' ? '' : words[entry.standing]);
}

function indicators({ field }: Copy): string {
  const { indicator1: first, indicator2: second } = field;
  return (first === ' ' ? '#' : first) + (second === ' ' ? '#' : second);
}

// biome-ignore format: a field a line
const FIELDS = {
  inventoryNumber: [13, ofCopy((copy) => copy.inventoryNumber), WHOLE],
  accessionDate: [12, ofCopy((copy) => dateCell(copy.accessionDate)), { kind: 'date', whole: true }],
  description: [46, description, of('author', 'title', 'volume')],
  author: [22, ofRecord('author'), of('author')],
  title: [32, ofRecord('title'), of('title')],
  subtitle: [22, ofRecord('subtitle'), of('subtitle')],
  volume: [9, () => volume, of('volume')],
  place: [11, ofRecord('place'), of('place')],
  country: [11, country, of('country')],
  publisher: [18, ofRecord('publisher'), of('publisher')],
  year: [11, () => ({ copy, summary }) => (copy.year ? displayNumbering(copy.year) : summary.year), of('year')],
  serialVolume: [10, numbering(serialVolume)],
  issues: [11, numbering((copy) => copy.issues)],
  issueCount: [8, ofCopy(issueCount), WHOLE],
  dimensions: [11, ofRecord('dimensions'), of('dimensions')],
  standardNumber: [18, () => ({ summary }) => summary.isbn ?? summary.issn, of('isbn', 'issn')],
  binding: [12, coded('binding')],
  bound: [12, bound],
  acquisitionMethod: [12, coded('acquisitionMethod')],
  status: [14, coded('status')],
  price: [14, () => price, MONEY],
  amount: [11, () => ({ entry }) => entry.amount, MONEY],
  currency: [9, () => ({ entry }) => entry.currency, WHOLE],
  callNumber: [38, callNumber],
  location: [12, ofCopy(locationOf)],
  stockBookEntry: [16, (context) => sourceReader('stockBookEntry', context), { stockBook: true }],
  writeOffAct: [17, (context) => sourceReader('writeOffAct', context)],
  countedAs: [14, standing],
  record: [11, () => ({ entry }) => entry.record, WHOLE],
  tag: [7, ofCopy((copy) => copy.tag), WHOLE],
  indicators: [11, ofCopy(indicators), WHOLE],
  otherSubfields: [20, () => ({ copy, hasStrays }) => (hasStrays ? straySubfields(copy) : '')],
  note: [28, note, REMARKS],
  remarks: [30, () => () => '', REMARKS],
  blank: [12, () => () => ''],
} as const satisfies Record<FieldName, Field>;

/**
 * The values that a column can show, besides plain subfields.
 *
 * @example
 * const fields: InventoryField[] = ['inventoryNumber', 'description', 'price'];
 */
export type InventoryField = keyof typeof FIELDS;

export function fieldColumn(value: string, context: Context): BookColumn | undefined {
  if (!Object.hasOwn(FIELDS, value)) return undefined;
  const [width, make, traits]: Field = FIELDS[value as InventoryField];
  const heading = MESSAGES[context.language].headings[value as InventoryField];
  return { heading, width, kind: 'text', ...traits, source: make(context) };
}
