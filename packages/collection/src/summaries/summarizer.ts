import {
  type CodeOptions,
  type HoldingsSummary,
  parseHolding,
  type RuleOptions,
} from '@signatura/holdings';
import {
  type CodeBook,
  createCodeBook,
  isPurchase,
  placeInWords,
  readDate,
  setPath,
  tidy,
  today,
} from '@signatura/holdings/internal';
import type { DataField, Finding, MarcRecord } from '@signatura/records';
import {
  expectLocale,
  isContinuingResource,
  recordName,
  subfieldValue,
  subfieldValues,
} from '@signatura/records/internal';
import type { ShelfmarkOptions } from '@signatura/shelfmark';
import { Renderer, STALE_SUMMARY } from '@signatura/shelfmark/internal';
import { MESSAGES, type Messages } from '../messages/index.ts';
import { institutionOf, ownSummary } from './own-summary.ts';
import { TitleStock } from './title-stock.ts';
import { areSameYears, spansMissingYear } from './years.ts';

/**
 * A profile, with the date of the report.
 *
 * @example
 * const options: SummaryOptions = { institution: '70000', date: '2026-01-31' };
 */
export interface SummaryOptions extends ShelfmarkOptions, CodeOptions, Pick<RuleOptions, 'rules'> {
  /** The library's code, for 998b. It also tells the library's own 998 from those of others. */
  readonly institution?: string;
  /** The date for a serial's 998a. The default is today. */
  readonly date?: string;
}

const NEW_SUMMARY: DataField = { tag: '998', indicator1: ' ', indicator2: ' ', subfields: [] };
/** Without a call number the indicator says nothing, but it has to be one of the four. */
const PLAIN_INDICATOR = '1';
/** `g\c`: completeness does not apply, as with a title of which only the latest issues are kept. */
const NOT_APPLICABLE = '4';

/** A 998 in the making. */
class Draft {
  readonly doubts: [path: string, text: string][] = [];

  constructor(public field: DataField) {}

  get values(): HoldingsSummary {
    return parseHolding(this.field) as HoldingsSummary;
  }

  set(path: string, ...texts: string[]): void {
    this.field = setPath(this.field, path, texts);
  }
}

/** Makes, refreshes and checks 998 with one library's options. */
export class Summarizer {
  readonly #codes: CodeBook;
  readonly #renderer: Renderer;
  readonly #words: Messages['summaries'];
  readonly #date: string;

  constructor(readonly options: SummaryOptions = {}) {
    expectLocale(options);
    const { institution, date = today(), locale = 'en' } = options;
    if (institution !== undefined && (typeof institution !== 'string' || tidy(institution) === ''))
      throw new RangeError('Give the institution as its code, such as "70000".');
    const read = readDate(String(date)).date;
    if (!read) throw new RangeError(`"${date}" is no date. Write it as 2026-01-31.`);
    this.#date = read;
    this.#codes = createCodeBook(options);
    this.#renderer = new Renderer(options);
    this.#words = MESSAGES[locale].summaries;
  }

