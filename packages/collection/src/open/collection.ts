import { createCopyIndex, decideLoan, type LoanDecision } from '@signatura/holdings';
import { ChangeRules, type Readiness } from '@signatura/holdings/internal';
import type { Finding, MarcRecord } from '@signatura/records';
import {
  atPosition,
  concat,
  createRecordWriter,
  expectLocale,
  sourceOf,
} from '@signatura/records/internal';
import { freeze } from 'immer';
import type { Plan } from '../change/journal.ts';
import { Planner, planChange } from '../change/plan.ts';
import type { ChangeResult, ChangeStep, CopyPlace } from '../change/types.ts';
import type { CheckOptions, LazyFinding } from '../check/check.ts';
import { MESSAGES } from '../messages/index.ts';
import { createWanted, expectConditions } from '../select/wanted.ts';
import { pieceOf } from '../serials/piece-of.ts';
import { refreshSteps } from '../summaries/offer.ts';
import { Summarizer } from '../summaries/summarizer.ts';
import { History } from './history.ts';
import { Ledger } from './ledger.ts';
import { type Neighbourhood, neighbourhoodOf } from './neighbourhood.ts';
import { placesOf, type Revision, Store } from './store.ts';
import type {
  Collection,
  CollectionCopy,
  CollectionOptions,
  SaveOptions,
  Wanted,
} from './types.ts';

/** A finding with its place. `copy` is absent if it is about the record. */
export interface PlacedFinding {
  readonly finding: LazyFinding;
  readonly record: number;
  readonly copy: number | undefined;
}

/** A change that has been tried, and can be made without being tried again. */
export interface Rehearsal {
  readonly result: ChangeResult;
  /** If the collection has changed meanwhile, it tries the change anew. */
  apply(): ChangeResult;
}

/** The copy is the collection's own, so a caller who wrote to it would go round the rules. */
function guarded(found: CollectionCopy): CollectionCopy {
  freeze(found.copy, true);
  return found;
}

/** A collection is filled with `add`, and is ready after `finish`. `openCollection` does both. */
export class OpenCollection implements Collection {
  source: Collection['source'] = { format: undefined, encoding: undefined, findings: [] };
  readonly #store = new Store();
  readonly #history = new History(this.#store.records);
  #options: CollectionOptions;
  #rules: ChangeRules;
  #ledger: Ledger;
  #findings: readonly Finding[] | undefined;
  #records: readonly MarcRecord[] | undefined;

  /** `listed` are the rules whose findings are kept, where they differ from those that guard. */
  constructor(options: CollectionOptions, listed: CheckOptions = options) {
    expectLocale(options);
    this.#options = options;
    this.#rules = new ChangeRules(options);
    this.#ledger = new Ledger(listed);
  }

  add(given: MarcRecord): void {
    if (typeof given?.dataFields !== 'function') {
      throw new TypeError(
        'openCollection takes records or a whole file. Pass a stream of bytes to readRecords first.',
      );
    }
    const { records } = this.#store;
    // Findings are kept by position, which records from several sources may repeat.
    const record = atPosition(given, Math.max(given.position, (records.at(-1)?.position ?? 0) + 1));
    this.#store.put(records.length, record);
    this.#ledger.add(record);
  }

  finish(): void {
    this.#ledger.finish();
  }

  /** Goes on under other options, with its history. `pause` lets other work run between records. */
  async configure(
    options: CollectionOptions,
    listed: CheckOptions = options,
    pause?: (done: number) => Promise<void> | undefined,
  ): Promise<void> {
    const [rules, ledger, records] = [new ChangeRules(options), new Ledger(listed), this.records];
    for (const [done, record] of records.entries()) {
      ledger.add(record);
      const paused = pause?.(done);
      if (paused) await paused;
    }
    if (records !== this.records) return this.configure(options, listed, pause);
    ledger.finish();
    [this.#options, this.#rules, this.#ledger, this.#findings] = [
      options,
      rules,
      ledger,
      undefined,
    ];
  }

  get options(): CollectionOptions {
    return this.#options;
  }

  get records(): readonly MarcRecord[] {
    this.#records ??= [...this.#store.records];
    return this.#records;
  }

