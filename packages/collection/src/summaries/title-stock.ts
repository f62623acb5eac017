import { type Copy, type HoldingsSummary, readCopies } from '@signatura/holdings';
import {
  type CodeBook,
  STATES,
  stateIn,
  surveyVolumes,
  type TitleSurvey,
  type VolumeSurvey,
} from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import { type Renderer, SummaryCallNumber } from '@signatura/shelfmark/internal';
import { completenessOf } from './completeness.ts';
import { countCopies, countSets } from './extent.ts';
import { isReceived, yearRuns } from './years.ts';

/** `g\t`: an index, accompanying material or a supplement is no year of the serial itself. */
const BESIDE_THE_SERIAL: readonly (string | undefined)[] = ['d', 'e', 's'];

/** What the copies of one record say of the title as a whole. */
export class TitleStock {
  readonly held: readonly Copy[];
  readonly callNumber: SummaryCallNumber;
  /** Nothing is held, and nothing is on its way. */
  readonly isGone: boolean;
  readonly #survey: TitleSurvey;
  readonly #volumes: readonly VolumeSurvey[];

  constructor(
    readonly record: MarcRecord,
    readonly codes: CodeBook,
    renderer: Renderer,
    copies: readonly Copy[] = readCopies(record),
  ) {
    const own = copies.filter(({ general }) => !BESIDE_THE_SERIAL.includes(general?.unitType));
    const counted = own.length > 0 ? own : copies;
    this.#survey = surveyVolumes(counted, codes);
    this.#volumes = this.#survey.volumes.filter(({ isHeld }) => isHeld);
    const volumes = new Set(this.#volumes.map(({ copy }) => copy));
    this.held = counted.filter((copy) => volumes.has(copy) || STATES[stateIn(codes, copy)].held);
    this.isGone = copies.every((copy) => stateIn(codes, copy) === 'written-off');
    const fields = this.held.map(({ field }) => field);
    this.callNumber = new SummaryCallNumber(renderer, record, fields);
  }

  get count(): number {
    const books = this.held.filter(({ tag }) => tag === '996');
    return Math.max(countCopies(books), countSets(this.#volumes));
  }

  get completeness(): string | undefined {
    return completenessOf(this.#survey);
  }

  get missingYears(): readonly string[] {
    return this.#survey.missingYears;
  }

  /** A held volume whose year cannot be read. With one, the copies cannot say which years are held. */
  get undated(): Copy | undefined {
    return this.#volumes.find(({ years }) => years.length === 0)?.copy;
  }

  /** The held copies, the latest year first. */
  get latestFirst(): Copy[] {
    const dated = this.#volumes.filter(({ years }) => years.length > 0).map(({ copy }) => copy);
    return [...new Set([...dated.reverse(), ...this.held.toReversed()])];
  }

  /** The texts of 998k. `summary` is the 998 as it stands, which knows if the title is received. */
  years(summary: HoldingsSummary, date: string): string[] {
    const isOpen = isReceived(this.record, this.#survey.volumes, summary, {
      thisYear: Number(date.slice(0, 4)),
      isOnOrder: ({ copy }) => stateIn(this.codes, copy) === 'ordered',
    });
    return yearRuns(this.#volumes, this.missingYears, isOpen);
  }
}
