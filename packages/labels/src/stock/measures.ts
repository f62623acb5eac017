/**
 * Labels of your own, in mm. With `rows` they are on a sheet, and without on a roll.
 *
 * @example
 * const sheet: LabelStock = { width: 48, height: 30, columns: 4, rows: 9, gapX: 2 };
 */
export interface LabelStock {
  readonly width: number;
  readonly height: number;
  readonly columns?: number;
  readonly rows?: number;
  /** The space between two columns. */
  readonly gapX?: number;
  /** The space between two rows. */
  readonly gapY?: number;
  /** From the edge of the page to the first column. By default the labels are centred. */
  readonly left?: number;
  readonly top?: number;
  /** Kept free of print inside each edge of a label. The default is 1.5 to 2.5, by its size. */
  readonly padding?: number;
  /** The default is A4 for a sheet, and the labels' own size for a roll. */
  readonly pageWidth?: number;
  readonly pageHeight?: number;
}

/** Every measure, settled. A roll has one row. */
export type Stock = Required<LabelStock>;
