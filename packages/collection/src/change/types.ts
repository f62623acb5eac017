import type { Copy, CopyEvent, CopyState, EventType } from '@signatura/holdings';
import type { DataField, Field, Finding, MarcRecord, RecordData } from '@signatura/records';
import type { Patch } from 'immer';

/**
 * Where a copy is in a collection: the index of its record in `records`, and its index among that
 * record's 996 and 997 fields. Both count from 0. No change moves a copy to another place.
 *
 * @example
 * const first: CopyPlace = { record: 0, copy: 0 };
 */
export interface CopyPlace {
  readonly record: number;
  readonly copy: number;
}

/** Data that an event brings, in forms that can be stored or sent. They are set before its `edit` runs. */
interface Brought {
  /** The copy's whole field, as it is to be. */
  readonly field?: DataField;
  /** By path (`o`, `1\m`) or property. `null` removes a value, and notes (n, r) are only added. */
  readonly values?: Readonly<Record<string, string | readonly string[] | null>>;
}

type Edit = { readonly type: 'edit'; readonly date?: string; readonly edit?: CopyEvent['edit'] };

export type BroughtEvent = (CopyEvent | Edit) & Brought;

/** An inventory number, else a loan number, as the copy had it before the change; or a place. */
export type CopyName = string | CopyPlace;

/** Adds the volume of a serial that follows `copy`, and orders it. Its data go to the new volume. */
export interface OpenYear extends Pick<Brought, 'values'>, Pick<Edit, 'edit'> {
  readonly type: 'open-year';
  readonly copy: CopyName;
  readonly date: string;
}

/**
 * One step of a change: an event for a copy, or an addition. A new copy must have the data that
 * its state needs, unless it is taken `asIs`, as old stock is.
 *
 * @example
 * const change: ChangeStep[] = [
 *   { type: 'edit', copy: '0000001', values: { p: '4' } },
 *   { type: 'send-to-bindery', copy: '0000002', date: '20260331' },
 * ];
 */
export type ChangeStep =
  | (BroughtEvent & { readonly copy: CopyName })
  | { readonly type: 'share-price'; readonly copy: CopyName }
  | OpenYear
  | {
      readonly type: 'add-record';
      readonly record: MarcRecord | RecordData;
      readonly asIs?: boolean;
    }
  | {
      readonly type: 'add-copy';
      /** An index in `records`. A record that this change adds takes the next free one. */
      readonly record: number;
      readonly field: DataField;
      /** What happens to the new copy at once, such as its `accession`. */
      readonly events?: readonly BroughtEvent[];
      readonly asIs?: boolean;
    }
  | {
      /** Replaces all the fields with one tag, which cannot be 996 or 997. */
      readonly type: 'set-fields';
      readonly record: number;
      readonly tag: string;
      readonly fields: readonly Field[];
    };

export interface SubfieldChange {
  /** Such as `996q`, or `996/2` for an indicator. */
  readonly path: string;
  readonly before: readonly string[];
  readonly after: readonly string[];
}

/**
 * What a step did to one copy, or to a record's other fields. A step may have several effects.
 *
 * @example
 * const [effect]: readonly ChangeEffect[] = collection.preview(change).effects;
 * effect.subfields; // [{ path: '996q', before: [], after: ['3'] }, …]
 */
export interface ChangeEffect {
  /** The index of the step in the change. */
  readonly step: number;
  readonly type: EventType | 'share-price' | 'add-record' | 'add-copy' | 'set-fields';
  /** The record's ID, else its position. */
  readonly record: string;
  /** Empty if the step changed nothing. */
  readonly subfields: readonly SubfieldChange[];
  /** The rest is absent where the effect is not on a copy. */
  readonly place?: CopyPlace;
  readonly copy?: Copy;
  /** Absent for a new copy. */
  readonly from?: CopyState;
  readonly to?: CopyState;
  /** For immer's `applyPatches`: from the old copy to the new. */
  readonly patches?: readonly Patch[];
}

export interface StepFinding extends Finding {
  /** The index of the step in the change. */
  readonly step: number;
}

/**
 * The verdict on a change. It is accepted unless one of its findings is an error.
 *
 * @example
 * const { accepted, findings }: ChangeResult = collection.apply(change);
 * if (!accepted) for (const { step, message } of findings) console.log(step, message);
 */
export interface ChangeResult {
  readonly accepted: boolean;
  /** What the steps do, in order. For a refused change, what its other steps would have done. */
  readonly effects: readonly ChangeEffect[];
  readonly findings: readonly StepFinding[];
  /** The indexes of the records that the change alters or adds. Empty if it is refused. */
  readonly records: readonly number[];
  /** A further change, which refreshes each 998 that is out of date with the altered copies. */
  readonly refreshSummaries: readonly ChangeStep[];
}
