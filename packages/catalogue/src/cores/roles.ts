import type { Locale } from '@signatura/records';
import { ROLES } from '../coded/role-codes.ts';
import { type Code, type Label, lookUp } from '../coded/table.ts';
import { inLocale } from '../messages/names.ts';
import { sl } from '../messages/sl.ts';

/** A bibliography can also be in Slovenian. */
export type BibliographyLocale = Locale | 'sl';

export type Role = Code<typeof ROLES>;

export function roleLabel(role: string, locale: BibliographyLocale): string | undefined {
  if (locale === 'sl') return lookUp<string>(sl.roles, role);
  const label = lookUp<Label>(ROLES, role);
  return label && inLocale(label, locale);
}

/** The role under whose heading a role is listed: all editors stand under 340. */
export function headingRole(role: string): string {
  return /^34\d$/.test(role) ? '340' : role;
}
