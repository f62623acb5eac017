import { type CallNumber, type Copy, type CopyState, stateOf } from '@signatura/holdings';
import type { Profile } from '@signatura/profile';
import type { MarcRecord } from '@signatura/records';
import type { Language } from '@signatura/scripts';
import { renderHolding } from '@signatura/shelfmark';
import { ShelfOrder, toStored } from '@signatura/shelfmark/internal';

interface CopyFacts {
  readonly display: string;
  readonly sortKey: string;
  readonly state: CopyState;
}

/** The engine's calls, with one library's options. */
export class Engine {
  /** A request's language plays no part in it, so that all of a library's keys compare. */
  readonly order: ShelfOrder;

  constructor(readonly profile: Profile) {
    this.order = new ShelfOrder(profile);
  }

  /** The profile, with the letter table that a request names laid over it. */
  optionsIn(language: Language | undefined): Profile {
    return language ? { ...this.profile, language } : this.profile;
  }

  keyOf(callNumber: string | CallNumber, indicator: string): string {
    return this.order.written(this.order.ofStored(toStored(callNumber), indicator));
  }

  factsOf(copy: Copy, record?: MarcRecord, language?: Language): CopyFacts {
    return {
      display: renderHolding(copy, { ...this.optionsIn(language), record }).display,
      sortKey: this.order.written(this.order.ofField(copy.field)),
      state: stateOf(copy, this.profile),
    };
  }
}
