import type { CallNumber, Holding } from '@signatura/holdings';
import { inStep } from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import { refuseClone } from '@signatura/records/internal';
import { joinParts } from '../element.ts';
import type { ShelfmarkOptions } from '../options.ts';
import type { CallNumberOptions } from './format.ts';
import { type RecordCallNumber, type RenderedCallNumber, Renderer } from './renderer.ts';
import { toStored } from './stored.ts';

/**
 * Like `formatCallNumber`, with the parts for styling and the findings.
 *
 * @example
 * const { display, findings } = renderCallNumber('lČ\\n1\\n2', { indicator: 7 });
 * // 'Ч 1', with a finding about the repeated running number
 */
export function renderCallNumber(
  callNumber: string | CallNumber,
  options: CallNumberOptions = {},
): RenderedCallNumber {
  const indicator2 = String(options.indicator ?? ' ');
  const renderer = new Renderer(options);
  if (typeof callNumber === 'string') {
    const subfields = [{ code: 'd', value: callNumber }];
    return renderer.field({ tag: '996', indicator1: ' ', indicator2, subfields });
  }
  const parts = renderer
    .style(indicator2, renderer.languageOf(undefined))
    .parts(toStored(callNumber));
  return { display: joinParts(parts), parts, findings: [] };
}

/**
 * The call number of one copy, or the 998d of a summary. The record gives the letter table.
 *
 * @example
 * const displays = readCopies(record).map((copy) => renderHolding(copy, { record }).display);
 */
export function renderHolding(
  holding: Holding,
  options: ShelfmarkOptions & { readonly record?: MarcRecord } = {},
): RenderedCallNumber {
  // The record is asked only for its language.
  if (!options.language) refuseClone(options.record);
  return new Renderer(options).field(inStep(holding).field, options.record);
}

/**
 * A record's call numbers as a catalogue shows them, with duplicates collapsed.
 *
 * @example
 * // For three copies under indicator 7, with `lČ\n5`, `lČ\n5\da` and `lČ\n5\db`:
 * renderRecord(record).map(({ display }) => display); // ['Ч 5 а-б']
 */
export function renderRecord(
  record: MarcRecord,
  options: ShelfmarkOptions = {},
): RecordCallNumber[] {
  refuseClone(record);
  return new Renderer(options).record(record);
}
