import type { Block, Report, Section, Table } from '@signatura/documents/internal';
import type { Locale } from '@signatura/records';
import { MESSAGES } from '../../messages/index.ts';
import type { InventoryWriteOptions } from '../../options.ts';
import { conversionTables, currenciesOf, sumTable } from '../../output/sums.ts';
import { writeDocument } from '../../output/write.ts';
import { settingOf } from '../build.ts';
import type { Movement } from '../types.ts';
import { FORM } from './form-bg.ts';
import { generalSections } from './general.ts';
import { kdbfNotes, kdbfSections } from './kdbf.ts';
import { balanceLines, periodInWords, runsOf } from './lines.ts';

/** So many runs of numbers make a few lines of a cell. */
const RUNS_IN_A_ROW = 24;

/** A library may have thousands of these, so they are listed as runs of inventory numbers. */
function unplacedTable({ unplaced }: Movement, language: Locale): Table {
  const { movement, words } = MESSAGES[language];
  const byLack = new Map<string, string[]>();
  for (const { lacks, inventoryNumber } of unplaced) {
    const label = lacks.map((key) => movement.lacks[key]).join(', ');
    const numbers = byLack.get(label) ?? [];
    numbers.push(inventoryNumber);
    byLack.set(label, numbers);
  }
  const rows = [...byLack].flatMap(([label, numbers]) => {
    const runs = runsOf(numbers);
    return Array.from({ length: Math.ceil(runs.length / RUNS_IN_A_ROW) }, (_, at) => {
      const some = runs.slice(at * RUNS_IN_A_ROW, (at + 1) * RUNS_IN_A_ROW).join(', ');
      return { cells: [label, at === 0 ? String(numbers.length) : '', some] };
    });
  });
  return {
    caption: movement.unplaced,
    whenEmpty: words.nothing,
    columns: [
      { heading: movement.unknown, kind: 'text', width: 24, whole: true },
      { heading: words.copies, kind: 'count', width: 12, whole: true },
      { heading: movement.numbers, kind: 'text', width: 110 },
    ],
    rows,
  };
}

/** The general layout has these in its balance. The form has no place for them. */
function besideTheForm(movement: Movement, title: string): Section[] {
  const { apart } = movement;
  const lines = balanceLines(movement, 'bg');
  const { movement: own, words } = MESSAGES.bg;
  const blocks: Block[] = [
    ...kdbfNotes(movement).map((text) => ({ text })),
    ...conversionTables(lines, 'bg'),
    ...(apart.copies > 0
      ? [sumTable(words.apart, lines.slice(-1), currenciesOf(apart), 'bg')]
      : []),
  ];
  return blocks.length > 0 ? [{ title, sheet: own.notes, runsOn: true, blocks }] : [];
}

function movementReport(movement: Movement): Report {
  const { layout, language, options, problems } = settingOf(movement);
  const { words, movement: own } = MESSAGES[language];
  const title = layout === 'bg' ? FORM.title : own.title;
  const lists = [unplacedTable(movement, language), problems.table(language)];
  const signatures = [words.preparedBy, words.checkedBy, words.date];
  const period = periodInWords(movement, language);
  return {
    title,
    language,
    masthead: [options.libraryName ?? '', layout === 'bg' ? `КДБФ, ${period}` : period],
    sections: [
      ...(layout === 'bg'
        ? [...kdbfSections(movement), ...besideTheForm(movement, title)]
        : generalSections(movement, language)),
      ...lists.map((table) => ({ title, sheet: table.caption, runsOn: true, blocks: [table] })),
      { title, runsOn: true, blocks: [{ signatures }] },
    ],
  };
}

/**
 * Returns the bytes of the movement book's file, which are made as they are asked for.
 *
 * @example
 * await pipeline(writeMovement(movement, { format: 'xlsx' }), createWriteStream('2026.xlsx'));
 */
export async function* writeMovement(
  movement: Movement,
  options: Omit<InventoryWriteOptions, 'onProgress'>,
): AsyncIterable<Uint8Array> {
  const own = settingOf(movement).options;
  yield* writeDocument(movementReport(movement), { inventory: own, ...options }, own.locale);
}
