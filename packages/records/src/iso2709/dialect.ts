import type { Field } from '../model/field.ts';
import { parseCaretField, parseField } from './field.ts';
import { DELIMITER, FIELD_END, RECORD_END } from './layout.ts';

export const CARET = 0x5e;

/** The ways in which CDS/ISIS and its relatives depart from ISO 2709. */
export interface Dialect {
  readonly delimiter: number;
  readonly fieldEnd: number;
  readonly recordEnd: number;
  /** What ends each line of 80 bytes. Empty if records are not cut into lines. */
  readonly lineEnd: string;
}

export const STANDARD: Dialect = {
  delimiter: DELIMITER,
  fieldEnd: FIELD_END,
  recordEnd: RECORD_END,
  lineEnd: '',
};

export function parseIn(dialect: Dialect, tag: string, content: string): Field {
  return dialect.delimiter === CARET ? parseCaretField(tag, content) : parseField(tag, content);
}
