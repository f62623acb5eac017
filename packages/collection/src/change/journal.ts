import type { Copy, LibraryFunction } from '@signatura/holdings';
import type { ChangeRules, CopyChange } from '@signatura/holdings/internal';
import type { Finding, MarcRecord } from '@signatura/records';
import { type Neighbourhood, neighbourhoodOf } from '../open/neighbourhood.ts';
import type { Store } from '../open/store.ts';
import type { Draft } from './draft.ts';
import { subfieldChanges } from './subfield-changes.ts';
import type { ChangeEffect, ChangeResult, CopyPlace, StepFinding } from './types.ts';

/** A change that has been tried, with all that is needed to make it. */
export interface Plan {
  readonly result: Omit<ChangeResult, 'refreshSummaries'>;
  readonly revision: ReadonlyMap<number, MarcRecord>;
  readonly neighbourhood: Neighbourhood;
}

/** A copy that the change has reached. */
interface Touched {
  readonly place: CopyPlace;
  readonly needs: LibraryFunction[];
  /** The last step that changed it, which answers for its findings. */
  step: number;
  readonly asIs: boolean;
}

/** Keeps what each step did and was told, and at the end has the copies that they reached judged together. */
export class Journal {
  readonly #effects: ChangeEffect[] = [];
  readonly #findings: StepFinding[] = [];
  readonly #touched = new Map<string, Touched>();
  #step = 0;

  constructor(
    private readonly store: Store,
    private readonly draft: Draft,
    private readonly rules: ChangeRules,
  ) {}

  nextStep(): void {
    this.#step++;
  }

  close(): Plan {
    const revision = this.draft.revision();
    const neighbourhood = neighbourhoodOf(this.store, revision);
    this.#judgeWhole(revision, neighbourhood);
    const findings = this.#findings.sort((a, b) => a.step - b.step);
    const accepted = findings.every(({ severity }) => severity !== 'error');
    const records = accepted ? [...revision.keys()] : [];
    return {
      result: { accepted, effects: this.#effects, findings, records },
      revision,
      neighbourhood,
    };
  }

  #judgeWhole(revision: Plan['revision'], { before, after }: Neighbourhood): void {
    const judged = [...this.#touched.values()].filter(
      ({ place, asIs }) => !asIs && revision.has(place.record),
    );
    const changes = judged.map(({ place: { record, copy: at }, needs }): CopyChange => {
      const stored = this.store.copiesOf(record)[at] && this.store.records[record];
      return {
        before: stored && { record: stored, at },
        after: { record: this.draft.recordAt(record), at },
        needs,
      };
    });
    if (changes.length === 0) return;
    for (const [at, findings] of this.rules.judgeWhole(changes, before, after).entries())
      this.report(findings, judged[at]?.step);
  }

  touch(place: CopyPlace, asIs = false): Touched {
    const key = `${place.record} ${place.copy}`;
    const touched = this.#touched.get(key) ?? { place, needs: [], step: 0, asIs };
    touched.step = this.#step;
    this.#touched.set(key, touched);
    return touched;
  }

  note(
    type: ChangeEffect['type'],
    place: CopyPlace,
    copy: Copy,
    before?: Copy,
    patches?: ChangeEffect['patches'],
  ): void {
    this.#effects.push({
      step: this.#step,
      type,
      record: this.draft.nameOf(place.record),
      subfields: subfieldChanges(before ? [before.field] : [], [copy.field]),
      place,
      copy,
      ...(before && { from: this.rules.stateOf(before), patches }),
      to: this.rules.stateOf(copy),
    });
  }

  report(findings: readonly Finding[], step: number = this.#step): void {
    for (const finding of findings) this.#findings.push({ ...finding, step });
  }

  noteRecord(
    type: 'add-record' | 'set-fields',
    index: number,
    subfields: ChangeEffect['subfields'],
  ): void {
    this.#effects.push({ step: this.#step, type, record: this.draft.nameOf(index), subfields });
  }
}
