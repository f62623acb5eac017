import type { MarcRecord } from '@signatura/records';
import { subfieldValue } from '@signatura/records/internal';
import { type CatalogueOptions, type Display, displayOf } from './display-script.ts';

/** Shows text that was taken from the item, such as a volume's numbering, as its title shows. */
export function itemDisplay(record: MarcRecord, options: CatalogueOptions): Display {
  const [[general], [languages]] = [record.dataFields('100'), record.dataFields('101')];
  return displayOf(general, languages && subfieldValue(languages, 'a')?.trim(), options);
}