  get findings(): readonly Finding[] {
    this.#findings ??= this.#store.records.flatMap((record) =>
      this.#ledger.findingsOf(record).map((finding) => finding.whole()),
    );
    return this.#findings;
  }

  get readiness(): readonly Readiness[] {
    return this.#ledger.readiness;
  }

  get canUndo(): boolean {
    return this.#history.canUndo;
  }

  get canRedo(): boolean {
    return this.#history.canRedo;
  }

  /** The findings of one record, not yet put into words. */
  placedFindings(record: number): PlacedFinding[] {
    const stored = this.#store.records[record];
    const findings = stored ? this.#ledger.findingsOf(stored) : [];
    if (findings.length === 0) return [];
    const byTag: Record<string, number[]> = { 996: [], 997: [] };
    for (const [at, { tag }] of this.#store.copiesOf(record).entries()) byTag[tag]?.push(at);
    return findings.map((finding) => {
      const copy = byTag[finding.path.slice(0, 3)]?.[(finding.occurrence ?? 0) - 1];
      return { finding, record, copy };
    });
  }

  copiesOf(record: number): CollectionCopy[] {
    return this.#store.copiesOf(record).map((_, copy) => this.#at({ record, copy }));
  }

  get(place: CopyPlace): CollectionCopy {
    return guarded(this.#at(place));
  }

  #at(place: CopyPlace): CollectionCopy {
    const record = this.#store.records[place?.record];
    const copy = record && this.#store.copiesOf(place.record)[place.copy];
    if (!copy)
      throw new RangeError(
        `No copy is in the place ${JSON.stringify(place)}. Pass the place that find() gives.`,
      );
    return { place, copy, record, state: this.#rules.stateOf(copy) };
  }

  find(number: string): CollectionCopy[] {
    if (typeof number !== 'string') {
      throw new TypeError('find takes the number as a string, so that it keeps its leading zeros.');
    }
    return placesOf(this.#store, number, 'find').map((place) => {
      const found = this.get(place);
      const issue = pieceOf(found.copy, number)?.issue;
      return issue === undefined ? found : { ...found, issue };
    });
  }

  select(selection: Wanted = {}): CollectionCopy[] {
    expectConditions(selection);
    const isWanted = createWanted(selection, this.#options.locale);
    return this.#store.records.flatMap((_, record) =>
      this.copiesOf(record)
        .filter(({ copy, state }) => isWanted(copy, state))
        .map(guarded),
    );
  }

  findingsOf(place: CopyPlace): Finding[] {
    this.get(place);
    return this.placedFindings(place.record).flatMap(({ finding, copy }) =>
      copy === place.copy ? finding.whole() : [],
    );
  }

  decideLoan(place: CopyPlace, issue?: string): LoanDecision {
    const { copy, record } = this.get(place);
    const { before } = neighbourhoodOf(this.#store, new Map([[place.record, record]]));
    // Its own record comes first, since an index knows a copy by its content.
    return decideLoan(copy, {
      ...this.#options,
      issue,
      index: createCopyIndex([record, ...before]),
    });
  }

  preview(change: readonly ChangeStep[]): ChangeResult {
    return this.#verdict(planChange(this.#store, this.#rules, change, this.#options.locale));
  }

  apply(change: readonly ChangeStep[]): ChangeResult {
    const plan = planChange(this.#store, this.#rules, change, this.#options.locale);
    this.#make(plan);
    return this.#verdict(plan);
  }

  /** A preview of a long change. `pause` lets other work run between steps, or throws to stop. */
  async rehearse(
    change: readonly ChangeStep[],
    pause: (done: number) => Promise<void> | undefined,
  ): Promise<Rehearsal> {
    const [records, rules] = [this.records, this.#rules];
    const isCurrent = (): boolean => records === this.#records && rules === this.#rules;
    const planner = new Planner(this.#store, rules, this.#options.locale ?? 'en');
    for (const [done, step] of change.entries()) {
      planner.try(step);
      const paused = pause(done + 1);
      if (paused) await paused;
      if (!isCurrent()) return this.rehearse(change, pause);
    }
    const plan = planner.finish();
    const result = this.#verdict(plan);
    const apply = (): ChangeResult => {
      if (!isCurrent()) return this.apply(change);
      this.#make(plan);
      return result;
    };
    return { result, apply };
  }

  undo(): number[] {
    return this.#revise(this.#history.undo());
  }

  redo(): number[] {
    return this.#revise(this.#history.redo());
  }

  toBytes({ format, acceptLoss }: SaveOptions = {}): Uint8Array {
    const { locale = 'en' } = this.#options;
    const lost = this.source.findings.find(({ severity }) => severity === 'error');
    if (lost && !acceptLoss)
      throw new RangeError(MESSAGES[locale].change.wouldLose(lost.message), { cause: lost });
    const { records } = this.#store;
    const own = this.source.format ?? (records[0] && sourceOf(records[0])?.file.format);
    const writer = createRecordWriter(format ?? own ?? 'iso2709', {
      keepBytes: true,
      locale,
      onFinding(finding: Finding): void {
        if (finding.severity === 'error') throw new RangeError(finding.message, { cause: finding });
      },
    });
    return concat([
      writer.start(),
      ...records.flatMap((record) => writer.write(record) ?? []),
      writer.end(),
    ]);
  }

  #make({ result, revision, neighbourhood }: Plan): void {
    if (result.records.length === 0) return;
    this.#history.add(revision);
    this.#revise(revision, neighbourhood);
  }

  #verdict({ result, revision }: Plan): ChangeResult {
    const summarizer = new Summarizer({ ...this.#options, date: undefined });
    return { ...result, refreshSummaries: refreshSteps(result, revision, summarizer) };
  }

  #revise(
    revision: Revision,
    neighbourhood: Neighbourhood = neighbourhoodOf(this.#store, revision),
  ): number[] {
    this.#ledger.revise(this.#store, revision, neighbourhood);
    for (const [index, record] of revision) this.#store.put(index, record);
    [this.#findings, this.#records] = [undefined, undefined];
    return [...revision.keys()];
  }
}
