import { type Span, spanOf, unabbreviated } from './issue.ts';
import { isIssue, isSign, type NumberingPart, type PartKind } from './tokens.ts';
import { captionWord, meansNumber, specialWord } from './words.ts';

/** An issue that a numbering names outright: alone, or as the end of a run. */
export interface Mention {
  /** Its place among the parts. */
  readonly at: number;
  readonly text: string;
  readonly span: Span | undefined;
  /** Empty in the main count. For a supplement with numbers of its own, their caption. */
  readonly series: string;
  /** The signs between the mention before it and this one. */
  readonly signs: readonly PartKind[];
}

/** What tells one series from another: `knj. 3, sv.` is not `knj. 4, sv.`, but `Knj.` is `књ.` */
function seriesKey(caption: string): string {
  const word = specialWord(caption) ?? captionWord(caption);
  return `${meansNumber(word) ? '' : word} ${caption.match(/\d+/g)?.join(' ') ?? ''}`;
}

function spanAfter(text: string, before: Span | undefined): Span | undefined {
  const span = spanOf(text);
  if (!span || !before || !/^\d+$/.test(text)) return span;
  const first = unabbreviated(span.first, text.length, before.last);
  return first > before.last ? { ...span, first, last: first } : span;
}

/** The mentions in stored order, and the signs that follow the last. */
export function mentionsOf(parts: readonly NumberingPart[]): [Mention[], PartKind[]] {
  const mentions: Mention[] = [];
  const seriesOf = new Map<string, string>();
  let signs: PartKind[] = [];
  let [series, caption, highest] = ['', '', 0];
  for (const [at, part] of parts.entries()) {
    if (part.kind === 'caption') caption = part.text;
    if (isSign(part)) signs.push(part.kind);
    // The "and" of `1, 2 i 4` stands for the last comma of a list.
    if (part.kind === 'join' && /\p{L}/u.test(part.text)) signs.push('gap');
    if (!isIssue(part)) continue;
    const before = signs.join() === 'run' ? mentions.at(-1)?.span : undefined;
    const span = part.kind === 'number' ? spanAfter(part.text, before) : undefined;
    if (caption || mentions.length === 0) {
      const key = seriesKey(caption);
      const own = mentions.length === 0 ? '' : caption.replaceAll('\\', ' ').trim();
      series = seriesOf.get(key) ?? (key === ' ' ? '' : own);
      seriesOf.set(key, series);
      // The caption of the lowest level alone goes on with the volume that was last named.
      if (!series || !specialWord(caption)) seriesOf.set(seriesKey(captionWord(caption)), series);
    } else if (signs.includes('join') && span && span.first > highest && !/\d/.test(series)) {
      // After a supplement, the main count goes on where it left off.
      series = '';
    }
    if (series === '' && span) highest = Math.max(highest, span.last);
    const text = part.text.replace(/^\[|\]$| (?=\/)|(?<=\/) /g, '').trim();
    const isShort = span && /^\d+$/.test(text) && Number(text) !== span.first;
    mentions.push({ at, text: isShort ? String(span.first) : text, span, series, signs });
    [signs, caption] = [[], ''];
  }
  return [mentions, signs];
}
