import type { CatalogueOptions } from '@signatura/catalogue';
import type { ImportSettings, StocktakeOptions } from '@signatura/collection';
import type { RuleOptions } from '@signatura/holdings';
import type { InventorySettings } from '@signatura/inventory';
import type { LabelSettings } from '@signatura/labels';
import type { Script } from '@signatura/scripts';
import type { ReceivingSettings, ShelfmarkOptions } from '@signatura/shelfmark';

/**
 * A library's settings: the options of every package in one object, which any call can take as it is.
 *
 * @example
 * const profile: Profile = { defaultLanguage: 'bg', locale: 'bg' };
 */
export interface Profile
  extends ShelfmarkOptions,
    Omit<RuleOptions, 'level'>,
    Pick<CatalogueOptions, 'titleScript'> {
  readonly version?: 1;
  readonly subjectScript?: Script | 'as-stored';
  readonly barcodePrefix?: string;
  readonly barcodeCheckDigit?: StocktakeOptions['barcodeCheckDigit'];
  readonly institution?: string;
  readonly import?: ImportSettings;
  readonly receiving?: ReceivingSettings;
  readonly inventory?: InventorySettings;
  readonly labels?: LabelSettings;
}
