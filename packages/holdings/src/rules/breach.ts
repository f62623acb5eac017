import type { Severity } from '@signatura/records';

export const FUNCTIONS = [
  'online-catalogue',
  'circulation',
  'serials-register',
  'inventory-book',
] as const;

/**
 * A part of a library's work that can be automated, and then makes subfields mandatory.
 *
 * @example
 * const functions: LibraryFunction[] = ['circulation', 'inventory-book'];
 */
export type LibraryFunction = (typeof FUNCTIONS)[number];

/** Every rule, with its severity until a profile changes it. */
export const RULES = {
  'invalid-indicator': 'error',
  'unknown-subfield': 'error',
  'unknown-element': 'error',
  'repeated-subfield': 'error',
  'repeated-element': 'error',
  'incomplete-subfield': 'error',
  'empty-value': 'warning',
  'missing-backslash': 'warning',
  'invalid-date': 'error',
  'ambiguous-date': 'error',
  'date-before-accession': 'error',
  'future-date': 'warning',
  'invalid-price': 'error',
  'ambiguous-price': 'error',
  'unknown-currency': 'warning',
  'prices-disagree': 'warning',
  'invalid-share': 'error',
  'shares-over-100': 'error',
  'unknown-code': 'warning',
  'mixed-script': 'warning',
  'not-at-shared-level': 'error',
  'missing-copy-id': 'error',
  'required-for-online-catalogue': 'error',
  'required-for-circulation': 'error',
  'required-for-serials-register': 'error',
  'required-for-inventory-book': 'error',
  'required-by-table': 'error',
  'duplicate-inventory-number': 'error',
  'duplicate-loan-number': 'error',
  'similar-number': 'warning',
  'ambiguous-number': 'warning',
  'running-number-reused': 'error',
  'duplicate-call-number': 'warning',
  'duplicate-sequence': 'warning',
  'volume-order': 'warning',
} as const satisfies Record<string, Severity>;

/** Why the lifecycle says no, where no rule of the data does. A profile cannot change these. */
type Refusal =
  | 'invalid-event'
  | 'event-not-possible'
  | 'date-out-of-order'
  | 'dated-into-earlier-year'
  | 'accession-after-write-off'
  | 'reinstated-at-other-price'
  | 'currency-changes'
  | 'moved-while-redirected'
  | 'loss-not-shown'
  | 'price-for-ordered-copy'
  | 'shared-across-years'
  | 'carries-invoice-price'
  | 'invoice-relied-on'
  | 'price-on-other-copy'
  | 'nothing-to-share'
  | 'act-without-write-off'
  | 'invalid-act-number'
  | 'invalid-act-reason'
  | 'act-number-used'
  | 'act-has-other-reason'
  | 'not-a-serial'
  | 'unclear-issues'
  | 'issue-held'
  | 'issue-not-held'
  | 'part-of-issue'
  | 'volume-bound'
  | 'numbering-not-understood'
  | 'loan-number-count'
  | 'loan-number-taken'
  | 'no-year'
  | 'year-exists'
  | 'not-redirected'
  | 'status-by-event'
  | 'no-status-code'
  | 'unknown-property'
  | 'wrong-type';

export type Rule = keyof typeof RULES | Refusal;

/** A broken rule, before it is put into words: most are only counted. */
export interface Breach {
  readonly rule: Rule;
  readonly severity: Severity;
  /** Without the tag: `f`, `d\l`, `/2` for indicator 2, or empty for the whole field. */
  readonly path: string;
  /** The text at fault. */
  readonly value?: string;
  /** What the value is measured against: the codes allowed, or the other record. */
  readonly other?: string;
  /** No fault if another copy carries the price of this one's invoice, by the manual's note (6). */
  readonly unlessInvoicePriced?: boolean;
}

export function breach(rule: keyof typeof RULES, path: string, value = '', other = ''): Breach {
  return { rule, severity: RULES[rule], path, value, other };
}

export function refusal(rule: Refusal, path: string, value = '', other = ''): Breach {
  return { rule, severity: 'error', path, value, other };
}

/** What an event does that deserves a look, though the copy that it gives is sound. */
export function caution(rule: Refusal, path: string, value = '', other = ''): Breach {
  return { ...refusal(rule, path, value, other), severity: 'warning' };
}

/** Where a breach was found. */
export interface Place {
  /** Empty for a holding that is checked on its own. */
  readonly record: string;
  readonly tag: string;
  readonly inventoryNumber?: string | undefined;
  /** Which of the record's fields with this tag, from 1: it names a copy with no number. */
  readonly occurrence?: number;
}
