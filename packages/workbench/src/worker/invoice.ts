import {
  type HoldingsTable,
  type ImportOptions,
  mapColumns,
  readHoldingsTable,
} from '@signatura/collection';
import { columnChoices } from '@signatura/collection/internal';
import { cellText } from '@signatura/documents/internal';
import { type Invoice, isFilled, letterOf, type Pasted } from '../intake/invoice.ts';
import { storedLocation } from './changes.ts';
import { type Added, applyIntake, type IntakeReport, previewIntake } from './intake.ts';
import type { Session } from './session.ts';
import type { Task } from './task.ts';

const SHOWN_COPIES = 2000;
/** One known word in a row may as well be a book's title. */
const LEAST_HEADINGS = 2;

/** The invoice as the sheet that it would be, so that one importer serves both. */
function asImport(session: Session, invoice: Invoice): [HoldingsTable, ImportOptions] {
  const names = new Map(
    columnChoices(session.profile.locale).map(({ value, name }) => [value, name]),
  );
  const headings = invoice.columns.map(
    ({ heading, value = '' }, at) => heading || names.get(value) || `(${letterOf(at)})`,
  );
  // The headings are row 0, so that a message counts the lines as the page does.
  const rows = [headings, ...invoice.rows]
    .map((cells, number) => ({ number, cells }))
    .filter(({ cells }) => isFilled(cells));
  const chosen = invoice.columns.flatMap(({ value }, at) => (value ? [[letterOf(at), value]] : []));
  const shared = Object.entries(invoice.shared)
    .map(([path, text]) => [path, text.trim()] as const)
    .filter(([, text]) => text !== '')
    .map(([path, text]) => [path, path === 'd\\l' ? storedLocation(session, text) : text]);
  return [
    { sheets: [{ name: '', hidden: false, rows, merged: [] }], findings: [] },
    { assign: true, columns: Object.fromEntries(chosen), set: Object.fromEntries(shared) },
  ];
}

export function previewInvoice(session: Session, invoice: Invoice): Promise<IntakeReport> {
  return previewIntake(session, ...asImport(session, invoice), SHOWN_COPIES);
}

export function receiveInvoice(session: Session, invoice: Invoice, task: Task): Promise<Added> {
  return applyIntake(session, ...asImport(session, invoice), task);
}

async function readCells(session: Session, content: string | ArrayBuffer): Promise<Pasted> {
  const { profile } = session;
  const table = await readHoldingsTable(content, { locale: profile.locale });
  const fault = table.findings.find(({ severity }) => severity === 'error');
  if (fault) throw new RangeError(fault.message);
  const mappings = mapColumns(table, profile);
  const mapping = mappings.find(({ skipped }) => !skipped) ?? mappings[0];
  const sheet = table.sheets.find(({ name }) => name === mapping?.sheet);
  const rows =
    sheet?.rows.map(({ number, cells }) => ({ number, texts: cells.map(cellText) })) ?? [];
  const known = mapping?.columns.filter(({ value }) => value).length ?? 0;
  if (!mapping || known < LEAST_HEADINGS) return { rows: rows.map(({ texts }) => texts) };
  const places = new Map(rows.flatMap(({ texts }) => texts.map((_, at) => [letterOf(at), at])));
  return {
    headings: mapping.columns.map(({ heading }) => heading),
    rows: rows
      .filter(({ number }) => number > mapping.headerRow)
      .map(({ texts }) =>
        mapping.columns.map(({ letter }) => texts[places.get(letter) ?? -1] ?? ''),
      ),
  };
}

/** The cells of a file, or of a text from the clipboard. */
export async function readPasted(session: Session, source: Blob | string): Promise<Pasted> {
  if (typeof source !== 'string') return readCells(session, await source.arrayBuffer());
  // A spreadsheet copies with tabs. Other text is parted only under headings, as names have commas.
  const parted = source.includes('\t') ? undefined : await readCells(session, source);
  return parted?.headings ? parted : readCells(session, `sep=\t\n${source}`);
}
