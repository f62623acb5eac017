import type { CopyEvent, EventType } from '@signatura/holdings';
import { EVENT_TYPES, eventNames, splitSubfield } from '@signatura/holdings/internal';
import type { DataField } from '@signatura/records';
import { subfieldValues } from '@signatura/records/internal';
import type { EventMessages } from '../messages/index.ts';
import { bareName, type Column, columnOf, isExact, meansBarcode } from './headings.ts';
import { LineError } from './line-error.ts';
import { describedBy, isOwnColumn } from './names.ts';
import type { EventRow } from './rows.ts';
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

/** What one line of an event file asks for. */
export interface Order {
  readonly line: number;
  readonly number: string | undefined;
  /** The number was read from the book, so it is as likely a loan number as an inventory number. */
  readonly isBarcode: boolean;
  readonly record: string | undefined;
  /** Which of the record's copies, from 1. */
  readonly copy: string | undefined;
  readonly event: CopyEvent;
  readonly change: (field: DataField) => DataField;
}

interface Cells {
  readonly given: Map<Column, { readonly heading: string; readonly text: string | undefined }>;
  readonly settings: Setting[];
  /** Each `to`, as a column or among the values. */
  readonly targets: string[];
  /** What is said of each cell that is passed over. */
  readonly passedOver: string[];
}

function readCells(row: EventRow, words: EventMessages, warnings: Set<string>): Cells {
  const cells: Cells = { given: new Map(), settings: [], targets: [], passedOver: [] };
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
        else settings.push(settingOf(key, text, words));
      }
    }
  }
  return cells;
}

function typeOf(typed: string, words: EventMessages): EventType {
  const type = EVENT_TYPES.find((known) =>
    [known, ...eventNames(known)].some((name) => bareName(name) === bareName(typed)),
  );
  if (!type) throw new LineError(words.unknownEvent(typed, EVENT_TYPES.join(', ')));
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
function dateOf(type: EventType, { given, settings }: Cells, words: EventMessages): string {
  const typed = given.get('date')?.text;
  const date = typed && dayOf(typed);
  if (type === 'edit' || type === 'end-redirection') return date ?? '';
  const setAt = (wanted: string): string | undefined =>
    settings.find(([{ path }]) => path === wanted)?.[1][0];
  const own = setAt(type === 'redirect' ? 'e\\D' : 't');
  if (date && own && date !== own) throw new LineError(words.twoDates(date, own));
  const found = date ?? own ?? (type === 'accession' ? setAt('o') : undefined);
  if (!found) throw new LineError(words.noDate);
  return found;
}

/** What is said of the columns that are passed over goes into `warnings`. */
export function readOrder(row: EventRow, words: EventMessages, warnings: Set<string>): Order {
  const cells = readCells(row, words, warnings);
  const { given, settings } = cells;
  const [typed = '', number, record, copy] = (['event', 'number', 'record', 'copy'] as const).map(
    (column) => given.get(column)?.text,
  );
  const type = typeOf(typed, words);
  if (number === undefined && record === undefined) throw new LineError(words.noCopy);
  // Beside another event, an empty note is what an export writes for "no note".
  const wiped = settings.find(([{ path }, texts]) => APPENDED.includes(path) && texts.length === 0);
  if (wiped && type === 'edit') throw new LineError(words.notesStay(wiped[0].path));
  const to = targetOf(type, cells, words, warnings);
  const [lost] = cells.passedOver;
  if (lost && type === 'edit' && settings.length === 0)
    throw new LineError(words.nothingToSet(lost));
  const change = changeBy(settings);
  const edit = (draft: { field: DataField }): void => {
    draft.field = change(draft.field);
  };
  const event = { type, date: dateOf(type, cells, words), to, edit };
  return {
    line: row.line,
    number,
    isBarcode: meansBarcode(given.get('number')?.heading ?? ''),
    record,
    copy,
    event,
    change,
  };
}
