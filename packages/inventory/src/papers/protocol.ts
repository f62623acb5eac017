import type { Records, StocktakeOptions, StocktakeResult } from '@signatura/collection';
import { eachRecord, STOCKTAKE_MESSAGES, takeStock } from '@signatura/collection/internal';
import type { Block, Row, Table } from '@signatura/documents/internal';
import { readDate } from '@signatura/holdings/internal';
import type { Finding, Locale, MarcRecord } from '@signatura/records';
import { showDate } from '../columns/date-cell.ts';
import { MESSAGES } from '../messages/index.ts';
import type { InventorySum } from '../money/money.ts';
import type { InventoryWriteOptions } from '../options.ts';
import { labelColumn } from '../output/sums.ts';
import { CopyList, type ListedCopy, type Listing } from './copy-list.ts';
import { formOf, type PaperOptions } from './options.ts';
import { type Norms, normsInWords, normsOf } from './ordinance.ts';
import { BLANK, paperOf, totalStatements, withPaper, writePaper } from './paper.ts';

/**
 * The options of `stocktake`, and what its protocol says besides.
 *
 * @example
 * const options: ProtocolOptions = { ...profile, scanned, date: '2026-12-18', in: 'EUR' };
 */
export interface ProtocolOptions extends StocktakeOptions, PaperOptions {
  /** The day of the protocol. Without it, the date is left to be written by hand. */
  readonly date?: string;
}

/**
 * The outcome of a stock-taking. `checked` is the sum of the six counts that follow it.
 *
 * @example
 * const { checked, total }: StocktakeProtocol = await buildProtocol(records, { scanned });
 */
export interface StocktakeProtocol {
  /** The copies that the library holds, in the whole file. */
  readonly stock: number;
  /** Those of them that belong to the part which was scanned. */
  readonly checked: number;
  readonly found: number;
  readonly onLoan: number;
  readonly atBindery: number;
  /** Volumes of serials that lack some of their loose issues. They are not valued. */
  readonly incomplete: number;
  /** A scan could mean these, or other copies. */
  readonly unclear: number;
  readonly missing: number;
  /** The missing copies, and their value. */
  readonly copies: readonly ListedCopy[];
  readonly total: InventorySum;
  /** Only in the layout `bg`. */
  readonly norms?: Norms;
  /** What `stocktake` returns. */
  readonly result: StocktakeResult;
  /** Doubts about the prices of the missing copies. */
  readonly findings: readonly Finding[];
}

const COUNTS = [
  'stock',
  'checked',
  'found',
  'onLoan',
  'atBindery',
  'incomplete',
  'unclear',
  'missing',
] as const;
const RARE: readonly string[] = ['atBindery', 'incomplete', 'unclear'];
/** Scans that may hide a copy counted as missing, or a copy that the stock should have. */
const OPEN_QUESTIONS = ['unknown', 'ambiguous', 'written-off'] as const;
const MOST_NAMED = 50;

function scopeOf({ locations, from, to }: ProtocolOptions, language: Locale): string {
  const { words, papers } = MESSAGES[language];
  const parts = [
    locations && `${words.location} ${locations.join(', ')}`,
    (from || to) && `${papers.callNumbers} ${from || '…'} – ${to || '…'}`,
  ];
  return parts.filter(Boolean).join('; ') || papers.wholeStock;
}

function countsTable(protocol: StocktakeProtocol, language: Locale): Table {
  const { words, papers } = MESSAGES[language];
  const shown = COUNTS.filter((name) => protocol[name] || !RARE.includes(name));
  return {
    columns: [labelColumn(papers.outcome), { heading: words.copies, kind: 'count', width: 12 }],
    rows: shown.map(
      (name): Row => ({
        cells: [papers.counts[name], String(protocol[name])],
        look: name === 'checked' ? 'total' : undefined,
      }),
    ),
  };
}

function openQuestions({ discrepancies }: StocktakeResult, language: Locale): Block[] {
  const { kinds } = STOCKTAKE_MESSAGES[language];
  return OPEN_QUESTIONS.flatMap((kind) => {
    const numbers = discrepancies
      .filter((one) => one.kind === kind)
      .map((one) => one.inventoryNumber);
    if (numbers.length === 0) return [];
    const some =
      numbers.slice(0, MOST_NAMED).join(', ') + (numbers.length > MOST_NAMED ? ', …' : '');
    return { text: `${kinds[kind]} (${numbers.length}): ${some}` };
  });
}

