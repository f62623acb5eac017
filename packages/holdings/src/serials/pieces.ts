import type { Copy } from '../field/holding.ts';

/** A part of an unbound volume that has its own loan number. */
export interface Piece {
  /** What its barcode holds. */
  readonly loanNumber: string;
  /** Subfield 9, whole. */
  readonly stored: string;
  /** The issue or issues that follow `#` in subfield 9. */
  readonly issue?: string;
}

type Numbered = Partial<Pick<Copy, 'tag' | 'field' | 'loanNumbers'>>;

const WITH_ISSUE = /^([^#]*[^#\s])\s*#\s*(.*)$/s;

export function isBound({ field }: Numbered): boolean {
  return field?.indicator1 === '2';
}

/** Each subfield 9 of a 997, read. Where issues share a number, only the whole text names one. */
export function readLoanNumbers({ tag, loanNumbers = [] }: Numbered): Piece[] {
  const read = [...new Set(loanNumbers)].map((stored): Piece => {
    const [, loanNumber = stored, issue] = (tag === '997' && WITH_ISSUE.exec(stored)) || [];
    return { loanNumber, stored, ...(issue && { issue }) };
  });
  const uses = new Map<string, number>();
  for (const { loanNumber } of read) uses.set(loanNumber, (uses.get(loanNumber) ?? 0) + 1);
  return read.map((piece) =>
    uses.get(piece.loanNumber) === 1 ? piece : { ...piece, loanNumber: piece.stored },
  );
}

/** The pieces that are lent and counted one by one. A copy that is one thing has none. */
export function piecesOf(copy: Numbered): Piece[] {
  if (copy.tag !== '997' || isBound(copy)) return [];
  const pieces = readLoanNumbers(copy);
  return pieces.length > 1 || pieces[0]?.issue ? pieces : [];
}

/** A copy's loan numbers as they are scanned: `00024480#3` is `00024480`. */
export function loanNumbersOf(copy: Numbered): readonly string[] {
  if (copy.tag !== '997') return copy.loanNumbers ?? [];
  return readLoanNumbers(copy).map(({ loanNumber }) => loanNumber);
}

/** Every number that finds a copy. Labels of version 0.1.0 hold the whole of `00024480#3`. */
export function scannedAs(copy: Numbered): readonly string[] {
  const { tag, loanNumbers = [] } = copy;
  return tag === '997' ? [...new Set([...loanNumbersOf(copy), ...loanNumbers])] : loanNumbers;
}

/** The loose issue that a loan number stands for, if it stands for one. */
export function issueOfNumber(copy: Numbered, number: string): string | undefined {
  return piecesOf(copy).find((piece) => piece.loanNumber === number || piece.stored === number)
    ?.issue;
}
