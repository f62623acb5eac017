import type { CatalogueOptions } from '@signatura/catalogue';
import type { CopySelection, DescribeOptions } from '@signatura/collection';
import type { Fonts } from '@signatura/documents/internal';
import type { CodeOptions, RuleOptions } from '@signatura/holdings';
import type { CurrencySettings } from '@signatura/holdings/internal';
import type { Finding, Locale } from '@signatura/records';
import type { ShelfmarkOptions } from '@signatura/shelfmark';
import type { Content } from './movement/categories.ts';

/** The language of headings, code labels and remarks. `sr` is in Cyrillic. */
export type BookLanguage = Locale;

/**
 * A column of a library's own layout.
 *
 * @example
 * const invoice: InventoryColumn = { value: '1\\m', heading: 'Invoice', width: 14 };
 */
export interface InventoryColumn {
  /** An `InventoryField`, a subfield of the copy (`f`, `d\l`), or one of the record (`200a`). */
  readonly value: string;
  readonly heading?: string;
  /** In characters. */
  readonly width?: number;
}

/** Where a library keeps something for which COMARC has no subfield. */
export interface InventorySource {
  /** A subfield of the copy, such as `r` or `y`. */
  readonly subfield: string;
  /** Takes only the values that start with these words, and shows the rest of each. */
  readonly startsWith?: string;
}

/** A rate of exchange that a library has chosen, where the law has fixed none. */
export interface ExchangeRate {
  readonly from: string;
  readonly to: string;
  /** How many of `from` make one of `to`, such as `117.20`. */
  readonly rate: string;
}

interface MoneySettings extends CurrencySettings {
  readonly rates?: readonly ExchangeRate[];
}

/** What decides the value of a copy, in every document. */
export interface MoneyOptions extends MoneySettings {
  /** The ISO 4217 code of a currency to count in. Each copy is converted and rounded by itself. */
  readonly in?: string;
}

/**
 * The `inventory` key of a library profile.
 *
 * @example
 * const inventory: InventorySettings = { layout: 'bg', libraryName: 'Просвета', currency: 'EUR' };
 */
export interface InventorySettings extends MoneySettings {
  /** The default is `custom` when there are `columns`, else `full`. */
  readonly layout?: 'bg' | 'rs' | 'full' | 'custom';
  /** The columns of the layout `custom`. */
  readonly columns?: readonly InventoryColumn[];
  /** The language of the layout `custom`. The default is the locale. */
  readonly bookLanguage?: BookLanguage;
  /** Printed on every page. */
  readonly libraryName?: string;
  /** The entry in the book of stock movement (КДБФ). */
  readonly stockBookEntry?: InventorySource;
  /** Where the library has recorded no such entry, shows the one that `buildMovement` gives. */
  readonly fillStockBookEntry?: boolean;
  /**
   * The column of the КДБФ for all the copies of a location. `children` leaves it to the class
   * whether they are fiction.
   */
  readonly contentByLocation?: Readonly<Record<string, Content | 'children'>>;
  readonly writeOffAct?: InventorySource;
  /** Who signs acts and protocols: a line for each member, such as `Librarian M. Petrova`. */
  readonly commission?: readonly string[];
  /** Who approves them. */
  readonly director?: string;
  /** Whether more than half the stock is on open access, which doubles Bulgaria's natural loss. */
  readonly openAccess?: boolean;
  /** How many leading digits of an inventory number name its series. No gap spans two series. */
  readonly seriesDigits?: number;
  /** With a semicolon, amounts have a decimal comma. The default is a comma. */
  readonly csvSeparator?: ',' | ';' | '\t';
}

/**
 * Which copies an inventory book lists, and how. A profile will do.
 *
 * @example
 * const options: InventoryOptions = { ...profile, since: '2026-01-01', in: 'EUR' };
 */
export interface InventoryOptions
  extends InventorySettings,
    MoneyOptions,
    Pick<DescribeOptions, 'subjectScript'>,
    CopySelection,
    ShelfmarkOptions,
    CodeOptions,
    Pick<RuleOptions, 'rules'>,
    Pick<CatalogueOptions, 'titleScript'> {
  /** A profile's settings. An option of the same name beside it wins. */
  readonly inventory?: InventorySettings;
  /** Takes only fields 996, or only 997. */
  readonly only?: 'monographs' | 'serials';
  /**
   * What the reader found, such as a record that it had to skip. The book lists the errors among
   * its problems, since copies may be missing. The list may grow while the records are read.
   */
  readonly readFindings?: readonly Finding[];
}

/**
 * The format of a document's file, and what that format needs.
 *
 * @example
 * const options: InventoryWriteOptions = { format: 'csv', csvSeparator: ';' };
 */
export interface InventoryWriteOptions extends Pick<InventorySettings, 'csvSeparator'> {
  readonly format: 'csv' | 'xlsx' | 'pdf';
  /** A profile's settings, for their `csvSeparator`. */
  readonly inventory?: InventorySettings;
  /** For PDF. A browser must give them; Node has its own. */
  readonly fonts?: Fonts;
  /** Called now and then with how many copies have been written. */
  readonly onProgress?: (copies: number) => void;
  /** Hears of what the format cannot hold, such as a very long cell or a character with no glyph. */
  readonly onFinding?: (finding: Finding) => void;
}

/** The options with a profile's `inventory` spread beneath them. An undefined one hides nothing. */
export function flatten(options: InventoryOptions): InventoryOptions {
  if (!options.inventory) return options;
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const layout = options.columns ? 'custom' : options.inventory.layout;
  return { ...options.inventory, layout, ...Object.fromEntries(given) };
}
