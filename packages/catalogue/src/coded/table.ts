import type { Severity } from '@signatura/records';

export type Label = readonly [english: string, bulgarian: string];
export type CodeList = Readonly<Record<string, Label>>;

/** A listed code, or any other: a record may hold what the manual does not know. */
export type Code<List> = `${Extract<keyof List, string | number>}` | (string & {});

export interface SubfieldRow {
  readonly name: Label;
  readonly repeatable?: true;
  /** How bad its absence is. */
  readonly missing?: Severity;
  readonly codes?: CodeList;
  readonly syntax?: 'language' | 'issn' | 'period' | 'role';
}

/** One field as its page of the manual defines it. */
export interface FieldTable {
  readonly tag: string;
  readonly repeatable?: true;
  readonly hasIndicators?: true;
  readonly subfields: Readonly<Record<string, SubfieldRow>>;
}

/** Looks up a key that comes from a record, where `constructor` is just an unknown code. */
export function lookUp<Value>(
  table: Readonly<Record<string, Value>>,
  key: string,
): Value | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}
