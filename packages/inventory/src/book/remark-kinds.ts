import type { Severity } from '@signatura/records';

/** The remarks that are findings too, with their subfield and their severity. */
export const PROBLEMS = {
  'missing-inventory-number': ['f', 'warning'],
  'duplicate-inventory-number': ['f', 'error'],
  'missing-accession-date': ['o', 'warning'],
  'invalid-date': ['o', 'error'],
  'ambiguous-date': ['o', 'error'],
  // The remark names the subfield.
  'repeated-subfield': ['', 'error'],
  'mistyped-subfield': ['', 'warning'],
  'far-future-date': ['', 'warning'],
  'unknown-status': ['q', 'warning'],
  'date-before-accession': ['t', 'warning'],
  'invalid-price': ['3', 'error'],
  'ambiguous-price': ['3', 'error'],
  'missing-price': ['3', 'warning'],
  'second-currency': ['3', 'warning'],
  'prices-disagree': ['3', 'warning'],
  'prices-added': ['3', 'warning'],
  'repeated-price': ['3', 'warning'],
  'unknown-currency': ['3', 'warning'],
  'currency-by-invoice': ['3', 'warning'],
  'currency-by-accession': ['3', 'warning'],
  'old-currency': ['3', 'warning'],
  'currency-too-new': ['3', 'warning'],
  'undated-write-off': ['t', 'warning'],
  'write-off-too-early': ['t', 'error'],
  'unclear-reinstatement': ['r', 'warning'],
  'act-of-other-year': ['t', 'warning'],
  'no-rate': ['3', 'warning'],
  'unprintable-character': ['', 'warning'],
  'invoice-price-unclear': ['3', 'warning'],
  'invoice-price-elsewhere': ['3', 'warning'],
  'invoice-price-split': ['3', 'warning'],
} as const satisfies Record<string, readonly [path: string, severity: Severity]>;

export type Rule = keyof typeof PROBLEMS;
export type RemarkKind =
  Rule | 'written-off' | 'on-order' | 'stated-twice' | 'shared-price' | 'covered-by-invoice';

export function isRule(kind: RemarkKind): kind is Rule {
  return kind in PROBLEMS;
}
