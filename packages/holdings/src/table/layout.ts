import type { ManualName } from './manual-names.ts';
import { TABLE } from './table.ts';
import type { Display, Note, Obligation, ValueKind } from './table-row.ts';

/** A subfield or sub-element as one column of the table has it. */
export interface Entry {
  readonly code: string;
  /** Without the tag: `f`, `d\l`. */
  readonly path: string;
  readonly key: string;
  /** `entryName` puts it into words. They are kept apart, so that a parser needs no messages. */
  readonly manualName: ManualName;
  /** Some rows have one name in 998, and another in 996 and 997. */
  readonly isOfSummary: boolean;
  readonly obligation: Obligation;
  readonly notes: readonly Note[];
  readonly repeatable: boolean;
  /** Whether the holding has an array here. 996 and 997 share one shape. */
  readonly list: boolean;
  readonly display: Display;
  readonly kind: ValueKind;
  readonly elements: Layout | undefined;
}

export type Layout = ReadonlyMap<string, Entry>;

export type Column = '996' | '997' | `998 ${'local' | 'shared'} ${'monograph' | 'serial'}`;

type Building = Omit<Entry, 'elements'> & { elements: Map<string, Entry> | undefined };

function readRow(row: (typeof TABLE)[number], column: Column, parent: string): Building {
  const [code, shared, local, in996, in997, notes, repeat998, repeatCopy, display] = row;
  const [key, kind, name] = [row[9], row[10], row[11]];
  const summary = column.startsWith('998');
  const half = column === '997' || column.endsWith('serial') ? 1 : 0;
  const cell = summary ? (column.includes('shared') ? shared : local) : `${in996}/${in997}`;
  const repeats = (summary ? repeat998 : repeatCopy).split('/');
  return {
    code: code.slice(-1),
    path: parent + code,
    key: key.split('/').at(summary ? 0 : -1) ?? '',
    manualName: name,
    isOfSummary: summary,
    obligation: cell.split('/')[half] as Obligation,
    notes,
    repeatable: repeats[half] === 'R',
    list: repeats.includes('R'),
    display,
    kind,
    elements: undefined,
  };
}

function compile(column: Column): Layout {
  const layout = new Map<string, Entry>();
  let parent: Building | undefined;
  for (const row of TABLE) {
    const isElement = row[0].length > 1;
    const entry = readRow(row, column, isElement ? (parent?.code ?? '') : '');
    if (!isElement) parent = entry;
    if (entry.obligation === '-' || !parent) continue;
    if (isElement) {
      parent.elements ??= new Map();
      parent.elements.set(entry.code, entry);
    } else layout.set(entry.code, entry);
  }
  return layout;
}

const compiled: Partial<Record<Column, Layout>> = {};

export function layoutOf(column: Column): Layout {
  compiled[column] ??= compile(column);
  return compiled[column];
}

/** The local column for a tag. For 998, that of serials has all that monographs have. */
export function layoutOfTag(tag: string, serial = true): Layout {
  if (tag === '996' || tag === '997') return layoutOf(tag);
  return layoutOf(serial ? '998 local serial' : '998 local monograph');
}

/** The entry at a path without its tag, such as `d\l`. */
export function entryAt(tag: string, path: string): Entry | undefined {
  const subfield = layoutOfTag(tag).get(path.charAt(0));
  if (path.length === 1) return subfield;
  return path.length === 3 && path[1] === '\\'
    ? subfield?.elements?.get(path.charAt(2))
    : undefined;
}
