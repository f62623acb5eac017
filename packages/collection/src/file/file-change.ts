import type { Copy, CopyState, EventType } from '@signatura/holdings';
import { ChangeRules } from '@signatura/holdings/internal';
import {
  createRecord,
  type DataField,
  type Finding,
  type Locale,
  type MarcRecord,
} from '@signatura/records';
import { recordName } from '@signatura/records/internal';
import { planChange } from '../change/plan.ts';
import { subfieldChanges } from '../change/subfield-changes.ts';
import type {
  ChangeEffect,
  ChangeStep,
  CopyName,
  CopyPlace,
  SubfieldChange,
} from '../change/types.ts';
import { LineError } from '../events/line-error.ts';
import type { TypedEvent } from '../events/order.ts';
import { BLANK } from '../events/values.ts';
import { type EventMessages, MESSAGES } from '../messages/index.ts';
import { someOf } from '../numbers/findings.ts';
import type { ScanOptions } from '../numbers/reading.ts';
import { Store } from '../open/store.ts';
import type { CollectionOptions } from '../open/types.ts';
import { Excerpt, type Passes } from './excerpt.ts';

export type FileOptions = CollectionOptions & ScanOptions;

export interface AppliedEvent {
  readonly line: number | undefined;
  readonly record: string;
  readonly inventoryNumber: string | undefined;
  readonly event: EventType | 'share-price' | 'open-year';
  readonly from: CopyState;
  readonly to: CopyState;
  readonly patches: readonly object[];
  readonly subfields: readonly SubfieldChange[];
}

export interface EventsOutcome {
  readonly applied: readonly AppliedEvent[];
  /** The events that were accepted, yet changed nothing. */
  readonly unchanged: readonly AppliedEvent[];
  /** With any of these, nothing may be stored. */
  readonly refusals: readonly Finding[];
  readonly warnings: readonly Finding[];
  /** The records that differ, as they were and as they are to be, by their index in the file. */
  readonly changed: ReadonlyMap<number, readonly [before: MarcRecord, after: MarcRecord]>;
  /** Takes each record of the file again, and gives it as it is to be written. */
  revise(record: MarcRecord, index: number): MarcRecord;
}

interface Sent extends TypedEvent {
  readonly copy: CopyName;
  readonly line: number | undefined;
}

/**
 * One change to a file that need not fit in memory. The collection's rules judge it on an excerpt
 * that has every record which they could look at.
 */
export class FileChange {
  readonly excerpt: Excerpt;
  readonly locale: Locale;
  readonly words: EventMessages;
  readonly rules: ChangeRules;
  readonly #sent: Sent[] = [];
  readonly #findings: (Finding & { line?: number })[] = [];

  constructor(
    passes: Passes,
    readonly options: FileOptions,
  ) {
    this.excerpt = new Excerpt(passes);
    this.locale = options.locale ?? 'en';
    this.words = MESSAGES[this.locale].events;
    this.rules = new ChangeRules(options);
  }

  get isRefused(): boolean {
    return this.#findings.some(({ severity }) => severity === 'error');
  }

