import type { UnreadableTable } from '../read/sheet.ts';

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
  /** Why a file cannot be read as a table, and what to do. */
  readonly unreadable: Readonly<
    Record<UnreadableTable['kind'], (detail: string, limit: number) => string>
  >;
  readonly losses: Readonly<Record<LossRule, string>>;
}

export const en: Messages = {
  numbers: { thousands: ',', decimal: '.' },
  dates: { inText: (year, month, day) => `${year}-${month}-${day}`, inSheet: 'yyyy\\-mm\\-dd' },
  pageOf: (page) => `Page ${page} of `,
  unreadable: {
    xls: () =>
      'The file is an old Excel workbook (.xls), or another old Office file. Open it, and save it as .xlsx or CSV.',
    ods: () =>
      'The file is an OpenDocument spreadsheet (.ods). Open it, and save it as .xlsx or CSV.',
    encrypted: () => 'The workbook has a password. Open it, and save it without one.',
    markup: () =>
      'The file is a web page or an XML spreadsheet, whatever its name says. Open it in a spreadsheet, and save it as .xlsx or CSV.',
    damaged: (detail) =>
      `The workbook is damaged or incomplete${detail && ` (${detail})`}. Copy it again, or open it and save it anew.`,
    tooLarge: (size, limit) =>
      `The workbook unpacks to ${size} MB, and the limit is ${limit} MB. Divide it, or save it as CSV.`,
    tooWide: (sheet) =>
      `The sheet "${sheet}" spans more than 100 million cells. Delete the rows and columns that lie far outside its table, or save it as CSV.`,
  },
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
