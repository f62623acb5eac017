import type { Locale } from '@signatura/records';
import type { LibraryFunction } from '../rules/breach.ts';
import type { CopyState } from '../table/code-lists.ts';

interface StateDefinition {
  /** The functions whose data an edit in this state must not take away. */
  readonly keeps: readonly LibraryFunction[];
  readonly name: Readonly<Record<Locale, string>>;
}

const ACCESSIONED: readonly LibraryFunction[] = ['inventory-book'];
const IN_STOCK: readonly LibraryFunction[] = ['inventory-book', 'circulation'];

export const STATES: Readonly<Record<CopyState, StateDefinition>> = {
  desideratum: { keeps: [], name: { en: 'desideratum', bg: 'дезидерат' } },
  ordered: { keeps: [], name: { en: 'ordered', bg: 'поръчан' } },
  'in-processing': { keeps: ACCESSIONED, name: { en: 'in processing', bg: 'в обработка' } },
  available: { keeps: IN_STOCK, name: { en: 'available', bg: 'наличен' } },
  'at-bindery': { keeps: IN_STOCK, name: { en: 'at the bindery', bg: 'за подвързване' } },
  'in-revision': { keeps: IN_STOCK, name: { en: 'in revision', bg: 'в ревизия' } },
  unavailable: { keeps: IN_STOCK, name: { en: 'unavailable', bg: 'недостъпен' } },
  'for-exchange': { keeps: ACCESSIONED, name: { en: 'for exchange', bg: 'за обмен' } },
  'written-off': { keeps: ACCESSIONED, name: { en: 'written off', bg: 'отчислен' } },
};

export type EventType =
  | 'order'
  | 'cancel-order'
  | 'accession'
  | 'release'
  | 'send-to-bindery'
  | 'start-revision'
  | 'mark-unavailable'
  | 'offer-for-exchange'
  | 'write-off'
  | 'reinstate'
  | 'redirect'
  | 'end-redirection'
  | 'edit';

export interface Transition {
  readonly from: readonly CopyState[];
  /** Absent when the copy stays in its state. */
  readonly to?: CopyState;
  /** The function that the copy must be ready for. */
  readonly needs?: LibraryFunction;
  readonly name: Readonly<Record<Locale, string>>;
}

/** The states of a copy that the library has. */
const HELD: readonly CopyState[] = [
  'in-processing',
  'available',
  'at-bindery',
  'in-revision',
  'unavailable',
  'for-exchange',
];

function heldTo(to: CopyState): Pick<Transition, 'from' | 'to'> {
  return { from: HELD.filter((state) => state !== to), to };
}

// biome-ignore format: an event a line
export const TRANSITIONS: Readonly<Record<EventType, Transition>> = {
  order: { from: ['desideratum'], to: 'ordered', name: { en: 'order', bg: 'поръчване' } },
  'cancel-order': { from: ['ordered'], to: 'desideratum', name: { en: 'cancel the order', bg: 'отказ от поръчката' } },
  accession: { from: ['desideratum', 'ordered'], to: 'in-processing', needs: 'inventory-book', name: { en: 'accession', bg: 'инвентиране' } },
  release: { ...heldTo('available'), needs: 'circulation', name: { en: 'release for loan', bg: 'пускане за заемане' } },
  'send-to-bindery': { ...heldTo('at-bindery'), name: { en: 'send to the bindery', bg: 'изпращане за подвързване' } },
  'start-revision': { ...heldTo('in-revision'), name: { en: 'start a revision', bg: 'започване на ревизия' } },
  'mark-unavailable': { ...heldTo('unavailable'), name: { en: 'mark unavailable', bg: 'отбелязване като недостъпен' } },
  'offer-for-exchange': { ...heldTo('for-exchange'), name: { en: 'offer for exchange', bg: 'предлагане за обмен' } },
  'write-off': { ...heldTo('written-off'), name: { en: 'write off', bg: 'отчисляване' } },
  reinstate: { from: ['written-off'], to: 'in-processing', needs: 'inventory-book', name: { en: 'reinstate', bg: 'възстановяване' } },
  redirect: { from: HELD, name: { en: 'redirect', bg: 'пренасочване' } },
  'end-redirection': { from: HELD, name: { en: 'end the redirection', bg: 'край на пренасочването' } },
  edit: { from: ['desideratum', 'ordered', ...HELD, 'written-off'], name: { en: 'edit', bg: 'редактиране' } },
};

export const EVENT_TYPES = Object.keys(TRANSITIONS) as readonly EventType[];
