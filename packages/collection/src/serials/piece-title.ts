import type { CatalogueOptions } from '@signatura/catalogue';
import { type Copy, displayNumbering } from '@signatura/holdings';
import { type Piece, withCaption } from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import { numberingDisplay } from './numbering-display.ts';

/** "2025, бр. 3": which loose issue this is, for its label or a list. */
export function pieceTitle(
  { issue }: Piece,
  copy: Copy,
  record: MarcRecord | undefined,
  options: CatalogueOptions,
): string {
  const show = record ? numberingDisplay(record, options) : displayNumbering;
  const volume = displayNumbering(copy.year) || show(copy.secondLevelNumbering);
  return [volume, issue && show(withCaption(copy, issue))].filter(Boolean).join(', ');
}
