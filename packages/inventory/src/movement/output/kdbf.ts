import type { Column, Row, Section, Table } from '@signatura/documents/internal';
import { showDate } from '../../columns/date-cell.ts';
import { MESSAGES } from '../../messages/index.ts';
import type { InventorySum } from '../../money/money.ts';
import { currenciesOf, sumCells, valueColumns } from '../../output/sums.ts';
import type { Side } from '../accounts.ts';
import { settingOf } from '../build.ts';
import type { DeliveryEntry, Movement, WriteOffEntry } from '../types.ts';
import {
  BY_CONTENT,
  BY_KIND,
  BY_LANGUAGE,
  BY_REASON,
  CELLS,
  type CountGroup,
  FORM,
} from './form-bg.ts';
import { methodNamer, periodInWords, runsOf, yearOf } from './lines.ts';

type Counts = Readonly<Record<string, number | undefined>>;

/** What every row of every part has. */
interface Figures extends InventorySum {
  readonly byKind: Counts;
  readonly byContent: Counts;
  readonly byLanguage: Counts;
}

/** Neighbouring columns, and how a row fills them. */
interface Band<Line> {
  readonly columns: readonly Column[];
  cells(line: Line): string[];
}

const COUNT = { kind: 'count', width: 4, whole: true, upright: true } as const;
const KEYS: readonly Column[] = [
  { heading: FORM.date, kind: 'date', width: 10, whole: true, key: true },
  { heading: FORM.number, ...COUNT, key: true },
];

function text(heading: string, width: number): Column {
  return { heading, kind: 'text', width };
}

function numberAndDate(number: string, date: string | undefined): string {
  return MESSAGES.bg.movement.numbered(number, showDate(date, 'bg'));
}

/** Every copy that is counted has an inventory number, so the form's two counts are the same. */
function sumsBand(headings: readonly string[], lines: readonly Figures[]): Band<Figures> {
  const [all = '', entered = '', value = ''] = headings;
  const currencies = currenciesOf(...lines);
  const values = valueColumns(currencies, value, 'bg').map((column) => ({ ...column, width: 11 }));
  const blank: Column = { heading: value, kind: 'money', width: 11, whole: true };
  return {
    columns: [
      { heading: all, ...COUNT, width: 7 },
      { heading: entered, ...COUNT, width: 7 },
      ...(values.length > 0 ? values : [blank]),
    ],
    cells: (line) => [
      String(line.copies),
      ...sumCells(line, values.length > 0 ? currencies : [undefined]),
    ],
  };
}

function countsBand<Line>(
  { title, headings, unknown }: CountGroup,
  read: (line: Line) => Counts,
  lines: readonly Line[],
): Band<Line> {
  const hasUnknown = lines.some((line) => read(line).unknown);
  const all = Object.entries(hasUnknown ? { ...headings, unknown } : headings);
  // The form is two facing pages. The second starts with the counts by content.
  const isCut = title === BY_CONTENT.title;
  return {
    columns: all.map(([, heading], at) => ({ heading, ...COUNT, group: title, cut: isCut && !at })),
    cells(line) {
      const counts = read(line);
      return all.map(([value]) => String(counts[value] || ''));
    },
  };
}

function countBands(lines: readonly Figures[]): Band<Figures>[] {
  return [
    countsBand(BY_KIND, ({ byKind }: Figures) => byKind, lines),
    countsBand(BY_CONTENT, ({ byContent }: Figures) => byContent, lines),
    countsBand(BY_LANGUAGE, ({ byLanguage }: Figures) => byLanguage, lines),
  ];
}

function tableOf<Line>(
  bands: readonly Band<Line>[],
  lines: readonly Line[],
  isTotal: (line: Line) => boolean,
): Table {
  // A large library has thousands of deliveries, so a row is made only when it is written.
  function at(index: number): Row {
    const line = lines[index] as Line;
    const cells = ([] as string[]).concat(...bands.map((band) => band.cells(line)));
    return { cells, look: isTotal(line) ? 'total' : undefined };
  }
  return { columns: bands.flatMap(({ columns }) => columns), rows: { length: lines.length, at } };
}

function added(pairs: Iterable<readonly [string, number | undefined]>): Counts {
  const counts: Record<string, number> = {};
  for (const [value, count = 0] of pairs) {
    counts[value || 'unknown'] = (counts[value || 'unknown'] ?? 0) + count;
  }
  return counts;
}

