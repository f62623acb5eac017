import { type Copy, locationOf } from '@signatura/holdings';
import {
  ActReader,
  type CodeBook,
  createCodeBook,
  readDate,
  stateIn,
} from '@signatura/holdings/internal';
import type { Locale, MarcRecord } from '@signatura/records';
import { Renderer } from '@signatura/shelfmark/internal';
import { addRemark, type BookEntry } from '../book/entry.ts';
import type { Reading } from '../book/register.ts';
import type { InventoryOptions } from '../options.ts';
import { type Account, Accounts } from './accounts.ts';
import type { Placement } from './categories.ts';
import { Deliveries } from './deliveries.ts';
import type { Moved } from './entries.ts';
import { type History, historyOf, isHeldOn, type Move } from './history.ts';
import type { Period } from './options.ts';
import { Placer } from './placer.ts';
import { WriteOffs } from './write-offs.ts';

/** Follows each copy through a period. A `Register` asks it `concerns`, and then calls `add`. */
export class Counter {
  readonly accounts: Accounts = new Accounts();
  readonly deliveries: Deliveries<Moved>;
  readonly writeOffs: WriteOffs<Moved> = new WriteOffs();
  readonly apart: Set<BookEntry> = new Set();
  readonly unplaced: Map<BookEntry, Placement> = new Map();
  /** Each stored location, as the call number of its first copy shows it. */
  readonly shownLocations: Map<string, string> = new Map();
  readonly #renderer: Renderer;
  readonly #codes: CodeBook;
  readonly #acts: ActReader;
  readonly #placer: Placer;
  /** The calendar years that the period touches. Entries are numbered within those. */
  readonly #years: Period;
  /** Of the copy in hand. Undefined if it has no number or no accession date. */
  #history: History | undefined;

  constructor(
    readonly period: Period,
    /** What the layout counts by. */
    readonly needs: readonly (keyof Placement)[],
    options: InventoryOptions,
    language: Locale,
  ) {
    this.#renderer = new Renderer(options, language === 'bg' ? 'bg' : undefined);
    this.deliveries = new Deliveries(options);
    this.#codes = createCodeBook(options);
    this.#acts = new ActReader(options);
    this.#placer = new Placer(options);
    const [first, last] = [period.since.slice(0, 4), period.until.slice(0, 4)];
    this.#years = { since: `${first}0101`, until: `${last}1231` };
  }

  /** Whether the copy was held at some time in the period, or may have been. */
  concerns(copy: Copy): boolean {
    const { since, until } = this.period;
    const state = stateIn(this.#codes, copy);
    const date = copy.accessionDate && readDate(copy.accessionDate).date;
    this.#history = undefined;
    if (!date || !copy.inventoryNumber) {
      return state !== 'ordered' && state !== 'desideratum' && !(date && date > until);
    }
    this.#history = historyOf(copy, date, state === 'written-off', this.#acts);
    const { moves } = this.#history;
    return isHeldOn(moves, since) || moves.some((move) => isIn(this.period, move));
  }

  add(reading: Reading): void {
    const { copy, entry } = reading;
    const { moves = [], remarks = [], isUndated } = this.#history ?? { isUndated: true };
    let account: Account | undefined;
    if (entry.standing !== 'not-selected') {
      // The history has its own word for that, which says what it does to the balance.
      entry.remarks &&= entry.remarks.filter(([kind]) => kind !== 'date-before-accession');
      for (const remark of remarks) addRemark(entry, remark);
      if (isUndated) this.apart.add(entry);
      else account = this.#count(reading, moves);
    }
    for (const move of moves) {
      if (!isIn(this.#years, move)) continue;
      const placement = isIn(this.period, move) ? account : undefined;
      const item = placement && { entry, placement, reason: move.act?.reason };
      if (move.kind === 'write-off') this.writeOffs.add(move, item);
      else this.deliveries.add(copy, entry, move, item);
    }
  }

  #count({ copy, record, entry }: Reading, moves: readonly Move[]): Account {
    const { since, until } = this.period;
    const account = this.accounts.of(
      locationOf(copy) ?? '',
      entry.lot,
      this.#placer.place(copy, record),
    );
    if (!this.shownLocations.has(account.location)) this.#show(account.location, copy, record);
    if (this.needs.some((key) => !account[key])) this.unplaced.set(entry, account);
    if (isHeldOn(moves, since)) account.opening.add(entry);
    if (isHeldOn(moves, until, true)) account.closing.add(entry);
    for (const move of moves) {
      if (!isIn(this.period, move)) continue;
      (move.kind === 'write-off' ? account.writtenOff : account.added).add(entry);
    }
    return account;
  }

  #show(location: string, { field }: Copy, record: MarcRecord): void {
    const alone = { ...field, subfields: [{ code: 'd', value: `l${location}` }] };
    this.shownLocations.set(location, location && this.#renderer.field(alone, record).display);
  }
}

function isIn({ since, until }: Period, { date }: Move): boolean {
  return since <= date && date <= until;
}
