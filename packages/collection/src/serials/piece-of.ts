import type { Copy } from '@signatura/holdings';
import { type Piece, piecesOf, tidy } from '@signatura/holdings/internal';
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
