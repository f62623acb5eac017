import { readSheets, type SheetOptions } from '@signatura/documents/internal';
import { createRecord, type Field, type MarcRecord } from '@signatura/records';
import { expectLocale } from '@signatura/records/internal';
import { entryNamed } from '../events/names.ts';
import type { OpenCollection } from '../open/collection.ts';
import { layOutSheets, mappingOf, type SheetLayout } from './columns/layout.ts';
import type { Edition } from './editions/editions.ts';
import { Intake } from './editions/intake.ts';
import { describe, withCopies } from './editions/new-record.ts';
import { IMPORT_MESSAGES } from './messages/index.ts';
import type { ImportOptions, ImportResult } from './options.ts';
import { Report } from './report.ts';
import { storedPieces } from './rows/documents.ts';
import { paddedWidth } from './rows/numbers.ts';
import { type RowCopy, SheetReader } from './rows/sheet-reader.ts';
import type { HoldingsTable } from './types.ts';

type Content = Uint8Array | ArrayBuffer | string;

/**
 * Reads a CSV, a TSV or an XLSX, going by its content. A file that cannot be read gives a table
 * with no sheets, and an error among its findings.
 *
 * @example
 * const table = await readHoldingsTable(await readFile('books.xlsx'));
 * const { records } = await importHoldings(table);
 */
export async function readHoldingsTable(
  content: Content,
  options: SheetOptions = {},
): Promise<HoldingsTable> {
  expectLocale(options);
  if (typeof content === 'string')
    return readSheets(new TextEncoder().encode(content), { ...options, encoding: 'utf-8' });
  if (content instanceof ArrayBuffer) return readSheets(new Uint8Array(content), options);
  if (ArrayBuffer.isView(content)) return readSheets(content, options);
  throw new TypeError('Give the content of the table, as bytes or as text.');
}

/** Says what is left out: whole sheets, and the columns that have cells but no home. */
function reportLeftOut(layouts: readonly SheetLayout[], report: Report): void {
  const { words, table } = report;
  for (const { sheet, body, columns, skipped } of layouts) {
    const place = { sheet: sheet.name };
    if (skipped && skipped !== 'notChosen' && sheet.name)
      report.warn('sheet-left-out', words[skipped], place);
    const names = (skipped ? [] : columns)
      .filter(({ slot, at }) => !slot && body.some(({ cells }) => (cells[at] ?? '') !== ''))
      .map(({ heading, letter }) => heading || letter);
    const list = names.map((name) => `"${name}"`).join(', ');
    if (names[0]) report.warn('column-left-out', words.noHome(list, names[0]), place);
  }
  if (table.sheets.length > 0 && layouts.every(({ skipped }) => skipped))
    report.add('error', 'no-table', table.items ? words.noItems(table.items.tag) : words.noHeader, {
      sheet: '',
    });
}

/** For each of another system's records, its fields without the items that have become copies. */
function withoutItems(
  record: MarcRecord,
  refused: ReadonlySet<Field>,
  tag: string | undefined,
): Field[] {
  return record.fields.filter((field) => field.tag !== tag || refused.has(field));
}

/** The item fields that could not be taken. They stay in their records, so that nothing is lost. */
function refusedItems({ table: { items }, findings }: Report): Set<Field> {
  return new Set(
    findings.flatMap(({ severity, row = 0 }) => {
      const origin = severity === 'error' ? items?.origins[row - 1] : undefined;
      return origin?.record.fields.filter(({ tag }) => tag === items?.tag)[origin.item - 1] ?? [];
    }),
  );
}

/** A row must be stored in the codes of the library that it joins. */
function withOptionsOfLibrary(given: ImportOptions): ImportOptions {
  const { options = {} } = (given.into ?? {}) as Partial<OpenCollection>;
  const own = Object.entries(given).filter(([, value]) => value !== undefined);
  // The encoding is that of the records, and says nothing of the table.
  return { ...options, encoding: undefined, ...Object.fromEntries(own) };
}

function flatten(options: ImportOptions): ImportOptions {
  const { columns: _, ...settings } = options.import ?? {};
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const shared = Object.entries(options.set ?? {}).flatMap(([name, text]) => {
    const entry = String(text).includes('\\') ? entryNamed(name) : undefined;
    // A subfield may be typed as it is stored, as for `apply`. The call number has its own reader.
    return (entry && entry.path !== 'd' && storedPieces(entry, text)) || [[name, text]];
  });
  const set = { ...(options.date && { o: options.date }), ...Object.fromEntries(shared) };
  return { ...settings, ...Object.fromEntries(given), set };
}

/**
 * Makes records and copies from a table with a row for each copy. It changes nothing: it returns
 * new records, or with `into` a change to apply. Bad rows give findings, and only misuse throws.
 *
 * @example
 * const { records } = await importHoldings('Инв. №;Заглавие;Сигнатура\n42;Под игото;Ч II 101');
 * records[0]?.value('996', 'd'); // 'lЧ\\f2\\n101'
 */
export async function importHoldings(
  source: HoldingsTable | Content,
  given: ImportOptions = {},
): Promise<ImportResult> {
  expectLocale(given);
  const options = flatten(withOptionsOfLibrary(given));
  const { into, locale = 'en', assign = false } = options;
  const isTable = typeof source === 'object' && source !== null && 'sheets' in source;
  const table = isTable
    ? source
    : await readHoldingsTable(source, { locale, encoding: options.encoding });
  const report = new Report(IMPORT_MESSAGES[locale], table);
  const layouts = layOutSheets(table, options);
  reportLeftOut(layouts, report);
  const intake = new Intake(into?.records ?? [], report, options);
  const width = paddedWidth(intake.numbers);
  const chosen = layouts.filter(({ skipped }) => !skipped);
  const copies: RowCopy[] = chosen.flatMap((layout) =>
    new SheetReader(layout, report, options, width).read(),
  );
  if (chosen.length > 0 && copies.length === 0 && report.refused === 0)
    report.add('error', 'no-table', report.words.noRows, { sheet: '' });
  intake.take(copies);

  const library = options.language ?? options.defaultLanguage ?? chosen[0]?.language;
  let left: readonly [rows: number, items: Set<Field>] = [0, new Set()];
  function fieldsOf(edition: Edition): Field[] {
    if (!edition.record) return describe(edition, library, assign);
    if (left[0] !== report.refused) left = [report.refused, refusedItems(report)];
    return withoutItems(edition.record, left[1], table.items?.tag);
  }
  function result(
    made: Pick<ImportResult, 'records' | 'change' | 'assigned' | 'added'>,
  ): ImportResult {
    const { findings, refused } = report;
    const mapping = layouts.map((layout) => mappingOf(layout, options));
    return { mapping, findings, refused, alreadyThere: intake.alreadyThere, ...made };
  }

  if (!into && !assign) {
    const records = intake.editions.added.map((edition, at) => {
      const fields = withCopies(
        fieldsOf(edition),
        edition.copies.map(({ field }) => field),
      );
      return createRecord(fields, edition.record ?? { position: at + 1 });
    });
    return result({ records, change: [], assigned: [], added: intake.taken.length });
  }
  // The rules and the machine are loaded only for an import that needs them.
  const [{ Receiver }, { openCollection }] = await Promise.all([
    import('./receive.ts'),
    import('../open/open.ts'),
  ]);
  const collection = into ?? (await openCollection([], options));
  const planned = new Receiver(collection, fieldsOf, report, options).plan(intake);
  if (into) return result({ ...planned, records: [] });
  collection.apply(planned.change);
  return result({ ...planned, records: collection.records, change: [] });
}
