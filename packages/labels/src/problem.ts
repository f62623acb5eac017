import type { Severity } from '@signatura/records';

export const SEVERITIES = {
  'label-too-long': 'error',
  'label-missing-glyph': 'error',
  'label-unencodable': 'error',
  'label-barcode-too-wide': 'error',
  'label-no-call-number': 'error',
  'label-no-inventory-number': 'error',
  'label-no-loan-number': 'error',
  'label-unknown-number': 'error',
  'label-ambiguous-number': 'error',
  'label-empty-list': 'error',
  'label-barcode-only': 'warning',
  'label-no-title': 'warning',
  'label-shared-barcode': 'warning',
  'label-repeated-number': 'warning',
  'label-unread-number': 'warning',
  'label-written-off': 'warning',
  'label-not-received': 'warning',
  'label-not-selectable': 'warning',
} as const satisfies Record<string, Severity>;

export type LabelRule = keyof typeof SEVERITIES;

export interface Problem {
  readonly rule: LabelRule;
  readonly value?: string;
  readonly character?: string;
  readonly symbology?: string;
  /** A type size or a width. */
  readonly measure?: number;
  /** The other copies concerned. */
  readonly others?: string;
  /** Where a number stands in its file. */
  readonly line?: number | undefined;
}

/** A character with its code point, since it may be invisible or look like another. */
export function named(character = ''): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return `${character} (U+${code})`;
}
