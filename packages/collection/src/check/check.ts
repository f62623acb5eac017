import { checkCatalogue, type RecordKind } from '@signatura/catalogue/internal';
import type { RuleOptions } from '@signatura/holdings';
import { explain, FileCheck, type Readiness } from '@signatura/holdings/internal';
import type { Finding, MarcRecord } from '@signatura/records';
import { GarbleCheck } from '@signatura/shelfmark/internal';
import { eachRecord, type Records } from '../select/records-input.ts';
import { Summarizer, type SummaryOptions } from '../summaries/summarizer.ts';

/**
 * Which rules `checkRecords` runs. A profile serves as it is.
 *
 * @example
 * const options: CheckOptions = { only: 'holdings', locale: 'bg' };
 */
export interface CheckOptions extends RuleOptions, Omit<SummaryOptions, 'date'> {
  /** Runs one family of rules. */
  readonly only?: 'holdings' | 'catalogue';
  /** Overrules the kind that a record's content suggests. */
  readonly kind?: RecordKind;
}

/**
 * What `checkRecords` found, and how much of the file is ready for each of the library's
 * functions.
 *
 * @example
 * const { findings }: CheckResult = await checkRecords(records);
 * const isSound = findings.every(({ severity }) => severity !== 'error');
 */
export interface CheckResult {
  readonly findings: readonly Finding[];
  /** For the functions that are on, or for all four when none is. */
  readonly readiness: readonly Readiness[];
}

/** A finding whose sentence is made only if someone reads it: most are just counted. */
export interface LazyFinding extends Pick<Finding, 'rule' | 'severity' | 'path'> {
  /** Of its record in the file. Record IDs need not be unique. */
  readonly position: number;
  /** Which of the record's fields with this tag, from 1. */
  readonly occurrence?: number | undefined;
  whole(): Finding;
}

/** The holdings rules and the catalogue rules, side by side over one file. */
export class Check {
  /** How many 996, 997 and 998 have been checked. */
  holdings = 0;
  readonly #file: FileCheck;
  readonly #garble: GarbleCheck;
  readonly #summarizer: Summarizer;

  constructor(
    readonly options: CheckOptions,
    readonly report: (finding: LazyFinding) => void,
  ) {
    this.#garble = new GarbleCheck(options);
    this.#summarizer = new Summarizer({ ...options, date: undefined });
    this.#file = new FileCheck(options, (found, place, position) => {
      const { rule, severity, path } = found;
      const whole = (): Finding => explain(found, place, options.locale);
      report({
        rule,
        severity,
        path: place.tag + path,
        position,
        occurrence: place.occurrence,
        whole,
      });
    });
  }

  add(record: MarcRecord): void {
    const { only, rules } = this.options;
    let isComarc = true;
    for (const finding of only === 'holdings' ? [] : checkCatalogue(record, this.options)) {
      const { rule, path } = finding;
      const severity = rules?.[rule] ?? finding.severity;
      if (severity === 'off') continue;
      // In another format 996 means something else, and would only give a flood of errors.
      if (rule === 'not-comarc') isComarc = false;
      this.report({
        rule,
        severity,
        path,
        position: record.position,
        whole: () => ({ ...finding, severity }),
      });
    }
    if (!isComarc || only === 'catalogue') return;
    let hasSummary = false;
    this.holdings += this.#file.add(record, (holding, place) => {
      hasSummary ||= holding.tag === '998';
      const finding = this.#garble.of(holding, place, record);
      if (finding) this.#pass(finding, record, place.occurrence);
    });
    const stale = hasSummary ? this.#summarizer.disagreements(record) : undefined;
    for (const finding of stale?.findings ?? []) this.#pass(finding, record, stale?.occurrence);
  }

  #pass(finding: Finding, { position }: MarcRecord, occurrence: number | undefined): void {
    const { rule, severity, path } = finding;
    this.report({ rule, severity, path, position, occurrence, whole: () => finding });
  }

  finish(): Readiness[] {
    return this.options.only === 'catalogue' ? [] : this.#file.finish();
  }
}

/**
 * Checks each holding, the rules that span copies, and the coded fields around them. Returns every
 * finding: a fault in the data never throws.
 *
 * @example
 * const { findings } = await checkRecords(readRecords('996 #1 $d n5 $f 1 $o 20240231'));
 * findings.some(({ path }) => path === '996o'); // => true
 */
export async function checkRecords(
  records: Records,
  options: CheckOptions = {},
): Promise<CheckResult> {
  const findings: Finding[] = [];
  const check = new Check(options, (finding) => findings.push(finding.whole()));
  await eachRecord(records, (record) => check.add(record));
  return { readiness: check.finish(), findings };
}
