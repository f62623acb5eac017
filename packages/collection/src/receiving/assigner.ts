import {
  type CallNumber,
  type CodeOptions,
  type Copy,
  parseHolding,
  readCopies,
  writeHolding,
} from '@signatura/holdings';
import {
  type CodeBook,
  createCodeBook,
  DuplicateMarks,
  setPath,
  shelfKey,
  stateIn,
  volumeKey,
} from '@signatura/holdings/internal';
import type { DataField, Finding, MarcRecord } from '@signatura/records';
import { recordName } from '@signatura/records/internal';
import { indicatorScripts } from '@signatura/scripts/internal';
import {
  type Doubt,
  Renderer,
  Suggester,
  type SuggesterOptions,
  storedIn,
  undecided,
} from '@signatura/shelfmark/internal';
import { MESSAGES, type Messages } from '../messages/index.ts';
import { InventoryNumbers, yearsNamedBy } from './inventory-numbers.ts';
import { isComplete, Models, partOf, placeOf } from './model.ts';
import { SameVolumes, yearOf } from './same-volume.ts';
import { ShelfMates } from './shelf-mates.ts';

export interface AssignOptions extends SuggesterOptions, CodeOptions {}

/** A new copy with all that could be given to it, and a warning for each thing that could not. */
export interface Assignment {
  readonly field: DataField;
  readonly findings: readonly Finding[];
}

/** A new copy on its way through the steps. */
interface Arrival {
  copy: Copy;
  readonly doubts: Doubt[];
}

function asCopy(field: DataField): Copy {
  const holding = parseHolding(field);
  if (holding.tag === '998') throw new TypeError('Only a 996 or a 997 can be given its numbers.');
  return holding;
}

function amend(arrival: Arrival, values: Partial<Copy>, indicator2?: string): void {
  const field = writeHolding({ ...arrival.copy, ...values });
  arrival.copy = asCopy(indicator2 ? { ...field, indicator2 } : field);
}

function indicatorOf({ field }: Copy): number | undefined {
  return indicatorScripts(field.indicator2) && Number(field.indicator2);
}

/** A call number that was kept whole, as text, has no elements to add to. */
function isText({ field }: Copy): boolean {
  return storedIn(field).strays !== undefined;
}

/**
 * Gives new copies what they lack: an inventory number, a call number and a duplicate mark. It
 * remembers what it gave out. It changes no record: the caller accessions the fields it returns.
 */
export class Assigner {
  readonly #numbers: InventoryNumbers;
  readonly #suggester: Suggester;
  readonly #renderer: Renderer;
  readonly #marks: DuplicateMarks;
  readonly #codes: CodeBook;
  readonly #words: Messages['receiving'];
  readonly #given = new Set<string>();

  /** `records` are the stock and the new records too, so that no number of theirs is given out. */
  constructor(
    records: Iterable<MarcRecord>,
    readonly options: AssignOptions = {},
  ) {
    this.#numbers = new InventoryNumbers(options.receiving?.inventoryPrefix);
    this.#suggester = new Suggester(options, true);
    this.#renderer = new Renderer(options);
    this.#marks = new DuplicateMarks(options);
    this.#codes = createCodeBook(options);
    this.#words = MESSAGES[options.locale ?? 'en'].receiving;
    for (const record of records) {
      for (const copy of readCopies(record)) {
        this.#suggester.learn(copy);
        if (copy.inventoryNumber) this.#numbers.add(copy.inventoryNumber);
      }
    }
  }

  /** The field with an inventory number: its own, or else the next. */
  number(field: DataField): DataField {
    const own = asCopy(field).inventoryNumber;
    if (own) {
      this.#numbers.add(own);
      return field;
    }
    const number = this.#numbers.take();
    this.#given.add(number);
    return setPath(field, 'f', [number]);
  }

