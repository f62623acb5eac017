import type { CodeOptions, CopyEvent, EventType } from '@signatura/holdings';
import {
  type CodeBook,
  createCodeBook,
  EVENT_TYPES,
  eventNames,
  setPath,
  splitSubfield,
} from '@signatura/holdings/internal';
import type { DataField, Locale } from '@signatura/records';
import { subfieldValues } from '@signatura/records/internal';
import type { OpenYear } from '../change/types.ts';
import { type EventMessages, MESSAGES } from '../messages/index.ts';
import { bareName, type Column, columnOf, isExact, meansBarcode } from './headings.ts';
import { LineError } from './line-error.ts';
import { describedBy, isOwnColumn } from './names.ts';
import type { EventRow } from './rows.ts';
import { serialValues } from './serial-values.ts';
import { asTyped } from './typed-values.ts';
import {
  APPENDED,
  BLANK,
  changeBy,
  dayOf,
  pairsOf,
  type Setting,
  settingOf,
  textsOf,
} from './values.ts';

type Asked = EventType | 'share-price' | 'open-year';

/** An event as it was typed, for any copy. */
export interface TypedEvent {
  readonly event: CopyEvent | { readonly type: 'share-price' } | Omit<OpenYear, 'copy'>;
  /** What its values do to a field. */
  readonly change: (field: DataField) => DataField;
}

/** What one line of an event file asks for. */
export interface Order extends TypedEvent {
  /** Absent where the copy was not named in a file. */
  readonly line: number | undefined;
  readonly number: string | undefined;
  /** The number was read from the book, so it is as likely a loan number as an inventory number. */
  readonly isBarcode: boolean;
  readonly record: string | undefined;
  /** Which of the record's copies, from 1. */
  readonly copy: string | undefined;
}

/** Among the values, these go to the event itself, and not into a subfield. */
const OF_EVENT: readonly string[] = ['act', 'reason'];

// biome-ignore format: one list
const UNDATED: readonly EventType[] = ['edit', 'end-redirection', 'receive-issues', 'remove-issues', 'bind'];

interface Cells {
  readonly given: Map<Column, { readonly heading: string; readonly text: string | undefined }>;
  readonly settings: Setting[];
  /** Each `to`, as a column or among the values. */
  readonly targets: string[];
  /** What is said of each cell that is passed over. */
  readonly passedOver: string[];
  readonly ofEvent: Record<string, string | undefined>;
}

function readCells(
  row: Pick<EventRow, 'read'>,
  words: EventMessages,
  warnings: Set<string>,
): Cells {
  const cells: Cells = { given: new Map(), settings: [], targets: [], passedOver: [], ofEvent: {} };
  const { given, settings, targets, passedOver } = cells;
  for (const [name, value] of row.read()) {
    const column = columnOf(name);
    if (!column) {
      const described = describedBy(name, value);
      const warning = described ? words.describes(name, described.path) : words.ignored(name);
      if (described || warnings.has(warning) || isOwnColumn(name)) {
        warnings.add(warning);
        passedOver.push(warning);
      } else settings.push(settingOf(name, value, words));
    } else if (column === 'to' && isExact(name)) targets.push(...textsOf(name, value, words));
    else if (column !== 'values')
      given.set(column, { heading: name, text: textsOf(name, value, words)[0] });
    else {
      for (const [key, text] of value ? pairsOf(value, words) : []) {
        if (columnOf(key) === 'to') targets.push(...textsOf(key, text, words));
        else if (OF_EVENT.includes(bareName(key)))
          cells.ofEvent[bareName(key)] = textsOf(key, text, words)[0];
        else settings.push(settingOf(key, text, words));
      }
    }
  }
  return cells;
}

function namesOf(type: Asked): string[] {
  if (type !== 'share-price' && type !== 'open-year') return [type, ...eventNames(type)];
  const key = type === 'open-year' ? 'openYear' : 'sharePrice';
  return [type, ...Object.values(MESSAGES).map(({ events }) => events[key])];
}

function typeOf(typed: string, words: EventMessages): Asked {
  const known: readonly Asked[] = [...EVENT_TYPES, 'share-price', 'open-year'];
  const type = known.find((one) => namesOf(one).some((name) => bareName(name) === bareName(typed)));
  if (!type) throw new LineError(words.unknownEvent(typed, known.join(', ')));
  return type;
}

