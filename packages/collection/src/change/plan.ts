import { type Copy, type CopyEvent, parseHolding } from '@signatura/holdings';
import {
  type ActRegister,
  type ChangeRules,
  invoiceTies,
  same,
} from '@signatura/holdings/internal';
import type { Field, Locale } from '@signatura/records';
import { shapeFault } from '@signatura/records/internal';
import { LineError } from '../events/line-error.ts';
import { MESSAGES, type Messages } from '../messages/index.ts';
import { someOf } from '../numbers/findings.ts';
import { placesOf, type Store } from '../open/store.ts';
import { expectWholeCopy } from '../serials/piece-of.ts';
import { eventOf, expectKnownKeys } from './brought-event.ts';
import { Draft, isCopyField } from './draft.ts';
import { Journal, type Plan } from './journal.ts';
import { isStale } from './prepared.ts';
import { subfieldChanges } from './subfield-changes.ts';
import type { ChangeEffect, ChangeStep, CopyName, CopyPlace } from './types.ts';

type StepOf<Type> = Extract<ChangeStep, { type: Type }>;

/** Tries the steps of one change on a draft. Every step is tried, to report all refusals at once. */
export class Planner {
  readonly #draft: Draft;
  readonly #journal: Journal;
  readonly #words: Messages;
  #acts: ActRegister | undefined;

  constructor(
    private readonly store: Store,
    private readonly rules: ChangeRules,
    private readonly locale: Locale,
  ) {
    this.#draft = new Draft(store);
    this.#journal = new Journal(store, this.#draft, rules);
    this.#words = MESSAGES[locale];
  }

