import type { Subfield } from '../model/field.ts';
import type { Fault } from '../reporter.ts';
import { unescapeText } from './escapes.ts';
import { doubtfulBracket } from './faults.ts';

/** What stands before a bracketed code. Two spaces or a tab are the dialect's own. */
export type Gap = 'wide' | 'space' | 'none';

export interface BracketContext {
  /** The gaps that the file has shown before codes that were beyond doubt. */
  readonly gaps: Set<Gap>;
  readonly warn: (fault: Fault) => void;
}

interface Bracket {
  readonly code: string;
  readonly at: number;
  readonly gap: Gap;
  readonly verdict: 'code' | 'unclear' | 'unlikely';
}

const BRACKET = /\[[0-9A-Za-z]\]/g;
const LENGTH = '[a]'.length;
/** Numbers, coded data and holdings, where brackets are no part of a value. */
const CODED_TAG = /^(?:[01]|99)/;
/** But a holding's title, numbering and notes are prose. */
const PROSE_IN_HOLDINGS = 'hjklmnr';

function gapBefore(body: string, at: number): Gap {
  if (at === 0 || (at > 1 && body.startsWith('  ', at - 2))) return 'wide';
  const before = body.slice(Math.max(0, at - 2), at);
  if (/\s\s$|\t$/.test(before)) return 'wide';
  return /\s$/.test(before) ? 'space' : 'none';
}

/** Cataloguers bracket what they supply: `[s]ome`, `Pesme [i] proza`, `XII, [4] str.`, `19[7]9`. */
function judge(
  tag: string,
  body: string,
  { code, at, gap }: Omit<Bracket, 'verdict'>,
  last: Bracket,
): Bracket['verdict'] | undefined {
  if (/[A-Z]/.test(code)) return undefined;
  const after = body.slice(at + LENGTH, at + LENGTH + 2);
  const isLetter = code > '9';
  const isSpaced = /\s/.test(body.charAt(LENGTH));
  const isLikeFirst = isSpaced === /^\s/.test(after) && after.trim() !== '';
  const before = body.slice(Math.max(last.at + LENGTH, at - 2), at).trim();
  const isProse = tag.startsWith('99')
    ? PROSE_IN_HOLDINGS.includes(last.code)
    : !CODED_TAG.test(tag);
  if (!isProse) return isLetter || isLikeFirst ? 'code' : 'unlikely';
  if (before === '') return isLikeFirst && gap === 'space' && !isSpaced ? 'unclear' : undefined;
  const opensValue = (isLetter ? /^\s?[\p{Lu}\d]/u : /^\s?(?:\d|[A-Z]{2}|[A-Z]$)/).test(after);
  if (!isLikeFirst) return isLetter && opensValue ? 'unlikely' : undefined;
  const isInNumber = gap === 'none' && !isLetter && /\d$/.test(before);
  return opensValue && !isInNumber ? 'code' : 'unclear';
}

function findBrackets(tag: string, body: string): Bracket[] {
  const brackets: Bracket[] = [];
  let last: Bracket | undefined;
  BRACKET.lastIndex = 0;
  while (BRACKET.test(body)) {
    const at = BRACKET.lastIndex - LENGTH;
    const code = body.charAt(at + 1);
    const gap = gapBefore(body, at);
    const verdict = gap === 'wide' || !last ? 'code' : judge(tag, body, { code, at, gap }, last);
    if (!verdict) continue;
    const bracket = { code, at, gap, verdict };
    brackets.push(bracket);
    if (verdict === 'code') last = bracket;
  }
  return brackets;
}

/** Reads `[a]Title  [f]Author`. The body begins with a code. */
export function readBracketed(tag: string, body: string, context: BracketContext): Subfield[] {
  const brackets = findBrackets(tag, body);
  const isWide = brackets.some(({ at, gap }) => at > 0 && gap === 'wide');
  const isSpaced = /\s/.test(body.charAt(LENGTH));
  for (const { gap, verdict } of brackets) if (verdict === 'code') context.gaps.add(gap);
  const codes = brackets.filter(({ code, gap, verdict }) => {
    if (verdict === 'code') return true;
    const isHabit = context.gaps.has(gap);
    const isCode = verdict === 'unclear' && !isWide && (isHabit || gap === 'space');
    // With a space on both sides it may be a word, whatever the habit of the file.
    if (!isCode || !isHabit || isSpaced) context.warn(doubtfulBracket(tag, code, isCode));
    return isCode;
  });
  return codes.map(({ code, at }, index) => ({
    code,
    value: unescapeText(body.slice(at + LENGTH, codes[index + 1]?.at).trim()),
  }));
}
