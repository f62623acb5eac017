import type { Locale } from '@signatura/records';
import { bg } from './bg.ts';
import { en, type Messages } from './en.ts';
import { sr } from './sr.ts';
import { srLatn } from './sr-Latn.ts';

export type { ColumnName, ImportOnlyName, Messages } from './en.ts';

export const IMPORT_MESSAGES: Readonly<Record<Locale, Messages>> = {
  en,
  bg,
  sr,
  'sr-Latn': srLatn,
};
