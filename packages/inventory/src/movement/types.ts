import type { WriteOffReason } from '@signatura/holdings';
import type { Finding } from '@signatura/records';
import type { InventorySum } from '../money/money.ts';
import type { MovementBalance } from './accounts.ts';
import type { Placement } from './categories.ts';
import type { DocumentKind } from './deliveries.ts';

/** How many copies have each value. Those that cannot be placed are under `unknown`. */
export type Counts<Value extends string> = Readonly<
  Partial<Record<Exclude<Value, ''> | 'unknown', number>>
>;

/** A row of part 1 or part 2. Its dates are written `2026-12-08`. */
export interface MovementEntry extends InventorySum {
  readonly date: string;
  /** From 1 in each year. */
  readonly number: number;
  readonly inventoryNumbers: readonly string[];
  readonly byKind: Counts<Placement['kind']>;
  readonly byContent: Counts<Placement['content']>;
  readonly byLanguage: Counts<Placement['language']>;
}

export interface DeliveryEntry extends MovementEntry {
  /** Whether these copies had been written off, and came back. */
  readonly reinstated: boolean;
  readonly method?: string;
  readonly supplier?: string;
  readonly document?: {
    readonly kind: DocumentKind;
    readonly number: string;
    readonly date?: string;
  };
}

export interface WriteOffEntry extends MovementEntry {
  /** Absent if the copies name none. `text` is the note, which may be all that can be read. */
  readonly act?: { readonly number?: string; readonly date?: string; readonly text: string };
  readonly byReason: Counts<WriteOffReason>;
}

interface NamedCopy {
  readonly record: string;
  /** Empty if it has none. */
  readonly inventoryNumber: string;
}

type Breakdown<Name> = readonly (Name & MovementBalance)[];

/**
 * The balance of a period. Each breakdown adds up to it, and has an empty name on the line of the
 * copies that do not say. `JSON.stringify` gives all of it.
 *
 * @example
 * const movement: Movement = await buildMovement(records, { year: 2026 });
 * const gifts = movement.byMethod.find(({ method }) => method === 'c')?.added;
 */
export interface Movement extends MovementBalance {
  /** The first day, written `2026-01-01`. */
  readonly since: string;
  readonly until: string;
  readonly byLocation: Breakdown<{ readonly location: string }>;
  /** `method` is the code in subfield v. */
  readonly byMethod: Breakdown<{ readonly method: string }>;
  readonly byFunder: Breakdown<{ readonly funders: readonly string[] }>;
  readonly byClass: Breakdown<Pick<Placement, 'class'>>;
  readonly byKind: Breakdown<Pick<Placement, 'kind'>>;
  readonly byContent: Breakdown<Pick<Placement, 'content'>>;
  readonly byLanguage: Breakdown<Pick<Placement, 'language'>>;
  readonly deliveries: readonly DeliveryEntry[];
  readonly writeOffs: readonly WriteOffEntry[];
  /** Copies that are in no balance, for lack of a number or a date. A finding says why. */
  readonly apart: InventorySum & { readonly list: readonly NamedCopy[] };
  /** Copies that are in the balance, but that a breakdown of the layout cannot place. */
  readonly unplaced: readonly (NamedCopy & { readonly lacks: readonly (keyof Placement)[] })[];
  readonly findings: readonly Finding[];
}
