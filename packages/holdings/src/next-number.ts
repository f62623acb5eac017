const FINAL_NUMBER = /^(.*?)(\d+)$/;

/**
 * One more than the highest of these numbers, as wide as it is. Gaps are never filled: a number
 * that was given out once may still stand in a book or in an older register.
 */
export function nextNumber(used: Iterable<string>, prefix = ''): string {
  let best = { stem: '', digits: '0', value: 0n };
  for (const number of used) {
    if (!number.startsWith(prefix)) continue;
    const [, stem = '', digits] = FINAL_NUMBER.exec(number.slice(prefix.length)) ?? [];
    if (digits !== undefined && BigInt(digits) >= best.value) {
      best = { stem, digits, value: BigInt(digits) };
    }
  }
  return prefix + best.stem + String(best.value + 1n).padStart(best.digits.length, '0');
}
