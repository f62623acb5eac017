import { MESSAGES } from '../messages/index.ts';
import type { BookLanguage } from '../options.ts';
import type { RemarkKind } from './remark-kinds.ts';

/** What the book says of a row, before it is put into words. */
export type Remark = readonly [kind: RemarkKind, ...values: string[]];

const LONGEST_QUOTE = 120;

function shortened(value: string): string {
  return value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value;
}

export function inWords([kind, ...values]: Remark, language: BookLanguage): string {
  return MESSAGES[language].remarks[kind](...values.map(shortened));
}
