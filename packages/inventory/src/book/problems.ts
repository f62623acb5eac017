import type { Table } from '@signatura/documents/internal';
import { placeInWords } from '@signatura/holdings/internal';
import type { Finding, Locale } from '@signatura/records';
import { MESSAGES } from '../messages/index.ts';
import type { InventoryOptions } from '../options.ts';
import type { BookEntry } from './entry.ts';
import { isRule, PROBLEMS, type Rule } from './remark-kinds.ts';
import { inWords, type Remark } from './remarks.ts';

type Problem = readonly [BookEntry, Rule, Remark];

/** The remarks of these entries that are findings too, after the errors of the file itself. */
export class Problems {
  readonly #readErrors: readonly Finding[];

  constructor(
    readonly entries: readonly BookEntry[],
    readonly options: Pick<InventoryOptions, 'locale' | 'rules' | 'readFindings'>,
  ) {
    this.#readErrors = options.readFindings?.filter(({ severity }) => severity === 'error') ?? [];
  }

  findings(): Finding[] {
    return this.#readErrors.concat(Array.from(this.#all(), (problem) => this.#finding(problem)));
  }

  table(language: Locale): Table {
    const { words } = MESSAGES[language];
    const own = Array.from(this.#all(), ([entry, , remark]) => [
      nameOfCopy(entry, language),
      entry.record,
      inWords(remark, language),
    ]);
    const rows = [...this.#readErrors.map(({ record, message }) => ['', record, message]), ...own];
    return {
      caption: words.problems,
      whenEmpty: words.nothing,
      columns: [
        { heading: words.number, kind: 'text', width: 18, whole: true },
        { heading: words.record, kind: 'text', width: 18, whole: true },
        { heading: words.problem, kind: 'text', width: 120 },
      ],
      rows: rows.map((cells) => ({ cells })),
    };
  }

  *#all(): Generator<Problem> {
    for (const entry of this.entries) {
      if (!entry.remarks) continue;
      for (const remark of entry.remarks) if (isRule(remark[0])) yield [entry, remark[0], remark];
    }
  }

  #finding([{ record, tag, number, occurrence }, rule, remark]: Problem): Finding {
    const { locale = 'en', rules } = this.options;
    const [subfield, usual] = PROBLEMS[rule];
    const path = subfield || remark[1];
    const chosen = rules?.[`${rule}:${path}`] ?? rules?.[rule] ?? usual;
    const place = placeInWords({ record, tag, inventoryNumber: number, occurrence }, locale);
    const message = `${place.charAt(0).toUpperCase()}${place.slice(1)}: ${inWords(remark, locale)}`;
    // A profile may soften a rule, but nothing that bears on a total is ever silenced.
    const severity = chosen === 'off' ? 'warning' : chosen;
    const finding: Finding = { record, path: tag + path, rule, severity, message };
    return number ? { ...finding, inventoryNumber: number } : finding;
  }
}

/** Its inventory number, else its place in its record. */
export function nameOfCopy({ number, tag, occurrence }: BookEntry, language: Locale): string {
  const { words } = MESSAGES[language];
  return number || `${words.field} ${tag}, ${words.copy} ${occurrence}`;
}
