import type { Copy } from '../field/holding.ts';
import { scannedAs } from '../serials/pieces.ts';
import { runningKey } from './claims.ts';
import { looseNumber } from './similar-numbers.ts';

// A rule that spans records compares only copies that have a tie in common. So a change needs to
// look no further than the records that share its ties. A new rule of that kind needs its tie here.

/** Shared by inventory and loan numbers that could be taken for one another. */
export function numberTie(number: string): string {
  return `n${looseNumber(number)}`;
}

/** The ties of what a copy claims for itself: its numbers and its place on the shelf. */
export function claimTies(copy: Copy): string[] {
  const { inventoryNumber, callNumber } = copy;
  const ties = scannedAs(copy).map(numberTie);
  if (inventoryNumber !== undefined) ties.push(numberTie(inventoryNumber));
  if (callNumber?.runningNumber !== undefined) ties.push(`r${runningKey(callNumber)}`);
  return ties;
}

/** The ties that the copies of this one's invoices have: those with a price, or those without. */
export function invoiceTies({ invoices = [] }: Copy, priced: boolean): string[] {
  return invoices.flatMap(({ number }) =>
    number === undefined ? [] : (priced ? 'p' : 'u') + number,
  );
}

export function tiesOf(copy: Copy): string[] {
  return [...claimTies(copy), ...invoiceTies(copy, copy.prices !== undefined)];
}
