import type { Subfield } from '../model/field.ts';
import type { Fault } from '../reporter.ts';
import { amountAsCode, amountAsText } from './faults.ts';

/** Where COMARC, UNIMARC and MARC 21 keep a price. */
const PRICES = new Set(['9963', '9973', '9983', '010d', '011d', '013d', '020c', '024c', '037c']);
const AMOUNT = /^\d(?:[\d.,]*\d)?(?![\p{L}\d\\/]|[-.,]\d)/u;
const BEFORE_AMOUNT = /(?:^|[\s(]|\b(?:US|CAN?|AU|NZ|HK))$/;

export interface Dollar {
  readonly tag: string;
  /** The subfield that it stands in, and its value so far. */
  readonly code: string;
  readonly before: string;
  /** What follows it, from the digit on. */
  readonly after: string;
  readonly isMarcEdit: boolean;
}

/** Where codes are glued to values, `$12.50` is an amount or subfield 1. Doubt is warned of. */
export function isAmount(dollar: Dollar, warn: (fault: Fault) => void): boolean {
  const { tag, code, before, after, isMarcEdit } = dollar;
  const amount = BEFORE_AMOUNT.test(before) ? AMOUNT.exec(after)?.[0] : undefined;
  if (amount === undefined) return false;
  const readsAsMoney = /[.,]\d\d$/.test(amount) || /^ \p{Ll}/u.test(after.slice(amount.length));
  const lacksPrice = PRICES.has(tag + code) && !/\d/.test(before);
  // A holding's numbered subfields do hold amounts: `$312.50` is its price.
  const isHolding = tag.startsWith('99');
  // MarcEdit puts no space before a code, so there a space suggests an amount. Elsewhere it does
  // not.
  const standsOut = isMarcEdit && before !== '';
  const isText = lacksPrice || (readsAsMoney && !isHolding);
  if (isText) warn(amountAsText(tag, amount));
  else if (standsOut || (readsAsMoney && !amount.startsWith('3'))) warn(amountAsCode(tag, amount));
  return isText;
}

/** Codes whose values hardly ever begin with a word in small letters, unlike `$2 lcsh`. */
const NUMBERED = { inProse: '13569', inHoldings: '569' };

const NINE = 0x39;

/** Whether a code between spaces may as well be an amount, as in `$a Win $5 now`. */
export function mayBeAmount(tag: string, last: Subfield | undefined, next: Subfield): boolean {
  if (!last || next.code.charCodeAt(0) > NINE) return false;
  const isNote = tag.startsWith('99') && 'nr'.includes(last.code);
  const codes = isNote
    ? NUMBERED.inHoldings
    : '235'.includes(tag.charAt(0))
      ? NUMBERED.inProse
      : '';
  return codes.includes(next.code) && /^\p{Ll}+(?:[\s.,!?]|$)/u.test(next.value);
}