function missingIssues({ discrepancies }: StocktakeResult, language: Locale): Table[] {
  const { headings, papers } = MESSAGES[language];
  const rows = discrepancies
    .filter(({ kind, loanNumber }) => kind === 'missing' && loanNumber)
    .map(({ inventoryNumber, title = '', display = '' }) => ({
      cells: [inventoryNumber, title, display],
    }));
  const columns = [headings.inventoryNumber, headings.title, headings.callNumber].map(labelColumn);
  return rows.length > 0 ? [{ caption: papers.missingIssues, columns, rows }] : [];
}

function statementsOf(
  protocol: StocktakeProtocol,
  listing: Listing,
  options: ProtocolOptions,
  day: string | undefined,
  language: Locale,
): Block[] {
  const { words, papers } = MESSAGES[language];
  const [heading, ...norms] = protocol.norms ? normsInWords(protocol.norms, protocol.checked) : [];
  return [
    { text: `${words.date}: ${day ? showDate(day, language) : BLANK}` },
    { text: `${papers.scope}: ${scopeOf(options, language)}` },
    countsTable(protocol, language),
    ...openQuestions(protocol.result, language),
    ...totalStatements(papers.counts.missing, listing, language),
    ...(heading ? [{ text: heading, look: 'strong' } as const] : []),
    ...norms.map((text) => ({ text })),
    ...missingIssues(protocol.result, language),
  ];
}

/**
 * Takes stock as `stocktake` does, and values what is missing. It holds the records in memory,
 * since which copies are missing is known only at the end of the file.
 *
 * @example
 * const records = readRecords('996 #1 $d n1 $f 101\n996 #1 $d n2 $f 102 $3 EUR 4,50');
 * const protocol = await buildProtocol(records, { scanned: ['101'] });
 * protocol.total; // => { copies: 1, values: [{ amount: '4.50', currency: 'EUR' }] }
 */
export async function buildProtocol(
  records: Records,
  options: ProtocolOptions,
): Promise<StocktakeProtocol> {
  const { language, isBulgarian } = formOf(options);
  const day = options.date === undefined ? undefined : readDate(options.date).date;
  if (options.date !== undefined && !day) {
    throw new RangeError(`"${options.date}" is no date. Give it like 2026-12-18.`);
  }
  const all: MarcRecord[] = [];
  await eachRecord(records, (record) => all.push(record));
  const { result, census } = await takeStock(all, options);
  const { missing: places, ...counts } = census();
  let place = 0;
  const list = new CopyList(options, language, () => places.has(place++));
  for (const record of all) list.add(record);
  const listing = list.finish();

  const { found, expected } = result;
  const missing = places.size;
  const { inventory, openAccess = inventory?.openAccess ?? false } = options;
  const protocol: StocktakeProtocol = {
    ...counts,
    found,
    unclear: expected - found - counts.incomplete - missing,
    missing,
    copies: listing.copies,
    total: listing.total,
    ...(isBulgarian && { norms: normsOf({ ...counts, missing }, openAccess) }),
    result,
    findings: listing.findings,
  };
  const words = MESSAGES[language].papers;
  return withPaper(protocol, {
    title: words.protocolTitle,
    sheet: words.protocol,
    language,
    statements: statementsOf(protocol, listing, options, day, language),
    listTitle: words.missingList,
    listing,
    lastColumn: 'callNumber',
    options,
  });
}

/**
 * Returns the bytes of the protocol as PDF or XLSX, with lines for the commission to sign on.
 *
 * @example
 * await pipeline(writeProtocol(protocol, { format: 'pdf' }), createWriteStream('protocol.pdf'));
 */
export function writeProtocol(
  protocol: StocktakeProtocol,
  options: InventoryWriteOptions,
): AsyncIterable<Uint8Array> {
  return writePaper(paperOf(protocol, 'buildProtocol'), options);
}
