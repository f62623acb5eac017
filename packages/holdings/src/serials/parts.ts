import { spanOf, unabbreviated } from './issue.ts';
import { isIssue, isSign, type NumberingPart, type PartKind, textOf, tokensOf } from './tokens.ts';
import {
  areLevels,
  captionWord,
  countsIssues,
  countsVolumes,
  foldWord,
  meansLacking,
  signOf,
} from './words.ts';

type Tokens = readonly NumberingPart[];

/** What the tokens from some place up to `end` are together. */
type Grouping = readonly [kind: PartKind, end: number];

const YEAR = /^(?:1[5-9]|20)\d\d(?:\D|$)/;
const ENDS_STRETCH: readonly PartKind[] = ['join', 'note', 'staff-note', 'more'];

function skip(tokens: Tokens, from: number, test: (token: NumberingPart) => boolean): number {
  let at = from;
  while (at < tokens.length && test(tokens[at] as NumberingPart)) at++;
  return at;
}

function isFiller({ kind, text }: NumberingPart): boolean {
  return kind === 'space' || (kind === 'text' && text !== '?');
}

function isWording(token: NumberingPart): boolean {
  return token.kind === 'caption' || isFiller(token);
}

function stretchEnd(tokens: Tokens, from: number): number {
  return skip(tokens, from, ({ kind }) => !ENDS_STRETCH.includes(kind));
}

/** Where the caption ends, if the number at `at` is that of a volume: `god. 5 (1990), br. 1`. */
function lowerLevel(tokens: Tokens, at: number, caption: string): number | undefined {
  const start = skip(tokens, at + 1, (t) => isFiller(t) || t.kind === 'remark' || t.kind === 'gap');
  const end = skip(tokens, start, isWording);
  const words = textOf(tokens.slice(start, end));
  const isVolume = caption !== '' || YEAR.test(tokens[at]?.text ?? '');
  const fits = isIssue(tokens[end]) && !words.split(/\s/).map(foldWord).some(meansLacking);
  if (!isVolume || !fits) return undefined;
  const word = captionWord(words);
  if (areLevels(caption, word)) return end;
  // A year may stand before the volume: `2009, vol. 40, no. 1`.
  const isDated = YEAR.test(tokens[at]?.text ?? '') && !YEAR.test(tokens[end]?.text ?? '');
  const opensVolume =
    isDated && countsVolumes(word) && !countsVolumes(caption) && !countsIssues(caption);
  return opensVolume ? (lowerLevel(tokens, end, word) ?? end) : undefined;
}

/** The same with no captions: `2005:1-4`, `45(2005)1-4`, `2005, 1-4`. */
function bareLevel(tokens: Tokens, at: number): number | undefined {
  const first = skip(tokens, at + 1, (token) => token.kind === 'space' || token.kind === 'gap');
  if (/^\d{4} ?, ?\d(?!\d)/.test(textOf(tokens.slice(at, first + 1)))) return first;
  const end = skip(tokens, at + 1, (token) => isFiller(token) || token.kind === 'remark');
  const isParted = /^ ?(?::|\(\d{4}[^)]*\) ?:?) ?$/.test(textOf(tokens.slice(at + 1, end)));
  const next = tokens[skip(tokens, end + 1, isFiller)];
  return isParted && isIssue(tokens[end]) && next?.kind !== 'remark' ? end : undefined;
}

/** A comma is only punctuation before a year (`br. 3, 2005`), and after opening words. */
function comma(tokens: Tokens, at: number, main: number): Grouping {
  const next = skip(tokens, at + 1, isFiller);
  if (main < 1000 && YEAR.test(tokens[next]?.text ?? '')) return ['remark', next + 1];
  const isWorded =
    Number.isNaN(main) && at > 0 && /\s|\p{L}/u.test(tokens[at + 1]?.text.charAt(0) ?? '');
  return [isWorded ? 'text' : 'gap', at + 1];
}

