import type { Bars, Box } from '../label.ts';
import type { Symbology } from '../options.ts';
import { createDigitEncoder, MANY_DIGITS } from './code128-digits.ts';

interface SymbologyFacts {
  readonly name: string;
  /** Matches a character that it cannot hold. */
  readonly foreign: RegExp;
}

export const SYMBOLOGIES: Readonly<Record<Symbology, SymbologyFacts>> = {
  code128: { name: 'Code 128', foreign: /[^ -~]/u },
  code39: { name: 'Code 39', foreign: /[^0-9A-Z .$/+%-]/u },
};

/** Both symbologies ask for this many modules of white on each side. */
export const QUIET_ZONE = 10;
/** Modules are whole dots of a 600 dpi office printer. */
const OFFICE_DOT = 25.4 / 600;
/** 0.254 mm: two dots at 203 dpi and three at 300. */
export const NARROWEST_MODULE: number = 6 * OFFICE_DOT;
const WIDEST_MODULE = 9 * OFFICE_DOT;
/** No label is wide enough for more, and the encoder has a limit of its own. */
export const MOST_CHARACTERS = 250;

/** Gives the pattern of bars and spaces for a text that the symbology can hold. */
export type Encoder = (text: string) => string;

export async function loadEncoder(symbology: Symbology): Promise<Encoder> {
  const { default: bwip } = await import('bwip-js/generic');
  function encode(text: string, raw = false): string {
    const [symbol] = bwip.raw({ bcid: symbology, text, ...(raw && { raw }) });
    const widths = symbol && 'sbs' in symbol ? symbol.sbs : [];
    // Code 39 comes with a space after its last bar.
    return widths.slice(0, widths.length - 1 + (widths.length % 2)).join('');
  }
  if (symbology !== 'code128') return encode;
  const encodeDigits = createDigitEncoder((values) => encode(values, true));
  return (text) => (MANY_DIGITS.test(text) ? encodeDigits(text) : encode(text));
}

export function modulesIn(pattern: string): number {
  let modules = 0;
  for (const digit of pattern) modules += Number(digit);
  return modules;
}

/** The widest module with which the bars and their quiet zones fit, if any does. */
export function moduleFor(modules: number, room: number): number | undefined {
  const dots = Math.floor(room / (modules + 2 * QUIET_ZONE) / OFFICE_DOT);
  const module = Math.min(dots * OFFICE_DOT, WIDEST_MODULE);
  return module >= NARROWEST_MODULE ? module : undefined;
}

/** Each black bar, in whatever unit the barcode is. */
export function barBoxes({ x, y, width, height, pattern }: Bars): Box[] {
  const module = width / modulesIn(pattern);
  const boxes: Box[] = [];
  let before = 0;
  for (let at = 0; at < pattern.length; at++) {
    const modules = Number(pattern[at]);
    if (at % 2 === 0) boxes.push({ x: x + before * module, y, width: modules * module, height });
    before += modules;
  }
  return boxes;
}
