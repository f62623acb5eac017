import type { Finding, Locale } from '@signatura/records';
import { decodeText } from '@signatura/records/internal';
import { MESSAGES } from '../messages/index.ts';
import { readDelimited } from './delimited.ts';
import { MOST_UNPACKED, type TableSheet, UnreadableTable } from './sheet.ts';

export interface SheetOptions {
  /** Of a CSV, when it should not be detected. */
  readonly encoding?: string;
  readonly locale?: Locale;
  /** The flag that findings name for the encoding. `false` names none, for a page. */
  readonly flag?: string | false;
}

export interface Sheets {
  /** None when the file cannot be read. An error among the findings says why. */
  readonly sheets: readonly TableSheet[];
  readonly findings: readonly Finding[];
}

const RULES: Readonly<Partial<Record<UnreadableTable['kind'], string>>> = {
  damaged: 'damaged-workbook',
  tooLarge: 'workbook-too-large',
  tooWide: 'workbook-too-large',
};

/** A workbook with a password is an old Office file that holds a stream of this name, in UTF-16. */
const ENCRYPTED = [...'EncryptedPackage'].join('\0');

async function read(bytes: Uint8Array, options: SheetOptions): Promise<Sheets> {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  if (head.startsWith('\xd0\xcf\x11\xe0')) {
    const isLocked = new TextDecoder('latin1').decode(bytes).includes(ENCRYPTED);
    throw new UnreadableTable(isLocked ? 'encrypted' : 'xls');
  }
  if (head.startsWith('PK\x03\x04')) {
    if (head.includes('opendocument.spreadsheet')) throw new UnreadableTable('ods');
    const sheets = await (await import('./workbook.ts')).readWorkbook(bytes);
    if (sheets) return { sheets, findings: [] };
  }
  const { text, findings } = decodeText(bytes, options);
  if (text === undefined) return { sheets: [], findings };
  if (/<html\b|<table\b|office:spreadsheet/i.test(text.slice(0, 2000)))
    throw new UnreadableTable('markup');
  return { sheets: [readDelimited(text)], findings };
}

/** Reads a CSV, a TSV or an XLSX, going by its content. A bad file gives findings, and never throws. */
export async function readSheets(bytes: Uint8Array, options: SheetOptions = {}): Promise<Sheets> {
  try {
    return await read(bytes, options);
  } catch (error) {
    if (!(error instanceof UnreadableTable)) throw error;
    const { kind, detail } = error;
    const message = MESSAGES[options.locale ?? 'en'].unreadable[kind](detail, MOST_UNPACKED / 1e6);
    const rule = RULES[kind] ?? 'unsupported-file';
    return { sheets: [], findings: [{ record: '', path: '', rule, severity: 'error', message }] };
  }
}
