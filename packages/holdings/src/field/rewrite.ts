import type { Subfield } from '@signatura/records';
import type { Layout } from '../table/layout.ts';
import { bracketCodes } from './bracket-codes.ts';
import { elementText, splitElements, tidy } from './elements.ts';

/** A sub-element with the characters that it was read from. */
interface Piece extends Subfield {
  readonly source?: {
    /** The backslashes and blanks since the piece before. */
    readonly gap: string;
    readonly text: string;
    readonly value: string;
    readonly inBrackets: boolean;
  };
}

interface Stored {
  readonly pieces: readonly Piece[];
  /** What stands before the first piece, and after the last. */
  readonly opening: string;
  readonly ending: string;
}

function cut(stored: string, layout: Layout): Stored {
  const elements = splitElements(stored, layout);
  const places = tidy(stored).startsWith('(') ? bracketCodes(stored, layout) : [];
  const pieces: Piece[] = [];
  let gap = '';
  let opening = '';
  for (const [nth, start] of [0, ...places].entries()) {
    for (const [at, text] of stored.slice(start, places[nth]).split('\\').entries()) {
      if (at > 0) gap += '\\';
      const element = tidy(text) === '' ? undefined : elements[pieces.length];
      if (!element) {
        gap += text;
        continue;
      }
      if (pieces.length === 0) [opening, gap] = [gap, ''];
      const inBrackets = nth > 0 && at === 0;
      pieces.push({ ...element, source: { gap, text, value: element.value, inBrackets } });
      gap = '';
    }
  }
  return { pieces, opening, ending: pieces.length > 0 ? gap : '' };
}

/** A changed value takes the place of the old one, between the same blanks. */
function textOf({ code, value, source }: Piece, brackets: boolean): string {
  if (!source) return brackets ? `(${code})${value}` : code + value;
  const { text, inBrackets } = source;
  if (value === source.value) return text;
  const afterCode = text.indexOf(code) + (inBrackets ? 2 : 1);
  const old = text.slice(afterCode);
  const blanks = old.length - old.trimStart().length;
  return (
    text.slice(0, afterCode + blanks) + value + old.slice(Math.max(blanks, old.trimEnd().length))
  );
}

function join(pieces: readonly Piece[], { pieces: old, opening, ending }: Stored): string {
  const brackets = old[0]?.source?.inBrackets ?? false;
  const texts = pieces.map((piece, at) => {
    const joint = (piece.source?.inBrackets ?? brackets) ? '' : '\\';
    return (at === 0 ? opening : piece.source?.gap || joint) + textOf(piece, brackets);
  });
  return texts.join('') + ending;
}

function readsAs(text: string, pieces: readonly Piece[], layout: Layout): boolean {
  // Text without a known code may be split in another place, so long as it stays text.
  const meaning = (piece: Subfield): string =>
    layout.has(piece.code) && piece.value !== ''
      ? `${piece.code}\\${tidy(piece.value)}`
      : elementText(piece);
  const read = splitElements(text, layout).map(meaning);
  return read.length === pieces.length && pieces.every((piece, at) => meaning(piece) === read[at]);
}

/**
 * Changes the sub-elements of a stored subfield. Every character of those that `change` hands
 * back stays, as do the backslashes between them, and new ones are written in the same style.
 */
export function rewriteElements(
  stored: string,
  layout: Layout,
  change: (elements: readonly Subfield[]) => readonly Subfield[],
): string {
  const old = cut(stored, layout);
  const pieces: readonly Piece[] = change(old.pieces);
  if (pieces.length === 0) return '';
  const text = join(pieces, old);
  // If the result would be misread in the subfield's own style, write it with backslashes.
  const plain = pieces
    .map((piece) => (layout.has(piece.code) ? piece.code + piece.value : elementText(piece)))
    .join('\\');
  const sound = [text, `\\${text}`, plain, `\\${plain}`].find((candidate) =>
    readsAs(candidate, pieces, layout),
  );
  if (sound !== undefined) return sound;
  throw new RangeError(
    `"${stored}" cannot take this change: "${text}" would be read in another way. Retype the whole subfield, with its codes.`,
  );
}
