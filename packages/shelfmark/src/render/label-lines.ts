import type { CallNumberPart } from '../element.ts';

/** A place where a line may break, from the most natural to the last resort. */
export type LineBreak =
  /** Between two parts. */
  | 'group'
  /** Between two parts that are read together, such as `II 101`. */
  | 'part'
  /** Between the author and the title. */
  | 'title'
  /** Before a numbering that is tied to its running number. */
  | 'numbering'
  /** In a UDC number, before an auxiliary sign. */
  | 'sign'
  /** At a space inside a part. */
  | 'word'
  /** In a UDC number, before a point. */
  | 'point'
  /** Before a sign or a point within brackets or quotation marks. */
  | 'enclosed';

/** A stretch of a call number that never breaks. Gaps and texts, joined, are the display. */
export interface LabelPiece {
  readonly text: string;
  /** Stands before the text, unless the piece starts a line. */
  readonly gap: string;
  readonly before: LineBreak;
}

/** Elements that are read with the one before them. */
const BONDS: Readonly<Record<string, LineBreak>> = {
  'sublocation internalMark': 'part',
  'format runningNumber': 'part',
  'runningNumber numbering': 'numbering',
  'author title': 'title',
};

/** What a line end can stand for. The rest of a separator is printed. */
const SILENT = /^[\s,;/\\–-]*/;
const SPACES = /^\s*/;
const WORD = /(\s*)(\S+)/g;
/** What ends a number or an auxiliary. After anything else, the next sign belongs to the last. */
const COMPLETE = /[\p{L}\p{M}\d)\]]/u;
const QUOTES = /["“”„«»]/;
const SIGN = /^(?:[+/:=([*"“„«]|[-‐-―−'`’‘´]\d)/;
const POINT = /^\.\d/;

function udcPieces({ text: udc, ...first }: LabelPiece): LabelPiece[] {
  const pieces: LabelPiece[] = [];
  let opening = first;
  let start = 0;
  let brackets = 0;
  let quoted = false;
  let complete = false;
  for (let at = 0; at < udc.length; at++) {
    const [character, next] = [udc.charAt(at), udc.slice(at, at + 2)];
    const closesQuote: boolean = quoted && QUOTES.test(character);
    const kind = POINT.test(next) ? 'point' : SIGN.test(next) && 'sign';
    if (kind && complete && !closesQuote) {
      pieces.push({ ...opening, text: udc.slice(start, at) });
      opening = { gap: '', before: brackets > 0 || quoted ? 'enclosed' : kind };
      start = at;
    }
    if (character === '(') brackets++;
    else if (character === ')' && brackets > 0) brackets--;
    else if (QUOTES.test(character)) quoted = !quoted;
    complete = closesQuote || COMPLETE.test(character);
  }
  pieces.push({ ...opening, text: udc.slice(start) });
  return pieces;
}

function breakBefore(part: CallNumberPart, previous: CallNumberPart | undefined): LineBreak {
  if (part.element === 'duplicate') return 'part';
  return BONDS[`${previous?.element} ${part.element}`] ?? 'group';
}

function words(part: CallNumberPart, before: LineBreak): LabelPiece[] {
  // `109\2023` keeps its backslash, or the numbering would read as a volume.
  const gap = (before === 'numbering' ? SPACES : SILENT).exec(part.separator)?.[0] ?? '';
  const lead = part.separator.slice(gap.length);
  const pieces: LabelPiece[] = [];
  for (const [, space = '', word = ''] of part.text.matchAll(WORD)) {
    const last = pieces.at(-1);
    if (!last) pieces.push({ gap, text: lead + space + word, before });
    // A stray space in a UDC number (`159. 9`) is no place to break.
    else if (part.element === 'udc' && !/^\p{L}/u.test(word) && !SIGN.test(word)) {
      pieces[pieces.length - 1] = { ...last, text: last.text + space + word };
    } else pieces.push({ gap: space, text: word, before: 'word' });
  }
  return pieces;
}

/** Cuts a call number at every place where a line of a label may break. */
export function labelPieces(parts: readonly CallNumberPart[]): LabelPiece[] {
  return parts.flatMap((part, at) => {
    const pieces = words(part, breakBefore(part, parts[at - 1]));
    const mayBeUdc = (piece: LabelPiece): boolean =>
      part.element === 'udc' || (part.element === 'text' && /^[\d([]/.test(piece.text));
    return pieces.flatMap((piece) => (mayBeUdc(piece) ? udcPieces(piece) : piece));
  });
}
