import type { CatalogueOptions } from '@signatura/catalogue';
import { itemDisplay } from '@signatura/catalogue/internal';
import { displayNumbering } from '@signatura/holdings';
import type { MarcRecord } from '@signatura/records';

/** Shows 997j, l or m for a reader. The manual's table gives them the script of the item. */
export function numberingDisplay(
  record: MarcRecord,
  options: CatalogueOptions,
): (text: string | undefined) => string {
  const show = itemDisplay(record, options);
  return (text) => show(displayNumbering(text));
}
