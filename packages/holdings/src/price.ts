export type Price =
  | {
      /** An exact decimal with a point and no grouping, such as `1234.50`. */
      readonly amount: string;
      /** An ISO 4217 code, when the price names a currency. */
      readonly currency?: string;
      readonly note?: string;
      readonly problem?: undefined;
    }
  | { readonly problem: 'unreadable' | 'ambiguous'; readonly text: string };

// biome-ignore format: a currency a line
const CURRENCY_WORDS: Readonly<Record<string, readonly string[]>> = {
  BGN: ['лв', 'лев', 'лева', 'lv', 'lev', 'leva'],
  EUR: ['€', 'евро', 'евра', 'еур', 'euro', 'evro', 'evra'],
  RSD: ['дин', 'динар', 'динара', 'рсд', 'din', 'dinar', 'dinara'],
  MKD: ['ден', 'денар', 'денари', 'мкд', 'den', 'denar', 'denari'],
  BAM: ['км', 'km'],
  HRK: ['kn', 'kuna'],
  USD: ['$'],
  GBP: ['£'],
};

const CURRENCIES: ReadonlyMap<string, string> = new Map(
  Object.entries(CURRENCY_WORDS).flatMap(([code, words]) =>
    [...words, code, code.toLowerCase()].map((word) => [word, code] as const),
  ),
);

const PRICE =
  /^(?:([\p{L}€$£]+)\.? ?)?(\d(?:[\d.,' ]*\d)?)(?:[.,][-–])? ?(?:([\p{L}€$£]+)\.?)? ?(?:<(.*)>)?$/u;
const PLAIN = /^(\d+)(?:[.,](\d+))?$/;
const GROUPED = /^([1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;
const ISO_CODE = /^[A-Z]{3}$/;

/** `1.234` is a thousand or a fraction, depending on who typed it. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;

function readAmount(text: string): string | undefined {
  const plain = PLAIN.exec(text);
  if (plain) return plain[2] ? `${plain[1]}.${plain[2]}` : plain[1];
  const grouped = GROUPED.exec(text);
  const whole = grouped?.[1]?.replace(/\D/g, '');
  return grouped?.[3] ? `${whole}.${grouped[3]}` : whole;
}

function readCurrency(word: string): string | undefined {
  return (
    CURRENCIES.get(word) ??
    CURRENCIES.get(word.toLowerCase()) ??
    (ISO_CODE.test(word) ? word : undefined)
  );
}

/** How nearly every price is stored. The general pattern is much slower. */
const USUAL = /^([A-Z]{3}) (\d+)[.,](\d\d)$/;

/** Reads `12,50`, `1.234,50`, `1 234,50 лв.` or `EUR 12,50 <note>`. Expects tidy text. */
export function readPrice(text: string): Price {
  const usual = USUAL.exec(text);
  if (usual) return { amount: `${usual[2]}.${usual[3]}`, currency: readCurrency(usual[1] ?? '') };
  const [, before, digits = '', after, note] = PRICE.exec(text) ?? [];
  const amount = readAmount(digits);
  const word = before ?? after;
  const currency = word && readCurrency(word);
  const disagree = before && after && readCurrency(after) !== currency;
  if (amount === undefined || (word && !currency) || disagree) {
    return { problem: 'unreadable', text };
  }
  if (AMBIGUOUS.test(digits)) return { problem: 'ambiguous', text };
  const price = currency ? { amount, currency } : { amount };
  return note ? { ...price, note } : price;
}

export function writePrice(price: Price): string {
  if (price.problem) return price.text;
  const digits = price.amount.replace('.', ',');
  // A fourth decimal keeps 1,234 from being read back as ambiguous.
  const amount = AMBIGUOUS.test(digits) ? `${digits}0` : digits;
  const { currency, note } = price;
  return (currency ? `${currency} ` : '') + amount + (note ? ` <${note}>` : '');
}

/** A funder's percentage in ten-thousandths, so that thirds add up exactly. */
export function readShare(text: string): number | undefined {
  const match = /^(\d{1,3})(?:[.,](\d{1,4}))? ?%?$/.exec(text);
  return match ? Number(match[1]) * 10_000 + Number((match[2] ?? '').padEnd(4, '0')) : undefined;
}