  /** Completes the new copies of one title, in their order. They may be in `record` already. */
  assign(record: MarcRecord, fields: readonly DataField[]): Assignment[] {
    const isNew = new Set(fields);
    const old = record
      .dataFields('996', '997')
      .filter((field) => !isNew.has(field))
      .map(asCopy);
    // Numbers that the copies bring come first, so that none of them is given to another.
    for (const { inventoryNumber, callNumber = {} } of fields.map(asCopy)) {
      if (inventoryNumber) this.#numbers.add(inventoryNumber);
      this.#suggester.take(callNumber);
    }
    const arrivals = fields.map(
      (field): Arrival => ({ copy: asCopy(this.number(field)), doubts: [] }),
    );
    this.#shelve(record, old, arrivals);
    this.#mark(record, old, arrivals);
    this.#identify(old, arrivals);
    return arrivals.map((arrival) => this.#result(record, arrival));
  }

  #shelve(record: MarcRecord, old: readonly Copy[], arrivals: readonly Arrival[]): void {
    const [held, gone] = [new Models(), new Models()];
    for (const copy of old) (stateIn(this.#codes, copy) === 'written-off' ? gone : held).add(copy);
    const isPlaced = ({ copy }: Arrival): boolean => isComplete(copy.callNumber) || isText(copy);
    // A copy that brings its call number is an example to the others, wherever it stands in the list.
    const unplaced = arrivals.filter((arrival) => !isPlaced(arrival));
    for (const arrival of arrivals.filter(isPlaced)) {
      this.#addIndicator(record, arrival, held.beside(arrival.copy));
      held.add(arrival.copy);
    }
    for (const arrival of unplaced) {
      const atHand = held.fitting(arrival.copy);
      const [models, other] = atHand.length > 0 ? atHand : gone.fitting(arrival.copy);
      if (models) this.#follow(record, arrival, models, other !== undefined);
      else {
        this.#suggest(record, arrival);
        held.add(arrival.copy);
      }
    }
  }

  #addIndicator(record: MarcRecord, arrival: Arrival, model: Copy | undefined): void {
    const { copy } = arrival;
    if (indicatorOf(copy) || isText(copy)) return;
    const followed = model && indicatorOf(model);
    const { indicator, doubts } = followed
      ? { indicator: followed, doubts: [] }
      : this.#suggester.indicatorFor(record, copy.callNumber ?? {});
    arrival.doubts.push(...doubts);
    amend(arrival, {}, String(indicator));
  }

  #follow(record: MarcRecord, arrival: Arrival, models: readonly Copy[], hasChoice: boolean): void {
    const [model] = models;
    if (!model) return;
    const part = partOf(arrival.copy, models);
    if (!part) arrival.doubts.push({ path: 'd\\x', text: this.#words.whichVolume });
    const callNumber = { ...placeOf(model.callNumber), ...part, ...arrival.copy.callNumber };
    amend(arrival, { callNumber });
    this.#addIndicator(record, arrival, model);
    if (!hasChoice) return;
    const { display } = this.#renderer.field(arrival.copy.field, record);
    arrival.doubts.push({ path: 'd', text: this.#words.severalPlaces(display) });
  }

  #suggest(record: MarcRecord, arrival: Arrival): void {
    const { callNumber: given = {}, year } = arrival.copy;
    const { callNumber, indicator, doubts } = this.#suggester.suggest(
      record,
      given,
      indicatorOf(arrival.copy),
    );
    this.#suggester.take(callNumber);
    arrival.doubts.push(...doubts);
    // The years of a serial share its running number, as in `2771\2006`.
    const needsYear = year && !year.includes('\\') && callNumber.runningNumber && !given.volume;
    const part: CallNumber = needsYear ? { numbering: year } : {};
    amend(arrival, { callNumber: { ...part, ...callNumber } }, String(indicator));
  }

  #mark(record: MarcRecord, old: readonly Copy[], arrivals: readonly Arrival[]): void {
    const language = this.#renderer.languageOf(record);
    const shelves = new Map<string, ShelfMates>();
    const same = new SameVolumes();
    const matesOf = (copy: Copy): ShelfMates => {
      const key = shelfKey(same.alike(copy));
      const mates = shelves.get(key) ?? new ShelfMates(this.#marks, language);
      shelves.set(key, mates);
      return mates;
    };
    for (const copy of old) matesOf(copy).add(copy, false);
    for (const { copy } of arrivals) matesOf(copy).add(copy, true);
    for (const arrival of arrivals) {
      const { callNumber } = arrival.copy;
      if (!callNumber || callNumber.duplicate || isText(arrival.copy)) continue;
      const duplicate = matesOf(arrival.copy).take();
      if (duplicate) amend(arrival, { callNumber: { ...callNumber, duplicate } });
    }
  }

  /** Note (2) of the manual: subfield c tells apart the copies of one volume of a serial. */
  #identify(old: readonly Copy[], arrivals: readonly Arrival[]): void {
    const same = new SameVolumes();
    const keyOf = (copy: Copy): string => volumeKey(same.alike(copy));
    const volumes = new Map<string, { count: number; highest: number }>();
    for (const [at, copy] of [...old, ...arrivals.map((arrival) => arrival.copy)].entries()) {
      if (copy.tag !== '997') continue;
      const key = keyOf(copy);
      const { count = 0, highest = 0 } = volumes.get(key) ?? {};
      const own = Number(copy.copyId) || (at < old.length ? 1 : 0);
      volumes.set(key, { count: count + 1, highest: Math.max(highest, own) });
    }
    const lackingId = new Set(old.filter(({ tag, copyId }) => tag === '997' && !copyId).map(keyOf));
    for (const arrival of arrivals.filter(({ copy }) => copy.tag === '997' && !copy.copyId)) {
      const key = keyOf(arrival.copy);
      const volume = volumes.get(key);
      if (volume && volume.count > 1) amend(arrival, { copyId: String(++volume.highest) });
      if (lackingId.delete(key)) arrival.doubts.push({ path: 'c', text: this.#words.firstLacksId });
    }
    // Where a year has several copies, a half that only one of them has is part of the first.
    const all = [...old, ...arrivals.map(({ copy }) => copy)];
    const told = new Set(all.filter(({ tag, copyId }) => tag === '997' && copyId).map(yearOf));
    for (const arrival of arrivals) {
      const { tag, copyId } = arrival.copy;
      if (tag === '997' && !copyId && told.has(yearOf(arrival.copy)))
        amend(arrival, { copyId: '1' });
    }
  }

  #result(record: MarcRecord, { copy, doubts }: Arrival): Assignment {
    const { tag, field, inventoryNumber = '', accessionDate } = copy;
    const years = this.#given.has(inventoryNumber) ? yearsNamedBy(inventoryNumber) : [];
    const year = accessionDate?.slice(0, 4) ?? String(new Date().getFullYear());
    if (years.length > 0 && !years.includes(year))
      doubts.push({ path: 'f', text: this.#words.oldYear(years.join(', ')) });
    const place = { record: recordName(record), tag, inventoryNumber };
    return { field, findings: doubts.map((doubt) => undecided(doubt, place, this.options.locale)) };
  }
}
