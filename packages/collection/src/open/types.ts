import type { Copy, CopyState, LoanDecision } from '@signatura/holdings';
import type { ActSettings, CurrencySettings, Readiness } from '@signatura/holdings/internal';
import type { Finding, MarcRecord, RecordFormat } from '@signatura/records';
import type { ChangeResult, ChangeStep, CopyPlace } from '../change/types.ts';
import type { CheckOptions } from '../check/check.ts';
import type { CopySelection } from '../select/selection.ts';

/**
 * The rules under which a collection is checked and changed. A profile serves as it is.
 *
 * @example
 * const options: CollectionOptions = { functions: ['circulation'], locale: 'bg' };
 */
export interface CollectionOptions extends CheckOptions, CurrencySettings, ActSettings {
  /** Of a file that is given as bytes. Without it, the bytes are weighed. */
  readonly encoding?: string | undefined;
}

/**
 * A copy as a collection had it when it was asked. Its `place` stays good after any change.
 *
 * @example
 * const [found]: CollectionCopy[] = collection.find('0000001');
 * collection.apply([{ type: 'send-to-bindery', copy: found.place, date: '20260331' }]);
 */
export interface CollectionCopy {
  readonly place: CopyPlace;
  readonly copy: Copy;
  readonly record: MarcRecord;
  readonly state: CopyState;
  /** From `find`: the loose issue that the number stands for. */
  readonly issue?: string;
}

export interface Wanted extends CopySelection {
  readonly states?: readonly CopyState[];
  /** Paths (`o`, `1\m`) or properties. A copy must lack them all. */
  readonly lacking?: readonly string[];
}

export interface SaveOptions {
  /** The default is the format that was read, else ISO 2709. */
  readonly format?: RecordFormat | undefined;
  /** Writes the file even though records were skipped in reading it. */
  readonly acceptLoss?: boolean | undefined;
}

/**
 * A library's records in memory, and the one guarded way to change them.
 *
 * @example
 * const collection: Collection = await openCollection(await readFile('library.mrc'));
 * collection.apply([{ type: 'write-off', copy: '0000001', date: '20260331' }]);
 * await writeFile('library.mrc', collection.toBytes());
 */
export interface Collection {
  readonly records: readonly MarcRecord[];
  /** What `checkRecords` would find in the records as they are now, in the order of the records. */
  readonly findings: readonly Finding[];
  readonly readiness: readonly Readiness[];
  /** What the reader said of the file. An error among these findings means a skipped record. */
  readonly source: {
    readonly format: RecordFormat | undefined;
    readonly encoding: string | undefined;
    readonly findings: readonly Finding[];
  };
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** Returns the copy in a place. Throws a `RangeError` if there is none. */
  get(place: CopyPlace): CollectionCopy;
  /** Returns the copies with this inventory or loan number. With more than one, ask which book it is. */
  find(number: string): CollectionCopy[];
  /** Returns the copies that meet every condition, in the order of the file. */
  select(selection?: Wanted): CollectionCopy[];
  /** Returns those of `findings` that are about one copy. */
  findingsOf(place: CopyPlace): Finding[];
  /** Returns whether a copy or one of its issues may be lent, with all that is known of the others. */
  decideLoan(place: CopyPlace, issue?: string): LoanDecision;
  /** Returns what `apply` would return, and changes nothing. */
  preview(change: readonly ChangeStep[]): ChangeResult;
  /** Makes the whole change, or nothing of it if any step is refused. */
  apply(change: readonly ChangeStep[]): ChangeResult;
  /** Takes the last change back. Returns the indexes of its records, or none if there was none. */
  undo(): number[];
  redo(): number[];
  /**
   * Returns the file. In the format that was read, whatever no change touched keeps its bytes.
   * Throws a `RangeError` if a record would be lost.
   */
  toBytes(options?: SaveOptions): Uint8Array;
}
