import { moneyIn, printable } from '../table/cells.ts';
import type { CellKind, CsvSeparator } from '../table/model.ts';

const SEPARATORS: readonly string[] = [',', ';', '\t'];
/**
 * Where a spreadsheet would see a formula start: at the head of a cell, or after a comma or a
 * semicolon, which part cells if the file is opened with the other separator. An apostrophe goes
 * there. A place that already looks guarded gets one more, so that taking one off gives the text back.
 */
const FORMULA = /(?:^|[,;])[\s"]*(?='*[=+\-@])/g;
const GUARD = /((?:^|[,;])[\s"]*)'(?='*[=+\-@])/g;
const PLAIN = /^\w[\w .-]*$/;

export function expectSeparator(separator: string | undefined): void {
  if (separator === undefined || SEPARATORS.includes(separator)) return;
  throw new RangeError(`"csvSeparator" is "${separator}". Use a comma, a semicolon or a tab.`);
}

/** A cell as RFC 4180 has it, on one line, and never a formula. */
export function csvCell(cell: string, kind: CellKind, separator: CsvSeparator): string {
  if (cell === '') return cell;
  if (kind === 'money' && (separator === ';' || cell.startsWith('-')) && moneyIn(cell)) {
    // Where a spreadsheet expects semicolons, that is because its amounts have a decimal comma.
    return separator === ';' ? cell.replace('.', ',') : cell;
  }
  if (PLAIN.test(cell)) return cell;
  const text = printable(cell);
  const guarded = text.replace(FORMULA, "$&'").replaceAll('"', '""');
  const isQuoted = guarded !== text || text.includes(separator) || text.includes(';');
  return isQuoted ? `"${guarded}"` : text;
}

/** A cell without the apostrophes that keep it from being a formula. */
export function withoutGuards(cell: string): string {
  return cell.replace(GUARD, '$1');
}
