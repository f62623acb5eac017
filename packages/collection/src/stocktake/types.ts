import type { CatalogueOptions } from '@signatura/catalogue';
import type { CodeOptions } from '@signatura/holdings';
import type { Finding } from '@signatura/records';
import type { ParseOptions } from '@signatura/shelfmark';
import type { NumberList } from '../numbers/number-list.ts';
import type { ScanOptions } from '../numbers/reading.ts';

/**
 * What was scanned, what is on loan, and which shelves the count covers.
 *
 * @example
 * const options: StocktakeOptions = { scanned: ['101', '102'], onLoan: ['103'], locations: ['Č'] };
 */
export interface StocktakeOptions
  extends ParseOptions,
    CodeOptions,
    ScanOptions,
    Pick<CatalogueOptions, 'titleScript'> {
  /** Inventory or loan numbers in the order met: a list, or the text of the scanner's file. */
  readonly scanned: NumberList;
  readonly onLoan?: NumberList;
  /** Only these sublocations were scanned. */
  readonly locations?: readonly string[];
  /** Only this stretch of shelf was scanned: two displayed call numbers. */
  readonly from?: string;
  readonly to?: string;
}

export const DISCREPANCY_KINDS = [
  'missing',
  'unknown',
  'ambiguous',
  'written-off',
  'wrong-location',
  'scanned-twice',
  'out-of-order',
] as const;

export type DiscrepancyKind = (typeof DISCREPANCY_KINDS)[number];

/**
 * One difference between the shelves and the records.
 *
 * @example
 * const isMissing = ({ kind }: Discrepancy): boolean => kind === 'missing';
 */
export interface Discrepancy {
  readonly kind: DiscrepancyKind;
  /** For `unknown` and `ambiguous`, the number as listed. Empty for a copy that has none. */
  readonly inventoryNumber: string;
  readonly record?: string;
  readonly display?: string;
  readonly title?: string;
  /** Present when this is about one loose issue of a serial, and not about the whole volume. */
  readonly loanNumber?: string;
  /** Which issue that is, if subfield 9 says so. */
  readonly issue?: string | undefined;
  /** The line of the scanner's file. */
  readonly line?: number;
  /** For `out-of-order`: the inventory numbers of the books, which stay, that it goes between. */
  readonly after?: string;
  readonly before?: string;
  /** What is wrong, and what to do. */
  readonly message: string;
}

/**
 * The differences that `stocktake` found, its warnings about the lists, and its counts.
 *
 * @example
 * const { found, expected }: StocktakeResult = await stocktake(records, { scanned: ['101'] });
 * const isComplete = found === expected;
 */
export interface StocktakeResult {
  /** By kind, and then in the order of a walk along the shelves. */
  readonly discrepancies: readonly Discrepancy[];
  /** Warnings about the two lists: how they were read, a number that was not read, a copy that is in both. */
  readonly findings: readonly Finding[];
  /** How many numbers the scanner's list holds. */
  readonly scanned: number;
  /** Copies in the file, in scope or not. */
  readonly copies: number;
  /** Copies in scope that should be on the shelf, and how many of those were scanned. */
  readonly expected: number;
  readonly found: number;
}