  try(step: ChangeStep): void {
    try {
      this.#take(step);
    } catch (error) {
      if (!(error instanceof LineError)) throw error;
      const message = error.message.charAt(0).toUpperCase() + error.message.slice(1);
      this.#journal.report([
        { record: '', path: '', rule: 'invalid-event', severity: 'error', message },
      ]);
    }
    this.#journal.nextStep();
  }

  finish(): Plan {
    return this.#journal.close();
  }

  #take(step: ChangeStep): void {
    if (typeof step !== 'object' || step === null) throw new LineError(this.#words.change.notAStep);
    expectKnownKeys(step, this.locale);
    if (isStale(step, this.#draft)) throw new LineError(this.#words.change.stale);
    if (step.type === 'add-record') this.#addRecord(step);
    else if (step.type === 'add-copy') this.#addCopy(step);
    else if (step.type === 'set-fields') this.#setFields(step);
    else if (step.type === 'open-year') this.#openYear(step);
    else if (step.type === 'share-price') this.#sharePrice(this.#placeOf(step.copy));
    else {
      if (step.field) this.#expectFields([step.field]);
      const place = this.#placeOf(step.copy);
      if (typeof step.copy === 'string')
        expectWholeCopy(step.type, this.#copyAt(place), step.copy, this.locale);
      this.#send(place, eventOf(step, this.locale));
    }
  }

  #placeOf(name: CopyName): CopyPlace {
    const words = this.#words.events;
    if (typeof name === 'object' && typeof name?.copy === 'number') {
      if (this.#draft.copiesOf(name.record)[name.copy])
        return { record: name.record, copy: name.copy };
      throw new LineError(words.notFound(JSON.stringify(name)));
    }
    if (typeof name !== 'string') throw new LineError(this.#words.change.noCopy);
    const stored = placesOf(this.store, name, 'findInventoryFirst');
    const present = placesOf(this.#draft, name, 'findInventoryFirst');
    // Once a number has passed from one copy to another, a later step may mean either.
    const hasMoved = !present.some((one) => same(one, stored[0]));
    const places = hasMoved ? [...stored, ...present] : stored;
    const [place, other] = places;
    if (!place) throw new LineError(words.notFound(name));
    if (!other) return place;
    const names = someOf(places, ({ record }) => this.#draft.nameOf(record), ', ', this.locale);
    throw new LineError(words.ambiguous(name, names));
  }

  #send(place: CopyPlace, event: CopyEvent, type: ChangeEffect['type'] = event.type): void {
    const before = this.#copyAt(place);
    const { result, needs, warnings } = this.rules.step(before, event, {
      record: this.#draft.nameOf(place.record),
      acts: () => this.#actsSoFar(),
    });
    if (!result.accepted) {
      this.#journal.report(result.findings);
      return;
    }
    this.#journal.report(warnings);
    const { copy, patches } = result;
    this.#journal.note(type, place, copy, before, patches);
    if (patches.length === 0) return;
    this.#draft.putCopy(place, copy);
    this.#acts?.count(before, -1);
    this.#acts?.count(copy, 1);
    const touched = this.#journal.touch(place);
    if (needs) touched.needs.push(needs);
  }

  /** Gathered only for a change that names an act, since it takes every copy. */
  #actsSoFar(): ActRegister {
    this.#acts ??= this.rules.actsOf(this.#draft.copies());
    return this.#acts;
  }

  #sharePrice(place: CopyPlace): void {
    const copy = this.#copyAt(place);
    const ties = [...invoiceTies(copy, true), ...invoiceTies(copy, false)];
    const indexes = new Set([
      place.record,
      ...ties.flatMap((tie) => [...this.#draft.holders(tie)]),
    ]);
    const records = new Map(
      [...indexes].sort((a, b) => a - b).map((index) => [this.#draft.recordAt(index), index]),
    );
    const carrier = { record: this.#draft.recordAt(place.record), at: place.copy };
    const { edits, findings } = this.rules.sharePrice(carrier, records.keys());
    this.#journal.report(findings);
    for (const { copy: one, event } of edits)
      this.#send({ record: records.get(one.record) ?? -1, copy: one.at }, event, 'share-price');
  }

  #openYear({ copy, date, values, edit }: StepOf<'open-year'>): void {
    const place = this.#placeOf(copy);
    const { record } = place;
    const copies = this.#draft.copiesOf(record);
    const next = this.rules.nextYear(this.#copyAt(place), copies, this.#draft.nameOf(record));
    if (!('field' in next)) this.#journal.report([next]);
    else {
      const events = [{ type: 'order', date, values, edit }] as const;
      this.#addCopy({ type: 'add-copy', record, field: next.field, events });
    }
  }

  #addRecord({ record, asIs }: StepOf<'add-record'>): void {
    this.#expectFields(record?.fields);
    if (record.fields.length === 0) throw new LineError(this.#words.change.notFields);
    const index = this.#draft.addRecord(record.fields, record.leader);
    this.#acts = undefined;
    const subfields = subfieldChanges(
      [],
      record.fields.filter((field) => !isCopyField(field)),
    );
    this.#journal.noteRecord('add-record', index, subfields);
    for (const [at, copy] of this.#draft.copiesOf(index).entries()) {
      this.#journal.note(
        'add-copy',
        this.#journal.touch({ record: index, copy: at }, asIs).place,
        copy,
      );
    }
  }

  #addCopy({ record, field, events = [], asIs }: StepOf<'add-copy'>): void {
    this.#expectRecord(record);
    this.#expectFields([field]);
    const copy = isCopyField(field) ? parseHolding(field) : undefined;
    if (!copy || copy.tag === '998') throw new LineError(this.#words.change.notACopy(field.tag));
    const { place } = this.#journal.touch(this.#draft.addCopy(record, copy), asIs);
    this.#journal.note('add-copy', place, copy);
    this.#acts = undefined;
    for (const event of events) this.#take({ ...event, copy: place });
  }

  #setFields({ record, tag, fields }: StepOf<'set-fields'>): void {
    this.#expectRecord(record);
    this.#expectFields(fields);
    if (tag === '996' || tag === '997') throw new LineError(this.#words.change.copiesByEvent);
    const stray = fields.find((field) => field.tag !== tag);
    if (stray) throw new LineError(this.#words.change.otherTag(stray.tag, tag));
    const old = this.#draft.recordAt(record).fields.filter((field) => field.tag === tag);
    this.#draft.setFields(record, tag, fields);
    const subfields = subfieldChanges(old, fields);
    this.#journal.noteRecord('set-fields', record, subfields);
  }

  #copyAt({ record, copy }: CopyPlace): Copy {
    const found = this.#draft.copiesOf(record)[copy];
    if (!found) throw new RangeError(`Record ${record} has no copy ${copy}.`);
    return found;
  }

  #expectRecord(record: number): void {
    if (!this.#draft.has(record)) throw new LineError(this.#words.change.noRecord(String(record)));
  }

  /** What no format could hold is refused now, and not when the collection is saved. */
  #expectFields(fields: readonly Field[] | undefined): void {
    if (!Array.isArray(fields) || !fields.every(isWellFormed))
      throw new LineError(this.#words.change.notFields);
  }
}

function isWellFormed(field: Field): boolean {
  try {
    return !shapeFault(field);
  } catch {
    return false;
  }
}

export function planChange(
  store: Store,
  rules: ChangeRules,
  change: readonly ChangeStep[],
  locale: Locale = 'en',
): Plan {
  if (!Array.isArray(change)) {
    throw new TypeError("A change is a list, such as [{ type: 'release', copy: '12', date }].");
  }
  const planner = new Planner(store, rules, locale);
  for (const step of change) planner.try(step);
  return planner.finish();
}
