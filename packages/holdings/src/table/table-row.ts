import type { Copy, HoldingsSummary } from '../field/holding.ts';

/** Mandatory, mandatory when the data exist, optional, or not in this field. */
export type Obligation = 'M' | 'E' | 'N' | '-';
type Repetition = 'R' | 'NR' | '-';

/** The manual's display categories. `part1` and `part2` follow indicator 2. */
export type Display = 'L' | 'SH' | '-/SH' | 'D' | 'part1' | 'part2' | '';
export type Note = 1 | 2 | 3 | 4 | 5 | 6;
export type ValueKind = 'text' | 'date' | 'price' | 'share';

type Both<T extends string> = `${T}/${T}`;

/** The manual's columns, left to right. A pair `a/b` is monographs/serials. */
type Columns = readonly [
  shared998: Both<Obligation>,
  local998: Both<Obligation>,
  field996: Obligation,
  field997: Obligation,
  notes: readonly Note[],
  repeat998: Both<Repetition>,
  repeatCopy: Both<Repetition>,
  display: Display,
];

/** The property of a holding. A pair `a/b` is its name in 998, then in 996 and 997. */
type SubfieldKey = keyof Copy | keyof HoldingsSummary | `${keyof HoldingsSummary}/${keyof Copy}`;

type Cells<Code, Key> = readonly [
  code: Code,
  ...columns: Columns,
  key: Key,
  kind: ValueKind,
  english: string,
  bulgarian: string,
];

/** A row whose code starts with a backslash is a sub-element of the subfield above it. */
export type Row = Cells<string, SubfieldKey> | Cells<`\\${string}`, string>;
