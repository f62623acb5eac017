import type { Copy } from '../field/holding.ts';
import { among, type Issue } from './issue.ts';
import { displayNumbering, type Numbering, parseNumbering } from './numbering.ts';
import { readLoanNumbers } from './pieces.ts';
import { isIssue } from './tokens.ts';
import { captionWord, countsIssues, meansNumber } from './words.ts';

/** The caption that a numbering opens with, or nothing. */
export function captionOf({ parts }: Numbering): string {
  const first = parts.find((part) => part.kind === 'caption' || isIssue(part));
  return first?.kind === 'caption' ? first.text : '';
}

/** The issues that a text outside subfield m names. Under another caption, they are supplements. */
export function issuesNamed({ issues: stored }: Copy, text: string): readonly Issue[] {
  const named = parseNumbering(text);
  const caption = captionOf(named);
  const word = captionWord(caption);
  const own = captionWord(captionOf(parseNumbering(stored)));
  if (!word || word === own || meansNumber(word) || (!own && countsIssues(word)))
    return named.issues;
  return named.issues.map(({ name, first }) => ({
    name: first === undefined ? name : `${displayNumbering(caption)} ${name}`,
  }));
}

/** An issue as a numbering names it: a name that is no number stands in square brackets. */
export function asWritten({ name }: Issue): string {
  return parseNumbering(name).parts.every(({ kind }) => kind === 'number') ? name : `[${name}]`;
}

/** Some issues under their volume's caption, such as `br. 3`. */
export function withCaption({ issues }: Copy, names: string): string {
  const isBare = parseNumbering(names).parts[0]?.kind === 'number';
  return displayNumbering(`${isBare ? captionOf(parseNumbering(issues)) : ''} ${names}`);
}

/** Whether a volume has what a piece names. Where subfield m lists nothing, a loan number says so. */
export function holdsIssue(copy: Copy, piece: string): boolean {
  const held = parseNumbering(copy.issues).issues;
  const named = issuesNamed(copy, piece);
  const hasLoanNumber = readLoanNumbers(copy).some(({ issue }) => issue === piece);
  if (held.length === 0 || named.length === 0) return hasLoanNumber;
  // A run with a loan number of its own is one thing on the shelf, even with a gap.
  return hasLoanNumber ? named.some(among(held)) : named.every(among(held));
}
