/**
 * An error makes a result wrong or incomplete. A warning is worth a look.
 *
 * @example
 * const isError = (severity: Severity): boolean => severity === 'error';
 */
export type Severity = 'error' | 'warning';

/**
 * The language of messages and names.
 *
 * @example
 * const locale: Locale = 'sr-Latn';
 */
export type Locale = 'en' | 'bg' | 'sr' | 'sr-Latn';

export const LOCALES: readonly Locale[] = ['en', 'bg', 'sr', 'sr-Latn'];

/** Throws a clear error for an unknown locale, which plain JavaScript does not catch earlier. */
export function expectLocale({ locale = 'en' }: { readonly locale?: Locale }): void {
  if (LOCALES.includes(locale)) return;
  throw new RangeError(`Unknown locale "${locale}". Use one of: ${LOCALES.join(', ')}.`);
}

/**
 * Something wrong with the data. Bad data gives findings; only misuse throws.
 *
 * @example
 * const show = ({ severity, message }: Finding): string => `${severity}: ${message}`;
 */
export interface Finding {
  /** The record's ID, else its position from 1. Empty when the finding is about a whole file. */
  readonly record: string;
  /** Tag, subfield and sub-element, such as `996d\l`. Empty for a whole record or file. */
  readonly path: string;
  /** A stable name, such as `invalid-date`. Programs match on this, never on the message. */
  readonly rule: string;
  readonly severity: Severity;
  /** A sentence for people that names the place, the cause and what to do. */
  readonly message: string;
  /** The copy concerned, when it has an inventory number. */
  readonly inventoryNumber?: string;
}
