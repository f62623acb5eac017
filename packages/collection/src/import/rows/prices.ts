import { readPrice, writePrice } from '@signatura/holdings/internal';
import type { Messages } from '../messages/index.ts';
import { RowRefusal } from '../report.ts';

const WITH_CENTS = /\d([.,])\d\d?(?![\d.,])/;

/** The decimal mark that the other prices of a column have, unless they have both. */
export function decimalMarkOf(texts: Iterable<string>): string | undefined {
  const marks = new Set<string | undefined>();
  for (const text of texts) marks.add(WITH_CENTS.exec(text)?.[1]);
  marks.delete(undefined);
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** A price as it is stored. `1.200` is a thousand only where the column has decimal commas. */
export function storedPrice(
  text: string,
  decimalMark: () => string | undefined,
  words: Messages,
  heading: string,
): string {
  let price = readPrice(text);
  if (price.problem === 'ambiguous') {
    const mark = decimalMark();
    if (mark) price = readPrice(text.replace(mark === ',' ? /\.(?=\d{3})/ : /,(?=\d{3})/, ''));
  }
  if (price.problem === 'ambiguous')
    throw new RowRefusal('ambiguous-price', words.ambiguousPrice(text), heading);
  if (price.problem) throw new RowRefusal('invalid-price', words.invalidPrice(text), heading);
  const [whole, fraction = ''] = price.amount.split('.');
  return writePrice({ ...price, amount: `${whole}.${fraction.padEnd(2, '0')}` });
}

/** Gives a stored price the currency that its heading or its row names. */
export function inCurrency(
  stored: string,
  typed: string,
  words: Messages,
  heading: string,
): string {
  const [price, unit] = [readPrice(stored), readPrice(`1 ${typed.replace(/^[a-z]{3}$/i, spelt)}`)];
  if (unit.problem || !unit.currency)
    throw new RowRefusal('invalid-price', words.invalidCurrency(typed), heading);
  if (price.problem) return stored;
  if (!price.currency) return writePrice({ ...price, ...unit, amount: price.amount });
  if ([price.currency, price.also?.currency].includes(unit.currency)) return stored;
  throw new RowRefusal('invalid-price', words.twoCurrencies(stored, typed), heading);
}

/** `din` is a sign, and `czk` a code in small letters. */
function spelt(word: string): string {
  return readPrice(`1 ${word}`).problem ? word.toUpperCase() : word;
}
