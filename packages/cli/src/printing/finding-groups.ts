import type { LazyFinding } from '@signatura/collection/internal';
import type { Locale } from '@signatura/records';
import { MESSAGES } from '../messages/index.ts';
import { plain } from './lines.ts';

const EXAMPLES = 2;
const PATHS = 12;

interface Tally {
  count: number;
  readonly examples: string[];
}

/** Counts findings by rule and subfield, and keeps the first few of each as examples. */
export class FindingGroups {
  readonly #rules = {
    error: new Map<string, Map<string, Tally>>(),
    warning: new Map<string, Map<string, Tally>>(),
  };

  add(finding: Omit<LazyFinding, 'position'>): void {
    const rules = this.#rules[finding.severity];
    let paths = rules.get(finding.rule);
    if (!paths) {
      paths = new Map();
      rules.set(finding.rule, paths);
    }
    const tally = paths.get(finding.path) ?? { count: 0, examples: [] };
    if (tally.count === 0) paths.set(finding.path, tally);
    if (tally.count++ < EXAMPLES) tally.examples.push(plain(finding.whole().message));
  }

  /** Errors first, and the most frequent first. */
  text(locale: Locale): string {
    const words = MESSAGES[locale];
    const sum = (tallies: Iterable<Tally>): number =>
      [...tallies].reduce((total, { count }) => total + count, 0);
    const totals = { error: 0, warning: 0 };
    let text = '';
    for (const severity of ['error', 'warning'] as const) {
      const rules = [...this.#rules[severity]].sort(
        ([, a], [, b]) => sum(b.values()) - sum(a.values()),
      );
      for (const [rule, paths] of rules) {
        const total = sum(paths.values());
        totals[severity] += total;
        text += `${words[severity]} ${rule}: ${words.count(total)}\n`;
        const tallies = [...paths].sort(([, a], [, b]) => b.count - a.count);
        for (const [path, { count, examples }] of tallies.slice(0, PATHS)) {
          text += examples.map((example) => `  ${example}\n`).join('');
          if (count > EXAMPLES) text += `  ${words.andMore(count - EXAMPLES, plain(path))}\n`;
        }
        const rest = sum(tallies.slice(PATHS).map(([, tally]) => tally));
        text += rest > 0 ? `  ${words.andMore(rest, '')}\n\n` : '\n';
      }
    }
    return `${text}${words.totals(totals.error, totals.warning)}\n`;
  }
}
