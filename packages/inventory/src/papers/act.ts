import type { Records } from '@signatura/collection';
import { eachRecord } from '@signatura/collection/internal';
import { type Block, showMoney } from '@signatura/documents/internal';
import type { WriteOffReason } from '@signatura/holdings';
import { readActNumber, reasonName, WRITE_OFF_REASONS } from '@signatura/holdings/internal';
import type { Finding } from '@signatura/records';
import { expectLocale } from '@signatura/records/internal';
import { showDate } from '../columns/date-cell.ts';
import { MESSAGES } from '../messages/index.ts';
import type { InventorySum } from '../money/money.ts';
import type { InventoryWriteOptions } from '../options.ts';
import { conversionsInWords } from '../output/sums.ts';
import { ActFinder } from './act-finder.ts';
import { CopyList, type ListedCopy, type Listing } from './copy-list.ts';
import { type Form, formOf, type PaperOptions } from './options.ts';
import { groundOf } from './ordinance.ts';
import { BLANK, paperOf, totalStatements, withPaper, writePaper } from './paper.ts';

/**
 * Which act to print, and how. A profile gives the commission and the currencies.
 *
 * @example
 * const options: ActOptions = { ...profile, act: 3, year: 2026, in: 'EUR' };
 */
export interface ActOptions extends PaperOptions {
  readonly act: string | number;
  readonly year: string | number;
  /** For an act whose notes state none. */
  readonly reason?: WriteOffReason;
  /** The order or the protocol on which the act rests. */
  readonly ground?: string;
}

/**
 * A write-off act, with its copies in the order of their inventory numbers.
 *
 * @example
 * const { reason, total }: WriteOffAct = await buildAct(records, { act: 3, year: 2026 });
 */
export interface WriteOffAct {
  readonly number: string;
  readonly year: string;
  /** `YYYYMMDD`. Absent if the notes give none, and the copies went on different days. */
  readonly date?: string;
  readonly reason?: WriteOffReason;
  readonly copies: readonly ListedCopy[];
  readonly total: InventorySum;
  /** Doubts about a price, and copies that name the act but are not in it. */
  readonly findings: readonly Finding[];
}

function statementsOf(
  act: WriteOffAct,
  listing: Listing,
  ground: string | undefined,
  form: Form,
): Block[] {
  const { language, isBulgarian } = form;
  const words = MESSAGES[language].papers;
  const grounds = [isBulgarian && groundOf(act.reason), ground].filter(Boolean).join('; ');
  return [
    { text: words.actStatement },
    ...totalStatements(words.toWriteOff, listing, language),
    { text: `${words.reason}: ${act.reason ? reasonName(act.reason, language) : BLANK}` },
    { text: `${words.ground}: ${grounds || BLANK}` },
  ];
}

function finderFor(options: ActOptions): ActFinder {
  const number = readActNumber(options?.act ?? '');
  const year = String(options?.year);
  if (number === undefined || !/^\d{4}$/.test(year)) {
    throw new RangeError('Name the act by its number and year, such as { act: 3, year: 2026 }.');
  }
  if (options.reason !== undefined && !WRITE_OFF_REASONS.includes(options.reason)) {
    const known = WRITE_OFF_REASONS.join(', ');
    throw new RangeError(`There is no reason "${options.reason}". Use one of: ${known}.`);
  }
  expectLocale(options);
  return new ActFinder(number, year, options);
}

/**
 * Gathers the copies whose notes name an act. Throws a `RangeError` if there are none, or if they
 * give the act two reasons or two dates.
 *
 * @example
 * const note = 'Write-off act no. 3/02.03.2026: worn out';
 * const records = readRecords(`996 #1 $f 1 $o 20200115 $q 9 $t 20260302 $r ${note} $3 BGN 19,56`);
 * const act = await buildAct(records, { act: 3, year: 2026, in: 'EUR' });
 * act.total.values; // => [{ amount: '10.00', currency: 'EUR' }]
 */
export async function buildAct(records: Records, options: ActOptions): Promise<WriteOffAct> {
  const finder = finderFor(options);
  const form = formOf(options);
  const { language } = form;
  const list = new CopyList(options, language, (copy, record) => finder.takes(copy, record));
  await eachRecord(records, (record) => list.add(record));
  const listing = list.finish();
  const { number, year } = finder;
  const act: WriteOffAct = {
    number,
    year,
    ...finder.settle(options.reason),
    copies: listing.copies,
    total: listing.total,
    findings: [...listing.findings, ...finder.findings],
  };
  const words = MESSAGES[language].papers;
  return withPaper(act, {
    title: words.actTitle(number, act.date ? showDate(act.date, language) : year),
    sheet: words.act,
    language,
    statements: statementsOf(act, listing, options.ground, form),
    listTitle: words.actList,
    listing,
    lastColumn: 'udc',
    options,
  });
}

/**
 * Returns the bytes of the act as PDF or XLSX, with lines for the commission to sign on.
 *
 * @example
 * await pipeline(writeAct(act, { format: 'pdf' }), createWriteStream('act.pdf'));
 */
export function writeAct(
  act: WriteOffAct,
  options: InventoryWriteOptions,
): AsyncIterable<Uint8Array> {
  return writePaper(paperOf(act, 'buildAct'), options);
}

/**
 * Returns the act as plain text, with a line for each copy, to look over before it is printed.
 *
 * @example
 * formatAct(act).split('\n')[0]; // => 'Write-off act no. 3 of 2026-03-02'
 */
export function formatAct(act: WriteOffAct): string {
  const { title, statements, language } = paperOf(act, 'buildAct');
  const worth = ({ price, value }: ListedCopy): string =>
    [...new Set([price, value].flatMap((one) => (one ? showMoney(one, language) : [])))].join(
      ' = ',
    );
  const rows = act.copies.map((copy) =>
    ['', copy.inventoryNumber, copy.author, copy.title, copy.volume, copy.year, worth(copy)]
      .filter((cell, at) => at === 0 || cell)
      .join('  '),
  );
  const converted = conversionsInWords([[MESSAGES[language].words.total, act.total]], language);
  const said = statements.flatMap((block) => ('text' in block ? block.text : []));
  return [title, ...said, ...rows, ...converted].join('\n');
}
