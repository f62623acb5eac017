import type { Records } from '@signatura/collection';
import {
  createSelector,
  eachRecord,
  listFindings,
  NumberFinder,
  type NumberList,
  readNumberList,
  someOf,
} from '@signatura/collection/internal';
import { type Copy, readCopies } from '@signatura/holdings';
import {
  createCodeBook,
  loanNumbersOf,
  placeInWords,
  readLoanNumbers,
  stateIn,
} from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import type { LabelSet } from './label.ts';
import { type CopyInRecord, LabelMaker, placeOf } from './maker.ts';
import { type LabelOptions, withSection } from './options.ts';
import type { Problem } from './problem.ts';

/** Tells whether a copy is to be labelled, and reports one that the user may have expected. */
type Filter = (item: CopyInRecord) => boolean;

function createFilter(maker: LabelMaker): Filter {
  const { options } = maker;
  const select = createSelector(options);
  const codes = createCodeBook(options);
  function reasonAgainst({ copy }: CopyInRecord): Problem['rule'] | undefined {
    if (options.numbers !== undefined) return undefined;
    const state = stateIn(codes, copy);
    if (state === 'written-off' && !options.writtenOff) return 'label-written-off';
    const awaited = state === 'ordered' || state === 'desideratum';
    return awaited && copy.inventoryNumber === undefined ? 'label-not-received' : undefined;
  }
  return (item) => {
    const selected = select(item.copy);
    if (selected === 'no') return false;
    const rule = selected === 'unknown' ? 'label-not-selectable' : reasonAgainst(item);
    if (rule) maker.report({ rule }, placeOf(item), selected === 'unknown' ? '' : 'q');
    return rule === undefined;
  };
}

const MANY_COPIES = 10;

/** Lighter than a parsed copy: the whole file is held until the list has been matched. */
interface Position {
  readonly record: MarcRecord;
  readonly index: number;
}

/** Keeps the copies of records that have many, which would else be read anew for each of them. */
function createCopyReader(): (position: Position) => CopyInRecord {
  const kept = new Map<MarcRecord, readonly Copy[]>();
  return ({ record, index }) => {
    const copies = kept.get(record) ?? readCopies(record);
    if (copies.length > MANY_COPIES) kept.set(record, copies);
    return { copy: copies[index] as Copy, record };
  };
}

async function addListed(
  maker: LabelMaker,
  records: Records,
  list: NumberList,
  wanted: Filter,
): Promise<void> {
  const { locale = 'en' } = maker.options;
  const finder = new NumberFinder<Position>();
  await eachRecord(records, (record) => {
    for (const [index, copy] of readCopies(record).entries()) finder.add(copy, { record, index });
  });
  // Stored numbers that are given one by one were not scanned.
  const areStored = Array.isArray(list) && list.every((number) => finder.hasExactly(number));
  const read = readNumberList(
    list,
    finder,
    areStored ? { ...maker.options, barcodeCheckDigit: 'none' } : maker.options,
  );
  const { listed, verdict } = read;
  maker.note(listFindings(read, finder, 'list', locale));
  if (verdict.doubt?.isGrave) return;
  const copyAt = createCopyReader();
  const reported = new Set<string>();
  if (listed.length === 0) maker.report({ rule: 'label-empty-list' });
  const listedAs = new Map<Position, Set<string>>();
  for (const item of listed) {
    const { number: value, unread } = item;
    // Numbers that are given one by one have no lines, and no spreadsheet has eaten their zeros.
    const { line, matches } =
      typeof list === 'string' ||
      item.failsCheck ||
      (verdict.reading.check && item.matches.length > 1)
        ? item
        : { line: undefined, matches: finder.findInventoryFirst(value, true) };
    if (unread)
      maker.report({ rule: 'label-unread-number', value, line, others: unread.join(', ') });
    const [match] = matches;
    if (!match) maker.report({ rule: 'label-unknown-number', value, line });
    else if (matches.length > 1) {
      if (reported.has(value)) continue;
      reported.add(value);
      const nameOf = (other: Position): string => placeInWords(placeOf(copyAt(other)), locale);
      const others = someOf(matches, nameOf, '; ', locale);
      maker.report({ rule: 'label-ambiguous-number', value, line, others });
    } else listedAs.set(match, (listedAs.get(match) ?? new Set<string>()).add(value));
  }
  for (const [position, numbers] of listedAs) {
    const item = copyAt(position);
    if (wanted(item)) maker.add(item, loanNumbersMeant(item, [...numbers]));
  }
}

/** A loan number stands for its own issue, and an inventory number for all of the volume. */
function loanNumbersMeant({ copy }: CopyInRecord, listed: readonly string[]): string[] {
  const { inventoryNumber } = copy;
  const loanNumbers = loanNumbersOf(copy);
  const finder = new NumberFinder<readonly string[]>();
  finder.add({ inventoryNumber }, loanNumbers);
  for (const { loanNumber, stored } of readLoanNumbers(copy))
    finder.add({ loanNumbers: [loanNumber, stored] }, [loanNumber]);
  return listed.flatMap((number) => finder.find(number, true).flat());
}

/**
 * Returns a label for each chosen copy, laid out and ready for `writeLabels`. A copy that cannot
 * have one is named in the findings. Options that cannot work throw a `RangeError`.
 *
 * @example
 * const { labels } = await buildLabels(readRecords('996 #1 $d f2\\n5 $f 101'));
 * labels[0]?.callNumber; // => 'II 5'
 * labels[0]?.barcode; // => '101'
 */
export async function buildLabels(records: Records, given: LabelOptions = {}): Promise<LabelSet> {
  const options = withSection(given);
  const { numbers } = options;
  const order = options.order ?? (numbers === undefined ? 'inventory' : 'listed');
  const maker = await LabelMaker.open({ ...options, order });
  const wanted = createFilter(maker);
  if (numbers !== undefined) await addListed(maker, records, numbers, wanted);
  else {
    await eachRecord(records, (record) => {
      for (const copy of readCopies(record)) {
        if (wanted({ copy, record })) maker.add({ copy, record });
      }
    });
  }
  return maker.finish();
}
