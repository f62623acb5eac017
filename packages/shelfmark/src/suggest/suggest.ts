import { type CallNumber, type Copy, readCopies } from '@signatura/holdings';
import { type Place, placeInWords } from '@signatura/holdings/internal';
import type { Finding, Locale, MarcRecord } from '@signatura/records';
import {
  expectLocale,
  isContinuingResource,
  recordName,
  refuseClone,
} from '@signatura/records/internal';
import { indicatorScripts } from '@signatura/scripts/internal';
import { DISPLAY_ORDER } from '../element.ts';
import { Renderer } from '../render/renderer.ts';
import { storedAs, toStored } from '../render/stored.ts';
import { type Doubt, Suggester, type SuggesterOptions } from './suggester.ts';

/**
 * A profile, and whatever is known of the new copy. An element that is given, such as the class
 * `udc` or the `sublocation`, is kept as it is.
 *
 * @example
 * const options: SuggestOptions = { ...profile, sublocation: 'Č', udc: '821.163.4.09' };
 */
export interface SuggestOptions extends SuggesterOptions, CallNumber {
  /** Indicator 2, from 1 to 8. It overrules the profile, even for a foreign title. */
  readonly indicator?: number | string;
  /** All the library's copies. Their style is followed, and their running numbers are avoided. */
  readonly copies?: Iterable<Copy>;
}

/**
 * A call number for a new copy, with what could not be decided.
 *
 * @example
 * const { display, findings }: SuggestedCallNumber = suggestCallNumber(record, profile);
 */
export interface SuggestedCallNumber {
  readonly callNumber: CallNumber;
  readonly indicator: number;
  readonly display: string;
  /** A warning, with the rule `undecided`, for each part that is missing or is a guess. */
  readonly findings: readonly Finding[];
}

export function undecided({ path, text }: Doubt, place: Place, locale: Locale = 'en'): Finding {
  const where = placeInWords(place, locale);
  return {
    record: place.record,
    path: place.tag + path,
    rule: 'undecided',
    severity: 'warning',
    message: `${where.charAt(0).toUpperCase()}${where.slice(1)}: ${text}`,
    ...(place.inventoryNumber && { inventoryNumber: place.inventoryNumber }),
  };
}

/**
 * Suggests the call number of a title's first copy: a class, an author and a title word for open
 * access, or else the next running number. The profile's `receiving` sets the style, and what it
 * leaves open follows `copies`, or else the record's own copies. Nothing is changed.
 *
 * @example
 * // For a record with `200 $a Poetski tvorbi` and `700 $a Racin $b Kočo`:
 * suggestCallNumber(record, { udc: '821-1', indicator: 8 }).display; // '821-1 РАЦИН К. Поетски'
 */
export function suggestCallNumber(
  record: MarcRecord,
  options: SuggestOptions = {},
): SuggestedCallNumber {
  refuseClone(record);
  if (typeof record?.dataFields !== 'function')
    throw new TypeError('suggestCallNumber takes a record, as readRecords gives it.');
  expectLocale(options);
  const stated = options.indicator === undefined ? undefined : String(options.indicator);
  if (stated !== undefined && !indicatorScripts(stated))
    throw new RangeError(`The indicator "${stated}" is not one of 1 to 8.`);
  const { texts } = toStored(options);
  const given: CallNumber = Object.fromEntries(
    DISPLAY_ORDER.flatMap((element, at) => (texts[at] ? [[element, texts[at]]] : [])),
  );

  const suggester = new Suggester(options, options.copies !== undefined);
  for (const copy of options.copies ?? readCopies(record)) suggester.learn(copy);
  const { callNumber, indicator, doubts } = suggester.suggest(
    record,
    given,
    stated === undefined ? undefined : Number(stated),
  );
  const renderer = new Renderer(options);
  const style = renderer.style(String(indicator), renderer.languageOf(record));
  const place = { record: recordName(record), tag: isContinuingResource(record) ? '997' : '996' };
  return {
    callNumber,
    indicator,
    display: style.display(storedAs(callNumber)),
    findings: doubts.map((doubt) => undecided(doubt, place, options.locale)),
  };
}
