import { readTable } from '../numbers/table-text.ts';
import { type EventMessages, LineError } from './messages.ts';

/** One line of an event file, as names and values. Reading it may throw a LineError. */
export interface EventRow {
  readonly line: number;
  read(): (readonly [name: string, value: unknown])[];
}

export type Column = 'number' | 'event' | 'date' | 'values' | 'record' | 'copy' | 'to';

// biome-ignore format: a column a line
const HEADINGS: Readonly<Record<Column, readonly string[]>> = {
  number: ['inventorynumber', 'inventory', 'inventoryno', 'invno', 'number', 'barcode', 'инвентаренномер', 'инв', 'номер'],
  event: ['event', 'type', 'събитие'],
  date: ['date', 'дата'],
  values: ['values', 'value', 'стойности'],
  record: ['record', 'запис'],
  copy: ['copy', 'екземпляр'],
  to: ['to', 'location', 'местоположение'],
};

const WITHOUT_HEADER: readonly string[] = ['number', 'event', 'date', 'values'];

/** A name with no case and no punctuation: `Write-off`, `write_off` and `writeOff` are one. */
export function bareName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

export function columnOf(name: string): Column | undefined {
  return (Object.keys(HEADINGS) as Column[]).find((column) =>
    HEADINGS[column].includes(bareName(name)),
  );
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function entriesOf(value: unknown, words: EventMessages): [string, unknown][] {
  const object = typeof value === 'string' ? parseJson(value) : value;
  if (typeof object !== 'object' || object === null || Array.isArray(object))
    throw new LineError(words.notJson);
  return Object.entries(object);
}

function jsonRows(text: string, words: EventMessages): EventRow[] {
  const whole = parseJson(text);
  const items: unknown[] = whole === undefined ? text.split(/\r\n|[\r\n]/) : [whole].flat();
  return items.flatMap((item, at) =>
    typeof item === 'string' && item.trim() === ''
      ? []
      : { line: at + 1, read: () => entriesOf(item, words) },
  );
}

function tableRows(text: string, words: EventMessages): EventRow[] {
  const rows = readTable(text);
  const headerAt = rows.findIndex(({ cells }) => cells.some((cell) => columnOf(cell) === 'event'));
  const header = rows[headerAt]?.cells ?? WITHOUT_HEADER;
  // Above the header stands a title, unless it fills the columns like an event.
  const body = rows.filter(
    ({ cells }, at) => at > headerAt || (at < headerAt && cells.filter(Boolean).length > 2),
  );
  return body.map(({ line, cells }) => ({
    line,
    read() {
      const extra = cells.filter((cell, at) => cell !== '' && !header[at]);
      if (extra.length > 0) throw new LineError(words.extraCells(extra.join(' ')));
      return cells.flatMap((cell, at) => (cell === '' ? [] : [[header[at] ?? '', cell] as const]));
    },
  }));
}

/** The rows of a CSV file, with or without a header, or of JSON lines. */
export function readEventRows(text: string, words: EventMessages): EventRow[] {
  return /^\s*(?:\{|\[\s*[{\]])/.test(text) ? jsonRows(text, words) : tableRows(text, words);
}
