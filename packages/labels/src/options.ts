import type { CatalogueOptions } from '@signatura/catalogue';
import type { CopySelection } from '@signatura/collection';
import type { ScanOptions } from '@signatura/collection/internal';
import type { Fonts } from '@signatura/documents/internal';
import type { CodeOptions, RuleOptions } from '@signatura/holdings';
import { expectLocale } from '@signatura/records/internal';
import type { ShelfmarkOptions } from '@signatura/shelfmark';
import type { LabelStock } from './stock/measures.ts';

/** The values of each option that is a choice. */
export const LABEL_CHOICES = {
  format: ['pdf', 'zpl', 'svg'],
  kind: ['combined', 'spine', 'barcode'],
  symbology: ['code128', 'code39'],
  barcode: ['inventory', 'loan'],
  order: ['inventory', 'shelf', 'listed'],
  align: ['center', 'left'],
  dpi: [203, 300],
} as const;

/** The least and the most of each option that is a measure. */
const LABEL_LIMITS = {
  fontSize: [4, 48],
  minFontSize: [4, 48],
  offsetX: [-20, 20],
  offsetY: [-20, 20],
} as const;

type Choices = typeof LABEL_CHOICES;
type Choice<Name extends keyof Choices> = Choices[Name][number];

export type LabelFormat = Choice<'format'>;
export type LabelKind = Choice<'kind'>;
export type Symbology = Choice<'symbology'>;

/**
 * How a library's labels look, and what they are printed on: the profile's `labels`.
 *
 * @example
 * const labels: LabelSettings = { kind: 'spine', stock: 'a4-38.1x21.2', offsetY: -0.5 };
 */
export interface LabelSettings {
  /** `combined`, the default, has the call number and the barcode. */
  readonly kind?: LabelKind;
  /** A sheet by name (`a4-70x37`), a roll by its size in mm (`50x30`), or measures of your own. */
  readonly stock?: string | LabelStock;
  readonly symbology?: Symbology;
  /** What the bars hold. `loan` gives a label for each loan number (subfield 9). */
  readonly barcode?: Choice<'barcode'>;
  /** The default is `listed` when `numbers` are given, else `inventory`. */
  readonly order?: Choice<'order'>;
  /** A line at the top of every label, such as the library's name. */
  readonly heading?: string;
  /** Adds a line with the author and title. Spine labels have none. */
  readonly title?: boolean;
  /** How the lines of a call number stand. */
  readonly align?: Choice<'align'>;
  /** The size of a call number that fits, in points. The default is 12. */
  readonly fontSize?: number;
  /** No text shrinks below this many points. The default is 6. */
  readonly minFontSize?: number;
  /** Prints written-off copies too. One that is in `numbers` is printed in any case. */
  readonly writtenOff?: boolean;
  /** Moves the print to the right, in mm. */
  readonly offsetX?: number;
  /** Moves the print down, in mm. */
  readonly offsetY?: number;
  /** The resolution of the ZPL printer. The default is 203. */
  readonly dpi?: Choice<'dpi'>;
}

/**
 * The format that `writeLabels` writes, and where on the stock the print begins.
 *
 * @example
 * const onUsedSheet: WriteLabelsOptions = { format: 'pdf', start: 8 };
 */
export interface WriteLabelsOptions extends Pick<LabelSettings, 'offsetX' | 'offsetY' | 'dpi'> {
  /** A profile's section. An option that is given beside it goes first. */
  readonly labels?: LabelSettings;
  /** The default is `pdf`. Where no stock is named, it also decides between a sheet and a roll. */
  readonly format?: LabelFormat;
  /** The first free position of a part-used sheet, counted from 1 along the rows. */
  readonly start?: number;
  readonly onProgress?: (written: number) => void;
}

/**
 * Which copies get a label, and how it looks. A profile serves as it is.
 *
 * @example
 * const options: LabelOptions = { since: '20240101', kind: 'barcode', stock: '50x25' };
 */
export interface LabelOptions
  extends LabelSettings,
    WriteLabelsOptions,
    CopySelection,
    ScanOptions,
    ShelfmarkOptions,
    CodeOptions,
    Pick<RuleOptions, 'rules'>,
    Pick<CatalogueOptions, 'titleScript'> {
  /** Only these inventory or loan numbers: a list, or the text of a scanner's or a CSV file. */
  readonly numbers?: string | readonly string[];
  /** Needed in a browser. In Node the default is DejaVu Sans Condensed. */
  readonly fonts?: Fonts;
}

/** The options with their `labels` section spread beneath them, so that a profile serves as it is. */
export function withSection<T extends WriteLabelsOptions>(options: T): T {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...options.labels, ...Object.fromEntries(given) } as T;
}

export function checkOptions(options: LabelOptions): void {
  expectLocale(options);
  for (const [name, choices] of Object.entries<readonly unknown[]>(LABEL_CHOICES)) {
    const value = options[name as keyof Choices];
    if (value === undefined || choices.includes(value)) continue;
    throw new RangeError(`"${name}" is ${JSON.stringify(value)}. Use ${choices.join(' or ')}.`);
  }
  for (const [name, [least, most]] of Object.entries(LABEL_LIMITS)) {
    const value = options[name as keyof typeof LABEL_LIMITS];
    if (value === undefined || (Number.isFinite(value) && value >= least && value <= most))
      continue;
    throw new RangeError(`"${name}" is ${value}. Give a number from ${least} to ${most}.`);
  }
  const { fontSize = Infinity, minFontSize = 0 } = options;
  if (minFontSize > fontSize) {
    throw new RangeError(
      `"minFontSize" is ${minFontSize}. Keep it within "fontSize", ${fontSize}.`,
    );
  }
}
