import type { CatalogueOptions } from '@signatura/catalogue';
import type { TableSheet } from '@signatura/documents/internal';
import type { CodeOptions } from '@signatura/holdings';
import type { Finding, MarcRecord } from '@signatura/records';
import type { ParseOptions } from '@signatura/shelfmark';

/**
 * The cells of a file, read once, so that its mapping can be corrected without reading it again.
 *
 * @example
 * const table: HoldingsTable = await readHoldingsTable('Title;Price\nZora;3,20');
 * table.findings; // []
 */
export interface HoldingsTable {
  /** None when the file cannot be read. An error among the findings then says why. */
  readonly sheets: readonly TableSheet[];
  readonly findings: readonly Finding[];
  /** Where the rows came from, when they are another system's item fields. */
  readonly items?: {
    readonly tag: string;
    readonly records: readonly MarcRecord[];
    /** For each row in order: its record, and which of that record's items it is, from 1. */
    readonly origins: readonly { readonly record: MarcRecord; readonly item: number }[];
  };
}

/**
 * How a library's sheets are laid out. These are the keys under `import` in a profile.
 *
 * @example
 * const settings: ImportSettings = { columns: { Полица: 'location' }, dateOrder: 'dmy' };
 */
export interface ImportSettings {
  /** What a column holds, by its heading or its letter. `blank` leaves it out, and `keep` makes it a note. */
  readonly columns?: Readonly<Record<string, string>>;
  /** Whether the day or the month comes first in `03/04/2024`, where the column does not show it. */
  readonly dateOrder?: 'dmy' | 'mdy';
  /** Pads inventory numbers with zeros to this many digits. */
  readonly numberDigits?: number;
  /** What bare digits in a call number are. */
  readonly digits?: 'udc' | 'running-number';
}

interface NoteSource {
  readonly subfield: string;
  readonly startsWith?: string;
}

/**
 * A profile serves as these options. A key of its `import` may also stand flat, and then it wins.
 *
 * @example
 * const options: MappingOptions = { ...profile, sheets: ['2026'], columns: { B: 'title' } };
 */
export interface MappingOptions extends ImportSettings, ParseOptions, CodeOptions {
  readonly titleScript?: CatalogueOptions['titleScript'];
  readonly import?: ImportSettings;
  readonly inventory?: { readonly stockBookEntry?: NoteSource; readonly writeOffAct?: NoteSource };
  /** The sheets to take, by name. The default is every visible one that lists copies. */
  readonly sheets?: readonly string[];
  /** What every row gets unless it has its own, by subfield or value: `{ '1\\m': '4127' }`. */
  readonly set?: Readonly<Record<string, string>>;
  /** Gives each copy the inventory number and the call number that it lacks. */
  readonly assign?: boolean;
}

/**
 * What was made of one sheet's columns.
 *
 * @example
 * const [mapping]: SheetMapping[] = mapColumns(table);
 * mapping?.columns[0]; // { letter: 'A', heading: 'Title', value: 'title', source: 'heading' }
 */
export interface SheetMapping {
  /** Empty for a CSV. */
  readonly sheet: string;
  /** From 1. It is 0 when the sheet has no headings. */
  readonly headerRow: number;
  /** Why the sheet is left out, if it is. */
  readonly skipped?: string;
  readonly columns: readonly {
    readonly letter: string;
    readonly heading: string;
    /** A column name of the inventory book, or a subfield. Undefined if the column has no home. */
    readonly value: string | undefined;
    readonly source: 'heading' | 'chosen' | 'none';
  }[];
  /** Up to ten rows from under the headings, with a text for each of `columns`. */
  readonly firstRows: readonly (readonly string[])[];
}

/**
 * A finding with its place in the table. An error with a row means that the row is not taken.
 *
 * @example
 * const refusals: ImportFinding[] = result.findings.filter(({ severity }) => severity === 'error');
 */
export interface ImportFinding extends Finding {
  readonly sheet?: string;
  readonly row?: number;
  readonly heading?: string;
}
