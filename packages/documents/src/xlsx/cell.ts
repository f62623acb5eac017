import { isCountCell, isDateCell, moneyIn } from '../table/cells.ts';
import type { CellKind } from '../table/model.ts';
import { escapeXml } from './xml.ts';

const DAY = 86_400_000;
/** The serial number of 1 January 1970. */
const EPOCH = 25_569;
/** Spreadsheets disagree about the days before this one, so those stay text. */
const FIRST_DATE = '1900-03-01';
/** A spreadsheet keeps 15 digits. An amount with more stays text, and exact. */
const MOST_DIGITS = 15;
export const MOST_CHARACTERS = 32_767;
const HALF_A_PAIR = /[\ud800-\udbff]$/;

/** A cell as a spreadsheet's number with its format, if it can be one without any change. */
export function numberIn(
  cell: string,
  kind: CellKind,
  dateFormat: string,
): readonly [value: string | number, format: string] | undefined {
  if (kind === 'text') return undefined;
  if (kind === 'count') {
    return cell.length <= MOST_DIGITS && isCountCell(cell) ? [cell, '#,##0'] : undefined;
  }
  if (kind === 'date') {
    const isReal = cell >= FIRST_DATE && isDateCell(cell);
    return isReal ? [Date.parse(cell) / DAY + EPOCH, dateFormat] : undefined;
  }
  const { amount, currency } = moneyIn(cell) ?? {};
  if (!amount || amount.length > MOST_DIGITS + 1) return undefined;
  const digits = `#,##0.${'0'.repeat(amount.length - amount.indexOf('.') - 1)}`;
  return [amount, currency ? `${digits} "${currency}"` : digits];
}

/** An inline string in a text cell is never a formula, not even after it is edited. */
export function textCell(address: string, style: number, text: string): string {
  if (text === '') return `<c r="${address}" s="${style}"/>`;
  const fitting =
    text.length > MOST_CHARACTERS
      ? `${text.slice(0, MOST_CHARACTERS - 1).replace(HALF_A_PAIR, '')}…`
      : text;
  return `<c r="${address}" s="${style}" t="inlineStr"><is><t>${escapeXml(fitting)}</t></is></c>`;
}