/** Where a redirection goes. A column `Location` may as well say where the copy is, so it comes last. */
function targetOf(
  type: EventType,
  { given, settings, targets }: Cells,
  words: EventMessages,
  warnings: Set<string>,
): string {
  const [redirection = ''] = subfieldValues(changeBy(settings)(BLANK), 'e');
  const inSubfield = splitSubfield('996', 'e', redirection).filter(({ code }) => code === 'E');
  const [stated, other] = new Set([...targets, ...inSubfield.map(({ value }) => value)]);
  const location = given.get('to');
  if (location?.text && (type !== 'redirect' || stated))
    warnings.add(words.ownLocation(location.heading));
  if (type !== 'redirect') {
    if (targets.length > 0) throw new LineError(words.notRedirect);
    return '';
  }
  const to = stated || location?.text;
  if (!to) throw new LineError(words.noTarget);
  if (other) throw new LineError(words.twoTargets(to, other));
  if (to.includes('\\')) throw new LineError(words.backslash('to'));
  return to;
}

/** The event's date. A column for the date of the status, or of an accession, may give it. */
function dateOf(
  type: EventType,
  { given, settings }: Cells,
  words: EventMessages,
  otherwise: string | undefined,
): string {
  const typed = given.get('date')?.text;
  const date = typed && dayOf(typed);
  if (UNDATED.includes(type)) return date ?? otherwise ?? '';
  const setAt = (wanted: string): string | undefined =>
    settings.find(([{ path }]) => path === wanted)?.[1][0];
  const own = setAt(type === 'redirect' ? 'e\\D' : 't');
  if (date && own && date !== own) throw new LineError(words.twoDates(date, own));
  const found = date ?? own ?? (type === 'accession' ? setAt('o') : undefined) ?? otherwise;
  if (!found) throw new LineError(words.noDate);
  return found;
}

function eventIn(
  cells: Cells,
  words: EventMessages,
  warnings: Set<string>,
  codes: CodeBook,
  date?: string,
): TypedEvent {
  const { given, ofEvent, targets } = cells;
  const type = typeOf(given.get('event')?.text ?? '', words);
  const [ofSerial, settings] = serialValues(
    type,
    cells.settings.map((one) => asTyped(one, codes)),
  );
  const change = changeBy(settings);
  if (type === 'share-price') {
    if (settings.length + targets.length + Object.keys(ofEvent).length > 0)
      throw new LineError(words.sharesOnly);
    return { event: { type }, change };
  }
  // Beside another event, an empty note is what an export writes for "no note".
  const wiped = settings.find(([{ path }, texts]) => APPENDED.includes(path) && texts.length === 0);
  if (wiped && type === 'edit') throw new LineError(words.notesStay(wiped[0].path));
  // A new year is opened by ordering it.
  const sent = type === 'open-year' ? 'order' : type;
  const to = targetOf(sent, cells, words, warnings);
  const [lost] = cells.passedOver;
  if (lost && type === 'edit' && settings.length === 0)
    throw new LineError(words.nothingToSet(lost));
  const day = dateOf(sent, cells, words, date);
  const edit = (draft: { field: DataField }): void => {
    const field = change(draft.field);
    const lacksDate = type === 'accession' && subfieldValues(field, 'o').length === 0;
    draft.field = lacksDate ? setPath(field, 'o', [day]) : field;
  };
  return { event: { ...ofEvent, ...ofSerial, type, date: day, to, edit }, change };
}

/** An event that names no copy. It has `date` unless it gives its own. */
export function readEvent(
  row: Pick<EventRow, 'read'>,
  date: string,
  options: CodeOptions & { readonly locale?: Locale },
): TypedEvent {
  const words = MESSAGES[options.locale ?? 'en'].events;
  const warnings = new Set<string>();
  return eventIn(readCells(row, words, warnings), words, warnings, createCodeBook(options), date);
}

/** What is said of the columns that are passed over goes into `warnings`. */
export function readOrder(
  row: EventRow,
  words: EventMessages,
  warnings: Set<string>,
  codes: CodeBook,
): Order {
  const cells = readCells(row, words, warnings);
  const { given } = cells;
  const [typed = '', number, record, copy] = (['event', 'number', 'record', 'copy'] as const).map(
    (column) => given.get(column)?.text,
  );
  // An unknown event is the likelier cause of a line that seems to name no copy.
  typeOf(typed, words);
  if (number === undefined && record === undefined) throw new LineError(words.noCopy);
  const isBarcode = meansBarcode(given.get('number')?.heading ?? '');
  return {
    ...eventIn(cells, words, warnings, codes),
    line: row.line,
    number,
    isBarcode,
    record,
    copy,
  };
}
