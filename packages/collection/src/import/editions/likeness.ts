import {
  displayFormat,
  foldCode,
  layoutOfTag,
  readDate,
  readPrice,
  splitSubfield,
  tidy,
} from '@signatura/holdings/internal';
import type { DataField } from '@signatura/records';

/** What the library gives a copy after it has come. */
const GIVEN_LATER = /^[cdfoqt]/;
/** An invoice, an order, a delivery note, a day or a barcode tells one delivery from the next. */
const NAMES_DELIVERY = /^[019oxy]/;

function plainly(path: string, value: string): string {
  if (path === 'd\\f') return displayFormat(value);
  const price = path === '3' ? readPrice(value) : undefined;
  if (price && !price.problem) return `${Number(price.amount)} ${price.currency ?? ''}`;
  return readDate(value).date ?? foldCode(value);
}

/** Each value of a field as `path=value`, without the differences of script and notation. */
export function factsOf({ tag, subfields }: DataField): string[] {
  return subfields.flatMap(({ code, value }) =>
    layoutOfTag(tag).get(code)?.elements
      ? splitSubfield(tag, code, value).map(
          (part) => `${code}\\${part.code}=${plainly(`${code}\\${part.code}`, part.value)}`,
        )
      : `${code}=${plainly(code, tidy(value))}`,
  );
}

/** The subfields for which a row says something that the stored copy does not. */
export function differences(row: readonly string[], stored: readonly string[]): string[] {
  // A price that names no currency fits one that does.
  const fits = (fact: string): boolean =>
    stored.includes(fact) || (fact.endsWith(' ') && stored.some((other) => other.startsWith(fact)));
  return [...new Set(row.filter((fact) => !fits(fact)).map((fact) => fact.charAt(0)))];
}

/**
 * Whether a row with no number is a copy that an earlier import made. All that it says must fit. If
 * it names no delivery, the copy must say no more than the row, or any old copy would pass for it.
 */
export function isSameCopy(row: readonly string[], stored: readonly string[]): boolean {
  if (differences(row, stored).length > 0) return false;
  if (row.some((fact) => NAMES_DELIVERY.test(fact))) return true;
  return stored.every((fact) => GIVEN_LATER.test(fact) || row.includes(fact));
}

/** Whether a row names an invoice that the stored copy came with. */
export function haveOneInvoice(row: readonly string[], stored: readonly string[]): boolean {
  const invoice = row.filter((fact) => fact.startsWith('1\\'));
  return invoice.length > 0 && invoice.every((fact) => stored.includes(fact));
}
