import type { CallNumber, Holding } from '@signatura/holdings';
import { inStep } from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import { joinParts } from '../element.ts';
import type { ShelfmarkOptions } from '../options.ts';
import type { CallNumberOptions } from './format.ts';
import { type RecordCallNumber, type RenderedCallNumber, Renderer } from './renderer.ts';
import { toStored } from './stored.ts';

/** Like `formatCallNumber`, with the parts for styling and the findings. */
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

/** The call number of one copy, or the 998d of a summary. The record gives the letter table. */
export function renderHolding(
  holding: Holding,
  options: ShelfmarkOptions & { readonly record?: MarcRecord } = {},
): RenderedCallNumber {
  return new Renderer(options).field(inStep(holding).field, options.record);
}

/** A record's call numbers as a catalogue shows them, with duplicates collapsed. */
export function renderRecord(
  record: MarcRecord,
  options: ShelfmarkOptions = {},
): RecordCallNumber[] {
  return new Renderer(options).record(record);
}
