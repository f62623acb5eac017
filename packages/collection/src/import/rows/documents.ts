import type { Entry } from '@signatura/holdings/internal';
import { partDocument } from './dates.ts';

/** The sub-elements of a subfield that names a document, such as an invoice. */
function partsOf({ elements }: Entry): [number: Entry, date: Entry] | undefined {
  const all = [...(elements?.values() ?? [])];
  const number = all.find(({ key }) => key === 'number');
  const date = all.find(({ kind }) => kind === 'date');
  return number && date && [number, date];
}

/** The pieces of `m41\q20261218`. Undefined for a text that is not typed as it is stored. */
export function storedPieces(
  entry: Entry,
  text: string,
): [path: string, value: string][] | undefined {
  const pieces: [string, string][] = [];
  // `gift 5` starts with a code by chance.
  if (/^\p{Ll}{2}[^\\]*$/u.test(text)) return undefined;
  for (const piece of text.replace(/^\\/, '').split('\\')) {
    const element = entry.elements?.get(piece.charAt(0));
    if (!element) return undefined;
    pieces.push([element.path, piece.slice(1)]);
  }
  return pieces;
}

/** `41/18.12.2026` as an invoice is stored. Any other subfield's text stays as it is. */
export function storedDocument(entry: Entry, text: string): string {
  const parts = partsOf(entry);
  if (!parts || text.includes('\\') || storedPieces(entry, text)) return text;
  const [number = text, date] = partDocument(text) ?? [];
  return parts[0].code + number + (date ? `\\${parts[1].code}${date}` : '');
}
