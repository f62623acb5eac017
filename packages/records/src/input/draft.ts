import { LIMITS } from '../format.ts';
import { type Field, isDataField, type Subfield } from '../model/field.ts';
import { LEADER_LENGTH, normalLeader } from '../model/leader.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import { createRecord } from '../model/record.ts';
import * as faults from '../record-faults.ts';
import type { Fault, Place, Reporter } from '../reporter.ts';
import { isOneCharacter } from '../strings.ts';
import { lacksSubfields, reportLostHoldings } from './lost-holdings.ts';

const TAG = /^[0-9A-Za-z]{3}$/;

/** Subfields that were read with a code of several letters. Only these may be written with one. */
const LONG_CODES = new WeakSet<Subfield>();

/** What no format can hold: a tag, an indicator or a code of the wrong length. */
export function shapeFault(field: Field): Fault | undefined {
  if (!TAG.test(field.tag)) return faults.invalidTag(field.tag);
  if (!isDataField(field)) return undefined;
  if (!isOneCharacter(field.indicator1))
    return faults.invalidIndicator(field.tag, field.indicator1);
  if (!isOneCharacter(field.indicator2))
    return faults.invalidIndicator(field.tag, field.indicator2);
  for (const subfield of field.subfields) {
    if (!isOneCharacter(subfield.code) && !LONG_CODES.has(subfield))
      return faults.invalidCode(field.tag, subfield.code);
  }
  return undefined;
}

export function countParts(field: Field): number {
  return isDataField(field) ? 1 + field.subfields.length : 1;
}

type PlacedFault = readonly [Place, Fault];

/** A record while it is being read. Its findings wait until its ID is known. */
export class Draft {
  readonly fields: Field[] = [];
  private leader: string | undefined;
  private parts = 0;
  private readonly repairs = new Map<string, PlacedFault>();
  private readonly lostHoldings: (readonly [Place, Field])[] = [];
  private failure: PlacedFault | undefined;

  constructor(
    readonly position: number,
    readonly start: Place,
  ) {}

  get failed(): boolean {
    return this.failure !== undefined;
  }

  setLeader(stored: string, place: Place = this.start): void {
    const text = stored.length > LEADER_LENGTH ? stored.trim() : stored;
    // A UNIMARC leader ends in a blank, which editors trim.
    const fits = text.length === LEADER_LENGTH || text.length === LEADER_LENGTH - 1;
    if (!fits && text.trim() !== '') this.repair(faults.leaderLength(text), place);
    this.leader = normalLeader(text);
  }

  add(field: Field, place: Place = this.start): void {
    if (this.failure) return;
    this.parts += countParts(field);
    const fault =
      this.parts > LIMITS.parts
        ? faults.tooManyParts(LIMITS.parts)
        : shapeFault(field) && shapeFault(this.allowLongCodes(field, place));
    if (fault) this.fail(fault, place);
    else this.fields.push(field);
    if (lacksSubfields(field)) this.lostHoldings.push([place, field]);
  }

  private allowLongCodes(field: Field, place: Place): Field {
    for (const subfield of isDataField(field) ? field.subfields : []) {
      if (subfield.code === '' || isOneCharacter(subfield.code)) continue;
      LONG_CODES.add(subfield);
      this.repair(faults.longCode(field.tag, subfield.code), place);
    }
    return field;
  }

  /** Only the first repair of a kind in a field is kept. */
  repair(fault: Fault, place: Place = this.start): void {
    const kind = `${fault.rule} ${fault.path}`;
    if (!this.failure && !this.repairs.has(kind)) this.repairs.set(kind, [place, fault]);
  }

  fail(fault: Fault, place: Place = this.start): void {
    this.failure ??= [place, fault];
  }

  /** Reports what was found, and gives the record unless it is broken. */
  finish(reporter: Reporter): MarcRecord | undefined {
    if (this.fields.length === 0) this.fail(faults.emptyRecord);
    const record = createRecord(this.fields, { leader: this.leader, position: this.position });
    if (this.failure) {
      reporter.skipped(record, ...this.failure);
      return undefined;
    }
    for (const repair of this.repairs.values()) reporter.repaired(record, ...repair);
    for (const lost of this.lostHoldings) reportLostHoldings(reporter, record, ...lost);
    return record;
  }
}
