import type { Fonts } from '@signatura/documents/internal';
import type { Finding } from '@signatura/records';
import type { Stock } from './stock/measures.ts';

/** One line of text. Like all of a drawing, it is in mm from the label's top left corner. */
export interface TextRun {
  readonly text: string;
  readonly x: number;
  readonly baseline: number;
  /** The font's em. */
  readonly size: number;
  readonly weight: keyof Fonts;
}

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A barcode without its quiet zones. */
export interface Bars extends Box {
  /** The widths of bars and spaces in turn, a digit each, in units of the narrowest. */
  readonly pattern: string;
}

/** What is printed, for any device. */
export interface Drawing {
  readonly texts: readonly TextRun[];
  readonly bars?: Bars;
  /** Filled rectangles: the lines of a calibration page. */
  readonly rules?: readonly Box[];
}

/**
 * One label: whose it is, what it says, and its drawing.
 *
 * @example
 * const inWords = ({ callNumber, barcode }: Label): string => `${callNumber} (${barcode})`;
 */
export interface Label {
  /** The record's ID, else its position from 1. */
  readonly record: string;
  readonly inventoryNumber?: string;
  /** The display, on one line. */
  readonly callNumber: string;
  /** What the bars hold. */
  readonly barcode?: string;
  /** For a loose issue of a serial: its year and number, such as `2025, br. 3`. */
  readonly issue?: string;
  readonly drawing: Drawing;
}

/**
 * Labels that are laid out and ready to be written in any format.
 *
 * @example
 * const set: LabelSet = await buildLabels(records, { stock: '50x30' });
 * set.stock.width; // => 50
 */
export interface LabelSet {
  readonly labels: readonly Label[];
  /** Names each chosen copy that has no label, and says why. */
  readonly findings: readonly Finding[];
  readonly stock: Stock;
  readonly fonts: Fonts;
}