  /**
   * The record's own 998 as it stands, and as it should be. They are one object if it is current.
   * `guesses` lets it fill in what needs a warning, for a caller who shows the findings.
   */
  summarize(
    record: MarcRecord,
    guesses = true,
  ): { before?: DataField; after?: DataField; findings: Finding[] } {
    if (record.dataFields('996', '997').length === 0) return { findings: [] };
    const { institution } = this.options;
    const summaries = record.dataFields('998');
    const before = ownSummary(summaries, institution);
    if (!before && summaries.length > 0 && institution === undefined)
      return { findings: [this.#finding(record, 'b', this.#words.several)] };
    const stock = new TitleStock(record, this.#codes, this.#renderer);
    if (!before && stock.held.length === 0) return { findings: [] };

    const draft = new Draft(before ?? NEW_SUMMARY);
    if (!before && summaries.length > 0)
      draft.doubts.push(['b', this.#words.beside(summaries.map(institutionOf).join(', '))]);
    this.#fill(draft, stock);
    if (isContinuingResource(record)) {
      this.#fillYears(draft, stock);
      this.#fillAcquisition(draft, stock, guesses);
      if (draft.field !== before || !draft.values.reportDate) draft.set('a', this.#date);
    }
    const findings = draft.doubts.map(([path, text]) => this.#finding(record, path, text));
    return { before, after: draft.field, findings };
  }

  /** All the record's fields 998 with its own one refreshed, if it has one that is out of date. */
  refreshed(record: MarcRecord): DataField[] | undefined {
    const summaries = record.dataFields('998');
    if (!ownSummary(summaries, this.options.institution)) return undefined;
    const { before, after } = this.summarize(record, false);
    if (!after || after === before) return undefined;
    return summaries.map((summary) => (summary === before ? after : summary));
  }

  /** The warnings of `check`: where the record's own 998 has a call number or years that are not so. */
  disagreements(record: MarcRecord): { findings: Finding[]; occurrence: number } | undefined {
    const summaries = record.dataFields('998');
    const field = ownSummary(summaries, this.options.institution);
    if (!field?.subfields.some(({ code }) => code === 'd' || code === 'k')) return undefined;
    if (record.dataFields('996', '997').length === 0) return undefined;
    const stock = new TitleStock(record, this.#codes, this.#renderer);
    const summary = parseHolding(field) as HoldingsSummary;
    const findings: Finding[] = [];
    const report = (path: string, stored: string, made: string): void => {
      const { rules } = this.options;
      const severity = rules?.[`${STALE_SUMMARY}:${path}`] ?? rules?.[STALE_SUMMARY] ?? 'warning';
      const finding = this.#finding(record, path, this.#words.stale(`998 $${path}`, stored, made));
      if (severity !== 'off') findings.push({ ...finding, rule: STALE_SUMMARY, severity });
    };
    if (summary.callNumberText && this.#isStale(field, stock))
      report('d', this.#renderer.field(field, record).display, stock.callNumber.display);
    const years = summary.years && this.#newYears(summary, stock);
    if (years) report('k', summary.years.join(', '), years.join(', '));
    return { findings, occurrence: summaries.indexOf(field) + 1 };
  }

  /** Copies that have no call number say nothing against the one that is there. */
  #isStale(field: DataField, { callNumber, isGone }: TitleStock): boolean {
    if (isGone) return subfieldValue(field, 'd') !== undefined;
    return callNumber.display !== '' && !callNumber.isShownBy(field);
  }

  /** The texts for 998k, unless those that are there should stay. */
  #newYears(summary: HoldingsSummary, stock: TitleStock): string[] | undefined {
    if (stock.isGone) return summary.years && [];
    if (stock.undated && summary.years) return undefined;
    const years = stock.years(summary, this.#date);
    const stored = summary.years ?? [];
    const isRight = areSameYears(years, stored) && !spansMissingYear(stored, stock.missingYears);
    return years.length === 0 || isRight ? undefined : years;
  }

  #fill(draft: Draft, stock: TitleStock): void {
    const { institution, copyCount } = draft.values;
    const code = this.options.institution;
    if (!institution && code) draft.set('b', tidy(code));
    if (!institution && !code) draft.doubts.push(['b', this.#words.noInstitution]);
    // `2,3` and `2/0,0/0` are counts in a syntax that the manual does not give.
    const isPlain = copyCount === undefined || /^\d+$/.test(copyCount);
    if (isPlain && Number(copyCount) !== stock.count) draft.set('c', String(stock.count));
    if (stock.isGone) draft.doubts.push(['', this.#words.gone]);

    if (this.#isStale(draft.field, stock)) {
      const stored = stock.isGone ? undefined : stock.callNumber.stored();
      if (stock.isGone) draft.set('d');
      else if (!stored) draft.doubts.push(['d', this.#words.noMarks(stock.callNumber.display)]);
      else
        draft.field = { ...setPath(draft.field, 'd', [stored.text]), indicator2: stored.indicator };
    }
    if (draft.field.indicator2.trim() === '' && !draft.values.callNumberText)
      draft.field = { ...draft.field, indicator2: PLAIN_INDICATOR };
  }

  #fillYears(draft: Draft, stock: TitleStock): void {
    const summary = draft.values;
    const years = this.#newYears(summary, stock);
    if (years) draft.set('k', ...years);
    const { undated } = stock;
    if (undated) draft.doubts.push(['k', this.#words.undated(undated.inventoryNumber ?? '')]);
    // Of several subfields g, nothing says which one is about these years.
    if (undated || subfieldValues(draft.field, 'g').length > 1) return;
    const stored = summary.general?.[0]?.completeness;
    const made = stock.completeness;
    if (made && made !== stored && stored !== NOT_APPLICABLE) draft.set('g\\c', made);
  }

  #fillAcquisition(draft: Draft, stock: TitleStock, guesses: boolean): void {
    const latest = stock.latestFirst.find(({ acquisitionMethod }) => acquisitionMethod);
    if (!latest?.acquisitionMethod) return;
    const { acquisitionMethod, supplier, price } = draft.values;
    if (acquisitionMethod !== latest.acquisitionMethod) draft.set('v', latest.acquisitionMethod);
    if (!isPurchase(this.#codes, latest)) return;
    if (!supplier && latest.supplier) draft.set('2', latest.supplier);
    const [paid, ...more] = subfieldValues(latest.field, '3');
    if (!guesses || price || !paid || more.length > 0) return;
    draft.set('3', paid);
    // By note (6), one copy may carry the sum of a whole invoice.
    draft.doubts.push(['3', this.#words.price(paid)]);
  }

  #finding(record: MarcRecord, path: string, text: string): Finding {
    const name = recordName(record);
    const where = placeInWords({ record: name, tag: '998' }, this.options.locale ?? 'en');
    const message = `${where.charAt(0).toUpperCase()}${where.slice(1)}: ${text}`;
    return { record: name, path: `998${path}`, rule: 'undecided', severity: 'warning', message };
  }
}
