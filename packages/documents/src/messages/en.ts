/** The name of a finding about something that a format cannot hold. */
export type LossRule =
  'cell-too-long' | 'sheet-continued' | 'header-too-long' | 'missing-glyph' | 'row-too-tall';

export interface Messages {
  readonly numbers: { readonly thousands: string; readonly decimal: string };
  readonly dates: {
    readonly inText: (year: string, month: string, day: string) => string;
    /** The same as a spreadsheet's number format. */
    readonly inSheet: string;
  };
  /** The foot of a page. The count of pages is printed after it. */
  readonly pageOf: (page: number) => string;
  readonly losses: Readonly<Record<LossRule, string>>;
}

export const en: Messages = {
  numbers: { thousands: ',', decimal: '.' },
  dates: { inText: (year, month, day) => `${year}-${month}-${day}`, inSheet: 'yyyy\\-mm\\-dd' },
  pageOf: (page) => `Page ${page} of `,
  losses: {
    'cell-too-long':
      'A cell holds 32,767 characters, so this one is cut (CSV and PDF keep it whole)',
    'sheet-continued': 'The rows do not fit on one sheet, and go on in',
    'header-too-long':
      'The name of the library and the selection are too long for the head of a page, and are cut',
    'missing-glyph':
      'The font lacks these characters, which print as boxes (XLSX and CSV keep them)',
    'row-too-tall':
      'A spreadsheet prints 27 lines of a row, so the end of this cell is hidden in print (the cell and the PDF keep it whole)',
  },
};
