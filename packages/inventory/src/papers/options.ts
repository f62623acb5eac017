import type { Locale } from '@signatura/records';
import type { InventoryOptions } from '../options.ts';

type Shared = 'libraryName' | 'commission' | 'director' | 'openAccess' | 'writeOffAct';
type OfMoney = 'in' | 'rates' | 'currency' | 'formerCurrencies' | 'oldPrices';
type OfRecords = 'codes' | 'replaceCodes' | 'rules' | 'titleScript' | 'readFindings';

/** What an act and a protocol have in common. A profile will do. */
export interface PaperOptions
  extends Pick<InventoryOptions, Shared | OfMoney | OfRecords | 'inventory' | 'locale'> {
  /**
   * `bg` is in Bulgarian, and cites Bulgaria's ordinance. It is the default where the profile's
   * book has that layout, or the locale is `bg`. `general` is in the locale.
   */
  readonly layout?: 'bg' | 'general';
}

export interface Form {
  readonly isBulgarian: boolean;
  readonly language: Locale;
}

export function formOf({ layout, inventory, locale = 'en' }: PaperOptions): Form {
  if (layout !== undefined && layout !== 'bg' && layout !== 'general') {
    throw new RangeError(`There is no layout "${layout}". Use bg or general.`);
  }
  const isBulgarian = layout ? layout === 'bg' : inventory?.layout === 'bg' || locale === 'bg';
  return { isBulgarian, language: isBulgarian ? 'bg' : locale };
}
