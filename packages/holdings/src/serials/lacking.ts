import { type NumberingPart, type PartKind, textOf, tokensOf } from './tokens.ts';
import { countsIssues, foldWord, meansIncomplete, meansLacking, signOf } from './words.ts';

/** Words that take issues out of what the numbers list, as in `1-12 (bez 5)`. */
export interface LackingClause {
  /** The issues that it names, as a numbering. Undefined if it says anything else besides. */
  readonly named: string | undefined;
  /** Without brackets nothing shows where it ends: `1-6 bez 5, 7-12`. */
  readonly isClosed: boolean;
}

const WORDED: readonly PartKind[] = ['text', 'remark', 'note'];
const LISTING: readonly PartKind[] = ['number', 'run', 'gap', 'space'];

function isLackingWord({ kind, text }: NumberingPart): boolean {
  return kind === 'caption' && meansLacking(foldWord(text));
}

function listsIssues({ kind, text }: NumberingPart): boolean {
  if (kind !== 'caption') return LISTING.includes(kind) || text === '.' || text === ':';
  const word = foldWord(text);
  return countsIssues(word) || signOf(word) !== undefined;
}

export function lackingClause({ kind, text }: NumberingPart): LackingClause | undefined {
  if (!WORDED.includes(kind)) return undefined;
  const tokens = tokensOf(text.replace(/[()<>]/g, ' '));
  if (tokens.some((token) => token.kind === 'caption' && meansIncomplete(foldWord(token.text))))
    return { named: undefined, isClosed: false };
  if (!tokens.some(isLackingWord)) return undefined;
  const rest = tokens.filter((token) => !isLackingWord(token));
  return { named: rest.every(listsIssues) ? textOf(rest) : undefined, isClosed: kind !== 'text' };
}
