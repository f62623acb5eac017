import type { Copy } from '@signatura/holdings';
import { type Piece, piecesOf, tidy } from '@signatura/holdings/internal';
import type { Locale } from '@signatura/records';
import { LineError } from '../events/line-error.ts';
import { MESSAGES } from '../messages/index.ts';
import { NumberFinder } from '../numbers/number-finder.ts';

/** The loose piece that a number of this copy stands for. The inventory number stands for none. */
export function pieceOf(copy: Copy, number: string): Piece | undefined {
  const pieces = piecesOf(copy);
  if (pieces.length === 0) return undefined;
  const finder = new NumberFinder<Piece | undefined>();
  finder.add({ inventoryNumber: copy.inventoryNumber }, undefined);
  for (const piece of pieces) finder.add({ loanNumbers: [piece.loanNumber, piece.stored] }, piece);
  return finder.findInventoryFirst(tidy(number), true)[0];
}

/** The events that may well be meant for one issue, and would take the whole year from readers. */
const WITHDRAWING: readonly string[] = ['write-off', 'mark-unavailable', 'offer-for-exchange'];

/** The loan number of one lost issue must not withdraw the whole year. Throws a `LineError`. */
export function expectWholeCopy(
  event: string,
  copy: Copy | undefined,
  number: string,
  locale: Locale,
): void {
  if (WITHDRAWING.includes(event) && copy && pieceOf(copy, number))
    throw new LineError(MESSAGES[locale].issues.onlyOneIssue(number));
}
