// An amount is an exact decimal as text. A normal one has a point and at least two places.

const POINT = 0x2e;
const ZERO = 0x30;
const SPARE_ZEROS = /^0+(?=\d)|(?<=\.\d{2,})0+$/g;

export function hasTwoPlaces(amount: string): boolean {
  return amount.charCodeAt(amount.length - 3) === POINT;
}

/** One spelling for each value: `7` and `07.000` are `7.00`. */
export function normalAmount(amount: string): string {
  if (hasTwoPlaces(amount) && amount.charCodeAt(0) !== ZERO) return amount;
  const [whole, fraction = ''] = amount.split('.');
  return `${whole}.${fraction.padEnd(2, '0')}`.replace(SPARE_ZEROS, '');
}

export function fromUnits(units: bigint | number, places: number): string {
  const digits = String(units).padStart(places + 1, '0');
  return normalAmount(`${digits.slice(0, -places)}.${digits.slice(-places)}`);
}

/** Two normal amounts as whole numbers of one unit, and the places of that unit. */
function inUnits(a: string, b: string): [a: bigint, b: bigint, places: number] {
  const placesOf = (amount: string): number => amount.length - amount.indexOf('.') - 1;
  const places = Math.max(placesOf(a), placesOf(b));
  const units = (amount: string): bigint =>
    BigInt(amount.replace('.', '') + '0'.repeat(places - placesOf(amount)));
  return [units(a), units(b), places];
}

/** The exact sum of two normal amounts. */
export function plus(a: string, b: string): string {
  const [first, second, places] = inUnits(a, b);
  return fromUnits(first + second, places);
}

/** The quotient of two normal amounts, rounded half up to the cent. */
export function dividedBy(amount: string, rate: string): string {
  const [dividend, divisor] = inUnits(amount, rate);
  return fromUnits((200n * dividend + divisor) / (2n * divisor), 2);
}

/** A normal amount in so many parts that add up to it. The first parts take the odd cents. */
export function divideAmong(amount: string, count: number): string[] {
  const [units, , places] = inUnits(amount, '0.00');
  const [each, odd] = [units / BigInt(count), Number(units % BigInt(count))];
  return Array.from({ length: count }, (_, at) => fromUnits(at < odd ? each + 1n : each, places));
}