  report(finding: Finding, line?: number): void {
    const { message } = finding;
    this.#findings.push(
      line === undefined
        ? { ...finding, message: message.charAt(0).toUpperCase() + message.slice(1) }
        : { ...finding, line, message: this.words.line(line, message) },
    );
  }

  say(severity: Finding['severity'], rule: string, message: string, line?: number): void {
    this.report({ record: '', path: '', rule, severity, message }, line);
  }

  /** The result of a step, or nothing if it finds fault with its line. */
  attempt<T>(line: number | undefined, step: () => T): T[] {
    try {
      return [step()];
    } catch (error) {
      if (!(error instanceof LineError)) throw error;
      this.say('error', 'invalid-event', error.message, line);
      return [];
    }
  }

  recordNames(places: readonly CopyPlace[]): string {
    const nameOf = ({ record }: CopyPlace): string => {
      const found = this.excerpt.recordAt(record);
      return found ? recordName(found) : '?';
    };
    return someOf(places, nameOf, ', ', this.locale);
  }

  copyAt({ record, copy }: CopyPlace): Copy | undefined {
    return this.excerpt.copiesOf(record)[copy];
  }

  /** A place is in the file, and its record must be in the excerpt. */
  send(copy: CopyName, { event, change }: TypedEvent, line?: number): void {
    this.#sent.push({ copy, event, change, line });
  }

  async finish(): Promise<EventsOutcome> {
    const sent = this.#sent;
    const hasAct = sent.some(({ event }) => 'act' in event);
    if (sent.length > 0)
      await this.excerpt.takeTied(this.#fieldsAtStake(), hasAct ? this.options : undefined);
    const { records } = this.excerpt;
    const store = new Store();
    for (const [at, [, record]] of records.entries()) store.put(at, record);
    const inStore = new Map(records.map(([index], at) => [index, at]));
    const steps = sent.map(
      ({ event, copy }): ChangeStep => ({
        ...event,
        copy: typeof copy === 'string' ? copy : { ...copy, record: inStore.get(copy.record) ?? -1 },
      }),
    );
    const { result, revision } = planChange(store, this.rules, steps, this.locale);
    for (const { step, ...finding } of result.findings) this.report(finding, sent[step]?.line);
    const events = result.effects.flatMap((effect) => appliedOf(effect, sent[effect.step]));
    const changed = new Map<number, readonly [MarcRecord, MarcRecord]>();
    for (const [at, [index, before]] of records.entries()) {
      const after = revision.get(at);
      if (after) changed.set(index, [before, after]);
    }
    const findings = this.#findings.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
    return {
      applied: events.filter(({ patches }) => patches.length > 0),
      unchanged: events.filter(({ patches }) => patches.length === 0),
      refusals: findings.filter(({ severity }) => severity === 'error'),
      warnings: findings.filter(({ severity }) => severity === 'warning'),
      changed,
      revise(record: MarcRecord, index: number): MarcRecord {
        const [before, after] = changed.get(index) ?? [];
        return before && after ? withChanges(record, before, after) : record;
      },
    };
  }

  /** Every form that the copies' fields take on the way. */
  #fieldsAtStake(): DataField[] {
    const finder = this.excerpt.finder();
    const latest = new Map<Copy | undefined, DataField>();
    return this.#sent.flatMap(({ copy: name, event, change }) => {
      const [place] = typeof name === 'string' ? finder.findInventoryFirst(name, true) : [name];
      const copy = place && this.copyAt(place);
      const field = (copy && (latest.get(copy) ?? copy.field)) ?? BLANK;
      const next = change(field);
      latest.set(copy, next);
      const loanNumbers = ('loanNumbers' in event && event.loanNumbers) || [];
      return [
        field,
        next,
        { ...BLANK, subfields: loanNumbers.map((value) => ({ code: '9', value })) },
      ];
    });
  }
}

function appliedOf(effect: ChangeEffect, sent: Sent | undefined): AppliedEvent | [] {
  const { type: event, record, copy, from, to, patches = [], subfields } = effect;
  if (!from || !to || event === 'add-copy' || event === 'add-record' || event === 'set-fields')
    return [];
  const isNew = copy && sent?.event.type === 'open-year';
  return {
    line: sent?.line,
    record,
    inventoryNumber: copy?.inventoryNumber,
    event: isNew ? 'open-year' : event,
    from,
    to,
    patches,
    subfields: isNew ? subfieldChanges([], [copy.field]) : subfields,
  };
}

/** Only the changed copies are put into the record as it is read now, so the rest keeps its bytes. */
function withChanges(record: MarcRecord, before: MarcRecord, after: MarcRecord): MarcRecord {
  const asRead = new Map(before.fields.map((field, at) => [field, record.fields[at]]));
  const fields = after.fields.map((field) => asRead.get(field) ?? field);
  return createRecord(fields, record);
}
