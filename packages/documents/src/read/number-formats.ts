import { numberText } from './sheet.ts';

/** Gives a number as its cell shows it. */
export type ShowNumber = (number: number) => string;

/** Quoted text, an escaped character, `[$лв.-402]`, a colour or a condition, padding, or a sign. */
const DECORATION = /"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|([€$£%/-])/g;
const DIGITS = /[#?0][#?0,.]*/;
const MARK = '\0';

/**
 * For a format that says more than the number does: leading zeros (`0000000`), or text beside it
 * (`0.00 "лв."`, `"Д-"0`). Digits are never rounded away, and never grouped.
 */
export function numberShower(format: string): ShowNumber | undefined {
  const texts: string[] = [];
  const [bare = ''] = format
    .replace(DECORATION, (_, quoted = '', escaped = '', unit = '', sign = '') => {
      texts.push(quoted + escaped + unit + sign);
      return MARK;
    })
    .replace(/General/i, '0')
    .split(';');
  const { 0: digits = '', index = 0 } = DIGITS.exec(bare) ?? {};
  // A second run of digits is a fraction, an exponent or a telephone number.
  if (!digits || DIGITS.test(bare.slice(index + digits.length))) return undefined;
  const [before = '', after = ''] = [bare.slice(0, index), bare.slice(index + digits.length)].map(
    (side) => side.replaceAll(MARK, () => texts.shift() ?? ''),
  );
  const [width = 0, places = 0] = digits.split('.').map((part) => part.replace(/[^0]/g, '').length);
  if (width < 2 && `${before}${after}`.trim() === '') return undefined;
  return (number) => {
    const value = after.includes('%') ? number * 100 : number;
    const [whole = '', given = ''] = numberText(Math.abs(value)).split('.');
    // A fourth decimal keeps 1.234 from being read as a thousand.
    const fraction = given.padEnd(given.length === 3 ? 4 : places, '0');
    const text = whole.padStart(width, '0') + (fraction && `.${fraction}`);
    return `${value < 0 ? '-' : ''}${before}${text}${after}`.trim();
  };
}
