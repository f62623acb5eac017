import type { Locale } from '@signatura/records';
import { decodeText } from '@signatura/records/internal';
import { MESSAGES } from '../messages/index.ts';

/** The scans of another computer or of a scanner's memory, each with its line end. */
export async function scansIn(file: File, locale: Locale): Promise<string> {
  const { text, findings } = decodeText(new Uint8Array(await file.arrayBuffer()), { locale });
  if (text === undefined) throw new RangeError(findings[0]?.message);
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  // A line with a time or a count would be an unknown number, and its book would count as missing.
  const odd = lines.findIndex((line) => /[\t,;:]/.test(line));
  if (odd >= 0) throw new RangeError(MESSAGES[locale].stocktake.notOneColumn(file.name, odd + 1));
  return lines.map((line) => line && `${line}\n`).join('');
}
