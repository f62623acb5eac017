import { readTable, withoutControls } from '@signatura/documents/internal';
import type { EventMessages } from '../messages/index.ts';
import { columnOf, outrankedHeadings } from './headings.ts';
import { LineError } from './line-error.ts';

/** One line of an event file, as names and values. Reading it may throw a LineError. */
export interface EventRow {
  readonly line: number;
  read(): (readonly [name: string, value: unknown])[];
}

const WITHOUT_HEADER: readonly string[] = ['inventory number', 'event', 'date', 'values'];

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

function jsonRows(text: string, words: EventMessages, warnings: Set<string>): EventRow[] {
  const read = (item: unknown): [string, unknown][] => {
    const entries = entriesOf(item, words);
    const outranked = outrankedHeadings(
      entries.map(([name]) => name),
      words,
      warnings,
    );
    return entries.filter(([name]) => !outranked.has(name));
  };
  const whole = parseJson(text);
  const items: unknown[] = whole === undefined ? text.split(/\r\n|[\r\n]/) : [whole].flat();
  return items.flatMap((item, at) =>
    typeof item === 'string' && item.trim() === '' ? [] : { line: at + 1, read: () => read(item) },
  );
}

function tableRows(text: string, words: EventMessages, warnings: Set<string>): EventRow[] {
  const rows = readTable(text);
  const headerAt = rows.findIndex(({ cells }) => cells.some((cell) => columnOf(cell) === 'event'));
  const header = rows[headerAt]?.cells ?? WITHOUT_HEADER;
  let outranked: ReadonlySet<string>;
  try {
    outranked = outrankedHeadings(header, words, warnings);
  } catch (error) {
    // Under such a header no row can be trusted, so its fault is the only one.
    const read = (): never => {
      throw error;
    };
    return [{ line: rows[headerAt]?.line ?? 1, read }];
  }
  // Above the header stands a title, unless it fills the columns like an event.
  const body = rows.filter(
    ({ cells }, at) => at > headerAt || (at < headerAt && cells.filter(Boolean).length > 2),
  );
  return body.map(({ line, cells }) => ({
    line,
    read() {
      const extra = cells.filter((cell, at) => cell !== '' && !header[at]);
      if (extra.length > 0) throw new LineError(words.extraCells(extra.join(' ')));
      return cells
        .map((cell, at) => [header[at] ?? '', cell] as const)
        .filter(([name, cell]) => cell !== '' && !outranked.has(name));
    },
  }));
}

/** The rows of a CSV file, with or without a header, or of JSON lines. */
export function readEventRows(
  typed: string,
  words: EventMessages,
  warnings: Set<string>,
): EventRow[] {
  const text = withoutControls(typed);
  return (/^\s*(?:\{|\[\s*[{\]])/.test(text) ? jsonRows : tableRows)(text, words, warnings);
}