/** `sum` with the 28 counts of these sides of the balance together. */
function figuresOf(movement: Movement, sum: InventorySum, ...sides: Side[]): Figures {
  const copies = (line: Readonly<Record<Side, InventorySum>>): number =>
    sides.reduce((all, side) => all + line[side].copies, 0);
  return {
    ...sum,
    byKind: added(movement.byKind.map((line) => [line.kind, copies(line)])),
    byContent: added(movement.byContent.map((line) => [line.content, copies(line)])),
    byLanguage: added(movement.byLanguage.map((line) => [line.language, copies(line)])),
  };
}

function keyCells({ date, number }: { date?: string; number?: number }): string[] {
  return [date ?? FORM.total, String(number ?? '')];
}

function part1(movement: Movement): Table {
  type Line = Figures & Partial<DeliveryEntry>;
  const total: Line = figuresOf(movement, movement.added, 'added');
  const lines: Line[] = [...movement.deliveries, total];
  const methodName = methodNamer(movement, 'bg');
  const origin: Band<Line> = {
    columns: [...KEYS, text(FORM.part1.source, 22), text(FORM.part1.document, 24)],
    cells: ({ date, number, reinstated, supplier, method, document }) => [
      ...keyCells({ date, number }),
      reinstated ? CELLS.reinstated : [supplier, methodName(method)].filter(Boolean).join(', '),
      document
        ? `${CELLS.documents[document.kind]} ${numberAndDate(document.number, document.date)}`
        : '',
    ],
  };
  const numbers: Band<Line> = {
    columns: [text(FORM.part1.numbers, 20)],
    cells: ({ inventoryNumbers = [] }) => [runsOf(inventoryNumbers).join(', ')],
  };
  const bands = [origin, sumsBand(FORM.part1.sums, [total]), numbers, ...countBands([total])];
  return tableOf(bands, lines, (line) => line === total);
}

function actInWords({ act, date }: Partial<WriteOffEntry>): string {
  if (!act) return date ? CELLS.noAct : '';
  return act.number ? numberAndDate(act.number, act.date) : act.text;
}

function part2(movement: Movement): Table {
  type Line = Figures & Partial<WriteOffEntry>;
  const byReason = added(movement.writeOffs.flatMap((entry) => Object.entries(entry.byReason)));
  const total: Line = { ...figuresOf(movement, movement.writtenOff, 'writtenOff'), byReason };
  const acts: Band<Line> = {
    columns: [...KEYS, text(FORM.part2.act, 18)],
    cells: (line) => [...keyCells(line), actInWords(line)],
  };
  const reasons = ({ byReason: { worn = 0, unusable = 0, ...rest } = {} }: Line): Counts => ({
    ...rest,
    worn: worn + unusable,
  });
  const bands = [
    acts,
    sumsBand(FORM.part2.sums, [total]),
    countsBand(BY_REASON, reasons, [total]),
    ...countBands([total]),
  ];
  return tableOf<Line>(bands, [...movement.writeOffs, total], (line) => line === total);
}

function part3(movement: Movement): Table {
  const { part3: words } = FORM;
  const year = yearOf(movement);
  const period = year ? `${year} г.` : periodInWords(movement, 'bg');
  const side = (label: string, name: Side): Figures & { label: string } => ({
    label,
    ...figuresOf(movement, movement[name], name),
  });
  const { available } = settingOf(movement);
  const all = { label: FORM.total, ...figuresOf(movement, available, 'opening', 'added') };
  const closing = side(`${words.held} ${showDate(movement.until, 'bg')}`, 'closing');
  const lines = [
    side(`${words.held} ${showDate(movement.since, 'bg')}`, 'opening'),
    side(`${words.added} ${period}`, 'added'),
    all,
    side(`${words.writtenOff} ${period}`, 'writtenOff'),
    closing,
  ];
  const labels: Band<typeof all | typeof closing> = {
    columns: [{ ...text('', 32), key: true }],
    cells: ({ label }) => [label],
  };
  const bands = [labels, sumsBand(words.sums, lines), ...countBands(lines)];
  return tableOf(bands, lines, (line) => line === all || line === closing);
}

/** The three parts of Bulgaria's movement book. */
export function kdbfSections(movement: Movement): Section[] {
  const parts = [
    [FORM.part1, part1],
    [FORM.part2, part2],
    [FORM.part3, part3],
  ] as const;
  return parts.map(([{ title, sheet }, table]) => ({ title, sheet, blocks: [table(movement)] }));
}

/** What the form's columns cannot show. */
export function kdbfNotes({ writeOffs }: Movement): string[] {
  const unusable = writeOffs.reduce((sum, { byReason }) => sum + (byReason.unusable ?? 0), 0);
  return unusable > 0 ? [`${CELLS.unusable} ${unusable}.`] : [];
}
