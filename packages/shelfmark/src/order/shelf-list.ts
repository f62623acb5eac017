import type { Finding } from '@signatura/records';
import { type Ambiguity, ambiguityInWords } from '../parse/ambiguity.ts';
import { type ParsedCallNumber, type ParseOptions, parseCallNumber } from '../parse/parse.ts';
import { toStored } from '../render/stored.ts';
import { ShelfOrder } from './shelf-order.ts';

/** A display with its place on the shelf. */
export interface ListedDisplay extends Pick<ParsedCallNumber, 'copies' | 'ambiguities'> {
  readonly display: string;
  readonly sortKey: string;
}

/** Bare digits are read by the `digits` option, so that reading is no guess. */
function isGuess({ text, couldBe }: Ambiguity): boolean {
  return couldBe !== 'runningNumber' || /\D/.test(text);
}

/** Files call numbers that are given as displays, such as a typed list. */
export class ShelfList {
  readonly #order: ShelfOrder;

  constructor(readonly options: ParseOptions = {}) {
    this.#order = new ShelfOrder(options);
  }

  place(display: string): ListedDisplay {
    const { callNumber, copies, ambiguities } = parseCallNumber(display, this.options);
    const sortKey = this.#order.written(this.#order.ofStored(toStored(callNumber), ' '));
    return { display, sortKey, copies, ambiguities };
  }

  /** The warning for a display whose place rests on a guess. */
  doubtAbout({ display, ambiguities }: ListedDisplay): Finding | undefined {
    const guess = ambiguities.find(isGuess);
    if (!guess) return undefined;
    const message = `${display}: ${ambiguityInWords(guess, this.options.locale)}`;
    return { record: '', path: '', rule: 'ambiguous-display', severity: 'warning', message };
  }
}