/** Words are a caption only where an issue may start, and only if one follows. */
function wording(tokens: Tokens, at: number, afterIssue: boolean, known: string): Grouping {
  const end = skip(tokens, at, isWording);
  const words = tokens.slice(at, end).filter(({ kind }) => kind === 'caption');
  const folded = words.map(({ text }) => foldWord(text));
  if (folded.some(meansLacking)) return ['text', stretchEnd(tokens, end)];
  const caption = captionWord(textOf(words));
  const leadsIssue = isIssue(tokens[end]);
  const sign = afterIssue && leadsIssue && signOf(folded[0] ?? '');
  if (sign) return [sign, at + 1];
  if (afterIssue && caption !== known && words.at(-1)?.text !== '\\')
    return ['text', leadsIssue ? stretchEnd(tokens, end) : end];
  if (leadsIssue) return ['caption', lowerLevel(tokens, end, caption) ?? end];
  const isMarked =
    words.at(-1)?.text === '\\' || (known === '' && words.at(-1)?.text.endsWith('.'));
  return [isMarked ? 'caption' : 'text', end];
}

/**
 * Where the numbering after `=` ends. After a sign it goes on only while the numbers are nearer
 * to its own than to the main ones: `1-4,6=101-104,106`, but `1=101,3=103`.
 */
function otherNumberingEnd(tokens: Tokens, at: number, main: number): number {
  const limit = stretchEnd(tokens, at);
  let other: number | undefined;
  for (let next = at + 1; next < limit; next++) {
    const token = tokens[next] as NumberingPart;
    if (token.kind === 'number') other = Number.parseInt(token.text, 10);
    if (!isSign(token)) continue;
    const place = skip(tokens, next + 1, isWording);
    const value = Number.parseInt(tokens[place]?.text ?? '', 10);
    const hasOwn = tokens[skip(tokens, place + 1, isFiller)]?.kind === 'other-numbering';
    const isNearer = other !== undefined && Math.abs(value - other) < Math.abs(value - main);
    if (hasOwn || !(isNearer || token.kind === 'run')) return next;
  }
  return limit;
}

function group(tokens: Tokens): NumberingPart[] {
  const parts: NumberingPart[] = [];
  let [afterIssue, caption, main] = [false, '', Number.NaN];
  function groupingAt(at: number, { kind, text }: NumberingPart): Grouping {
    if (kind === 'caption') return wording(tokens, at, afterIssue, caption);
    if (kind === 'gap') return comma(tokens, at, main);
    if (kind === 'other-numbering') return [kind, otherNumberingEnd(tokens, at, main)];
    const isDate = kind === 'number' ? YEAR.test(text) && !(main > 1400) : /^\d+\./.test(text);
    if (afterIssue && isDate) return ['remark', at + 1];
    if (kind !== 'number' || afterIssue) return [kind, at + 1];
    const end =
      (!caption && lowerLevel(tokens, at, '')) || (Number.isNaN(main) && bareLevel(tokens, at));
    return end ? ['caption', end] : [kind, at + 1];
  }
  for (let at = 0; at < tokens.length; ) {
    const [kind, end] = groupingAt(at, tokens[at] as NumberingPart);
    const part = { kind, text: textOf(tokens.slice(at, end)) };
    parts.push(part);
    if (kind === 'number')
      main = unabbreviated(spanOf(part.text)?.first ?? 0, part.text.length, main || 0);
    else if (kind === 'name') main ||= 0;
    if (kind === 'caption') caption = captionWord(part.text);
    if (isIssue(part)) afterIssue = true;
    else if (isSign(part) || kind === 'caption') afterIssue = false;
    at = end;
  }
  return parts;
}

/** Cuts a numbering into parts, which give the text again when they are joined. */
export function partsOf(text: string): NumberingPart[] {
  const tokens = tokensOf(text);
  const parts = group(tokens);
  if (parts.some(isIssue)) return parts;
  // With nothing before them to remark on, brackets hold the numbering itself: `(1-4)`.
  const opened = tokens.flatMap((token): Tokens => {
    if (token.kind !== 'remark') return [token];
    const inside = tokensOf(token.text.slice(1, -1));
    return [{ kind: 'text', text: '(' }, ...inside, { kind: 'text', text: ')' }];
  });
  const again = group(opened);
  return again.some(isIssue) ? again : parts;
}
