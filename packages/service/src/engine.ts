import { type CallNumber, type Copy, type CopyState, stateOf } from '@signatura/holdings';
import type { Profile } from '@signatura/profile';
import type { MarcRecord } from '@signatura/records';
import type { Language } from '@signatura/scripts';
import { type RenderedCallNumber, renderCallNumber } from '@signatura/shelfmark';
import { Renderer, ShelfOrder, toStored } from '@signatura/shelfmark/internal';

interface CopyFacts {
  readonly display: string;
  readonly sortKey: string;
  readonly state: CopyState;
}

/** The engine's calls, with one library's options. */
export class Engine {
  /** A request's language plays no part in it, so that all of a library's keys compare. */
  readonly order: ShelfOrder;
  /** Making a renderer takes longer than showing a call number does. */
  readonly #renderers = new Map<Language | undefined, Renderer>();

  constructor(readonly profile: Profile) {
    this.order = new ShelfOrder(profile);
  }

  /** The profile, with the letter table that a request names laid over it. */
  optionsIn(language: Language | undefined): Profile {
    return language ? { ...this.profile, language } : this.profile;
  }

  render(
    callNumber: string | CallNumber,
    indicator: string,
    language?: Language,
  ): RenderedCallNumber {
    if (typeof callNumber !== 'string') {
      return renderCallNumber(callNumber, { ...this.optionsIn(language), indicator });
    }
    const subfields = [{ code: 'd', value: callNumber }];
    const field = { tag: '996', indicator1: ' ', indicator2: indicator, subfields };
    return this.#rendererIn(language).field(field);
  }

  keyOf(callNumber: string | CallNumber, indicator: string): string {
    return this.order.written(this.order.ofStored(toStored(callNumber), indicator));
  }

  factsOf(copy: Copy, record?: MarcRecord, language?: Language): CopyFacts {
    return {
      display: this.#rendererIn(language).field(copy.field, record).display,
      sortKey: this.order.written(this.order.ofField(copy.field)),
      state: stateOf(copy, this.profile),
    };
  }

  #rendererIn(language: Language | undefined): Renderer {
    const renderer = this.#renderers.get(language) ?? new Renderer(this.optionsIn(language));
    this.#renderers.set(language, renderer);
    return renderer;
  }
}
