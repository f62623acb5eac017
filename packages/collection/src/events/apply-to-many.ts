import { type Copy, type CopyState, readCopies } from '@signatura/holdings';
import { isSerialEvent, partsOfYear, stateName, yearsIn } from '@signatura/holdings/internal';
import type { CopyPlace } from '../change/types.ts';
import type { Passes } from '../file/excerpt.ts';
import { type EventsOutcome, FileChange, type FileOptions } from '../file/file-change.ts';
import { listFindings, someOf } from '../numbers/findings.ts';
import { readNumberList } from '../numbers/number-list.ts';
import type { Wanted } from '../open/types.ts';
import { createWanted } from '../select/wanted.ts';
import { expectWholeCopy } from '../serials/piece-of.ts';
import { isReportInWords, missingIn, type ReportRow } from '../stocktake/missing.ts';
import { findOrders } from './apply-events.ts';
import type { Order, TypedEvent } from './order.ts';

/** Which copies get an event: those of a list or with these numbers, as far as they are wanted. */
export interface Choice extends Wanted {
  /** A scanner's or a spreadsheet's file, or what `stocktake` wrote. */
  readonly list?: string | undefined;
  readonly numbers?: readonly string[] | undefined;
}

interface Chosen {
  readonly place: CopyPlace;
  readonly line?: number | undefined;
}

type Named = Pick<Order, 'number' | 'record' | 'line'>;

async function byNumbers(
  file: FileChange,
  typed: TypedEvent,
  names: readonly Named[],
): Promise<Chosen[]> {
  // With no change of its own, an order is found by the number that the file has.
  const orders = names.map((name) => ({
    ...name,
    event: typed.event,
    change: <T>(field: T): T => field,
    isBarcode: false,
    copy: undefined,
  }));
  return (await findOrders(file, orders)).flatMap(({ order, copy }) =>
    typeof copy === 'string' ? [] : { place: copy, line: order.line },
  );
}

function namesOfMissing(file: FileChange, rows: readonly ReportRow[]): Named[] {
  const { words } = file;
  return rows.flatMap(({ line, inventoryNumber, record, display, title, loanNumber }) => {
    if (loanNumber) file.say('warning', 'loose-issue', words.looseIssue(loanNumber), line);
    else if (inventoryNumber) return { line, number: inventoryNumber, record };
    else
      file.say(
        'error',
        'invalid-event',
        words.missingUnnumbered([display, title].filter(Boolean).join(', ')),
        line,
      );
    return [];
  });
}

async function byScans(file: FileChange, { event }: TypedEvent, list: string): Promise<Chosen[]> {
  const { excerpt, words } = file;
  const finder = await excerpt.wholeFinder();
  const wary = { ...file.options, wary: true };
  const read = readNumberList(list, finder, wary);
  for (const finding of listFindings(read, finder, 'list', file.locale)) file.report(finding);
  if (read.verdict.doubt?.isGrave) return [];
  await excerpt.takePlaces([...new Set(read.listed.map(({ matches }) => matches))].flat());
  return read.listed.flatMap(({ line, number, matches, unread }) => {
    const [place, other] = matches;
    if (place && !other && !unread) {
      return file.attempt(line, () => {
        expectWholeCopy(event.type, file.copyAt(place), number, file.locale);
        return { place, line };
      });
    }
    const reason = other
      ? words.listedAmbiguous(number, file.recordNames(matches))
      : unread
        ? words.unread(number, unread.join(', '))
        : words.notFound(number);
    file.say('error', 'invalid-event', reason, line);
    return [];
  });
}

async function byList(file: FileChange, typed: TypedEvent, list: string): Promise<Chosen[]> {
  const missing = missingIn(list);
  if (missing?.length) return byNumbers(file, typed, namesOfMissing(file, missing));
  if (!missing && !isReportInWords(list)) return byScans(file, typed, list);
  file.say('error', 'empty-selection', missing ? file.words.noneMissing : file.words.reportAsList);
  return [];
}

/**
 * A serial's events are not meant for the books beside it, and only its last year has a next.
 * Only a redirected copy can come back.
 */
function isMeant(type: string, copy: Copy, copies: readonly Copy[]): boolean {
  if (type === 'end-redirection') return copy.redirection !== undefined;
  if (type !== 'open-year') return copy.tag === '997' || !isSerialEvent({ type });
  const lastYearOf = ({ year }: Copy): number => yearsIn(year).at(-1) ?? 0;
  return lastYearOf(copy) > 0 && copies.every((other) => lastYearOf(other) <= lastYearOf(copy));
}

/** A room has copies that are gone or on order. They are passed over aloud, and refuse nothing. */
async function bySelection(
  file: FileChange,
  { event }: TypedEvent,
  wanted: Wanted,
): Promise<Chosen[]> {
  const { rules, locale } = file;
  const isWanted = createWanted(wanted, locale);
  const chosen: Chosen[] = [];
  const goesOn = (copy: Copy): boolean =>
    isWanted(copy, rules.stateOf(copy)) &&
    rules.eventsIn(rules.stateOf(copy)).includes('receive-issues');
  const passed = new Map<CopyState, string[]>();
  await file.excerpt.take((found, record) => {
    const { length } = chosen;
    const copies = readCopies(found);
    for (const [at, copy] of copies.entries()) {
      const state = rules.stateOf(copy);
      if (!isWanted(copy, state) || !isMeant(event.type, copy, copies)) continue;
      // A year in several fields is followed by one new year.
      if (
        event.type === 'open-year' &&
        (partsOfYear(copy, copies).findLast(goesOn) ?? copy) !== copy
      )
        continue;
      // A year that is gone is not followed by another.
      const like = event.type === 'open-year' ? 'receive-issues' : event.type;
      if (like === 'share-price' || rules.eventsIn(state).includes(like))
        chosen.push({ place: { record, copy: at } });
      else if (!passed.get(state)?.push(copy.inventoryNumber ?? '–'))
        passed.set(state, [copy.inventoryNumber ?? '–']);
    }
    return chosen.length > length;
  });
  for (const [state, numbers] of passed) {
    const some = someOf(numbers, String, ', ', locale);
    file.say(
      'warning',
      'passed-over',
      file.words.passedOver(numbers.length, stateName(state, locale), some),
    );
  }
  return chosen;
}

/** Sends one event to every chosen copy, as one change. Choosing no copy is an error. */
export async function applyToMany(
  passes: Passes,
  typed: TypedEvent,
  { list, numbers, ...wanted }: Choice,
  options: FileOptions = {},
): Promise<EventsOutcome> {
  const file = new FileChange(passes, options);
  const isWanted = createWanted(wanted, file.locale);
  const names = numbers?.map((number) => ({ number, record: undefined, line: undefined }));
  const chosen = await (list !== undefined
    ? byList(file, typed, list)
    : names
      ? byNumbers(file, typed, names)
      : bySelection(file, typed, wanted));
  // A copy that was scanned twice gets the event once.
  const seen = new Set<object>();
  for (const { place, line } of chosen) {
    const copy = file.copyAt(place);
    if (!copy || seen.has(copy) || !isWanted(copy, file.rules.stateOf(copy))) continue;
    seen.add(copy);
    file.send(place, typed, line);
  }
  if (seen.size === 0 && !file.isRefused)
    file.say('error', 'empty-selection', file.words.nothingChosen);
  return file.finish();
}
