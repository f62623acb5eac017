import type { Finding, MarcRecord } from '@signatura/records';
import { ActReader, type ActSettings } from '../acts/act-reader.ts';
import { ActRegister } from '../acts/register.ts';
import { Index, type IndexedCopy } from '../copies/copy-index.ts';
import type { Copy } from '../field/holding.ts';
import { parseHolding } from '../field/parse.ts';
import type { CurrencySettings } from '../money/calendar.ts';
import { type Breach, type LibraryFunction, refusal } from '../rules/breach.ts';
import { today } from '../rules/dates.ts';
import { Inspector } from '../rules/inspector.ts';
import { Rulebook, type RuleOptions } from '../rules/rulebook.ts';
import { nextYearOf } from '../serials/next-year.ts';
import { stateIn } from '../table/code-book.ts';
import type { CopyState } from '../table/code-lists.ts';
import { CAUTIONS } from './cautions.ts';
import { acrossYears } from './closed-years.ts';
import type { CopyEvent } from './event.ts';
import type { EventType } from './event-types.ts';
import { awaitedReliers, reliersOn } from './invoice-rules.ts';
import { Lifecycle } from './lifecycle.ts';
import type { Ruling } from './referee.ts';
import { sharingEdits } from './share-price.ts';
import { STATES } from './states.ts';
import { judge } from './verdict.ts';

/** A copy by its record, and its place among that record's copies. */
export interface Located {
  readonly record: MarcRecord;
  readonly at: number;
}

/** What a whole change did to one copy. */
export interface CopyChange {
  /** Absent for a new copy. */
  readonly before: Located | undefined;
  readonly after: Located;
  /** The functions that its events needed it to be ready for. */
  readonly needs: readonly LibraryFunction[];
}

/** What one event needs to know of the file. */
interface Scene {
  /** The name of the copy's record. */
  readonly record: string;
  readonly acts?: () => ActRegister;
}

/** The records that a copy's rules could look at. */
class Surroundings {
  readonly #index = new Index();
  readonly #entries = new Map<MarcRecord, IndexedCopy[]>();

  constructor(
    private readonly rulebook: Rulebook,
    records: Iterable<MarcRecord>,
  ) {
    for (const record of records) {
      this.#index.add(record);
      this.#entries.set(record, this.#index.copiesOf(record));
    }
  }

  version({ record, at }: Located): { copy: Copy; inspector: Inspector } {
    const self = this.#entries.get(record)?.[at];
    if (!self) throw new RangeError('A changed copy is not among the records that are judged.');
    return {
      copy: self.copy,
      inspector: new Inspector(this.rulebook, { index: this.#index, self }),
    };
  }

  locate(entry: IndexedCopy): Located {
    return { record: entry.record, at: this.#entries.get(entry.record)?.indexOf(entry) ?? -1 };
  }
}

/**
 * The lifecycle for a change of many copies. The machine takes each event with its copy alone. The
 * rules that span copies wait for the end, so that two copies may swap their numbers.
 */
export class ChangeRules {
  readonly #lifecycle: Lifecycle;
  #rulebook: Rulebook;
  #scene: Scene = { record: '' };

  constructor(private readonly options: RuleOptions & CurrencySettings & ActSettings) {
    this.#rulebook = new Rulebook(options);
    this.#lifecycle = new Lifecycle(
      options,
      () => new Inspector(this.#rules(), { ...this.#scene, judgedLater: true }),
    );
  }

  stateOf(copy: Copy): CopyState {
    return stateIn(this.#rulebook.codes, copy);
  }

  eventsIn(state: CopyState): EventType[] {
    return this.#lifecycle.eventsIn(state);
  }

  /** The write-off acts that these copies name. */
  actsOf(copies: Iterable<Copy>): ActRegister {
    const register = new ActRegister(new ActReader(this.options), this.#rulebook.codes);
    for (const copy of copies) register.count(copy, 1);
    return register;
  }

  /** `warnings` are about the event itself. Those about the copy that it gives come from `judgeWhole`. */
  step(copy: Copy, event: CopyEvent, scene: Scene): Ruling & { readonly warnings: Finding[] } {
    this.#scene = scene;
    const ruling = this.#lifecycle.rule(copy, event);
    const all = (ruling.result.accepted && ruling.result.warnings) || [];
    return { ...ruling, warnings: all.filter(({ rule }) => CAUTIONS.includes(rule)) };
  }

  /** The edits that share a copy's price among the held copies of its invoice, or why there are none. */
  sharePrice(
    carrier: Located,
    records: Iterable<MarcRecord>,
  ): { edits: { copy: Located; event: CopyEvent }[]; findings: Finding[] } {
    const around = new Surroundings(this.#rules(), records);
    const { copy, inspector } = around.version(carrier);
    const isHeld = (some: Copy): boolean => STATES[this.stateOf(some)].held;
    // A copy that is gone takes no share, since its act has been signed.
    const mates = [...new Set(reliersOn(copy, inspector))].filter((mate) => isHeld(mate.copy));
    const copies = mates.map((mate) => mate.copy);
    const edits = mates.length > 0 && isHeld(copy) && sharingEdits(copy, copies, this.options);
    const said = (own: readonly Breach[]): Finding[] =>
      [...own, ...awaitedReliers(copy, inspector)].map((found) => inspector.explain(found, copy));
    if (!edits) return { edits: [], findings: said([refusal('nothing-to-share', '3')]) };
    const places = [carrier, ...mates.map((mate) => around.locate(mate))];
    return {
      edits: edits.map((edit, at) => ({
        copy: places[at] ?? carrier,
        event: { type: 'edit', edit },
      })),
      findings: said(acrossYears([copy, ...copies])),
    };
  }

  /** The volume that follows `last` among the copies of its record, or why there is none. */
  nextYear(last: Copy, copies: readonly Copy[], record: string): Copy | Finding {
    const next = nextYearOf(last, copies, this.#rulebook.codes);
    return 'field' in next ? next : new Inspector(this.#rulebook, { record }).explain(next, last);
  }

  /** For each changed copy, the errors that refuse the change and the warnings that it brings in. */
  judgeWhole(
    changes: readonly CopyChange[],
    before: Iterable<MarcRecord>,
    after: Iterable<MarcRecord>,
  ): Finding[][] {
    const rulebook = this.#rules();
    const [was, is] = [new Surroundings(rulebook, before), new Surroundings(rulebook, after)];
    return changes.map((change) => {
      const next = is.version(change.after);
      const { keeps } = STATES[this.stateOf(next.copy)];
      // A new copy has no old faults to be excused.
      const needs = keeps.filter((name) => !change.before || change.needs.includes(name));
      const old = change.before ? was.version(change.before) : blankOf(next.copy, rulebook);
      const { obstacles, doubts = [] } = judge(old, next, needs);
      // A refused copy stays as it was, so it goes by its old number.
      const named = change.before && obstacles.length > 0 ? old.copy : next.copy;
      return [...obstacles, ...doubts].map((found) => next.inspector.explain(found, named));
    });
  }

  /** A collection may stay open past midnight, and a rulebook knows only its own day. */
  #rules(): Rulebook {
    if (this.#rulebook.today !== today()) this.#rulebook = new Rulebook(this.options);
    return this.#rulebook;
  }
}

function blankOf({ field, tag }: Copy, rulebook: Rulebook): { copy: Copy; inspector: Inspector } {
  const copy = parseHolding({ ...field, tag, indicator1: ' ', indicator2: ' ', subfields: [] });
  return { copy, inspector: new Inspector(rulebook, {}) };
}
