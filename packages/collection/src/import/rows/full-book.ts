// Our own `full` book has every subfield in a column, and shows some of them a second time.
import { splitSubfield } from '@signatura/holdings/internal';
import type { Subfield } from '@signatura/records';
import type { Language } from '@signatura/scripts';
import { LANGUAGES } from '@signatura/scripts/internal';
import { entryOf } from '../columns/values.ts';
import { bare } from '../columns/vocabulary.ts';
import { type CallNumberReader, elementsOf } from './call-numbers.ts';
import type { RowDraft } from './draft.ts';

/** "Volume or part" also shows the call number's volume and the item's own titles. */
export function keepOwnVolume({ edition, copy }: RowDraft): void {
  const titles = copy.get('h')?.join('; ') ?? '';
  const shown = edition['200h'] ?? '';
  const own =
    titles && shown.endsWith(titles) ? shown.slice(0, -titles.length).replace(/, $/, '') : shown;
  if (own && own !== copy.get('d\\x')?.[0]) edition['200h'] = own;
  else delete edition['200h'];
}

/**
 * The letter table that makes the stored call number show as the book shows it, where the usual one
 * does not. A display that no table gives was changed by hand, and that is said.
 */
export function letterTableShown(
  row: RowDraft,
  indicator: string,
  reader: CallNumberReader,
): Language | undefined {
  const { text, heading = '' } = row.other.get('callNumber') ?? {};
  if (!text || row.other.has('otherSubfields')) return undefined;
  const elements = elementsOf(row);
  const shown = reader.display(elements, indicator);
  if (shown === text) return undefined;
  const language = LANGUAGES.find((one) => reader.display(elements, indicator, one) === text);
  const letters = (display: string): string => bare(display.replace(/\b0+/g, ''));
  if (!language && letters(shown) !== letters(text))
    row.report.warn(
      'call-number-differs',
      row.report.words.displayDiffers(text, shown),
      row.place,
      heading,
    );
  return language;
}

/** Whether a stray is the very subfield that the columns show the sound part of. */
function isWholeOf(stray: Subfield, { code, value }: Subfield, tag: string): boolean {
  if (stray.code !== code || !entryOf(code)?.elements) return false;
  const pieces = splitSubfield(tag, code, stray.value);
  const sound = splitSubfield(tag, code, value);
  const isIn = (part: Subfield): boolean =>
    pieces.some((one) => one.code === part.code && one.value === part.value);
  return pieces.length > sound.length && sound.every(isIn);
}

/** Adds what "Other subfields" holds: `$b text $f 2`. */
export function withStrays(subfields: readonly Subfield[], text: string, tag: string): Subfield[] {
  const result = [...subfields];
  for (const piece of text.split(/(?:^| )\$(?=\S(?: |$))/).filter(Boolean)) {
    const stray = { code: piece.charAt(0), value: piece.slice(2) };
    const same = result.findIndex((subfield) => isWholeOf(stray, subfield, tag));
    const next = result.findIndex(({ code }) => code > stray.code || /\d/.test(code));
    const own = result.findLastIndex(({ code }) => code === stray.code);
    const place = own >= 0 ? own + 1 : entryOf(stray.code) && next >= 0 ? next : result.length;
    if (same >= 0) result[same] = stray;
    else result.splice(place, 0, stray);
  }
  return result;
}
