import type { Finding, Severity } from '@signatura/records';
import { recordName } from '@signatura/records/internal';
import type { Messages } from './messages/index.ts';
import type { HoldingsTable, ImportFinding } from './types.ts';

export interface Place {
  readonly sheet: string;
  readonly row?: number;
}

/** Thrown by whatever finds that a row cannot be taken. */
export class RowRefusal extends Error {
  constructor(
    readonly rule: string,
    message: string,
    readonly heading?: string,
  ) {
    super(message);
  }
}

/** Gathers the findings of one import, and puts the place in front of each. */
export class Report {
  readonly findings: ImportFinding[];
  refused = 0;
  readonly #said = new Set<string>();

  constructor(
    readonly words: Messages,
    readonly table: HoldingsTable,
  ) {
    this.findings = [...table.findings];
  }

  /** `sheet "2026", row 7, column "Price"` */
  inWords({ sheet, row }: Place, heading?: string): string {
    const { words, table } = this;
    const origin = table.items?.origins[(row ?? 0) - 1];
    const line = origin
      ? words.item(recordName(origin.record), table.items?.tag ?? '', origin.item)
      : row && words.row(row);
    return [sheet && words.sheet(sheet), line, heading && words.column(heading)]
      .filter(Boolean)
      .join(', ');
  }

  add(severity: Severity, rule: string, text: string, place: Place, heading?: string): void {
    const { sheet, row } = place;
    const where = this.inWords(place, heading);
    const message = where ? `${where.charAt(0).toUpperCase()}${where.slice(1)}: ${text}` : text;
    this.findings.push({ record: '', path: '', rule, severity, message, sheet, row, heading });
  }

  warn(rule: string, text: string, place: Place, heading?: string): void {
    this.add('warning', rule, text, place, heading);
  }

  /** For what holds of a whole column: the first row stands for all. */
  warnOnce(rule: string, text: () => string, place: Place, heading?: string): void {
    const key = `${rule}\n${place.sheet}\n${heading}`;
    if (this.#said.has(key)) return;
    this.#said.add(key);
    this.warn(rule, text(), place, heading);
  }

  refuse(reasons: readonly (RowRefusal | Finding)[], place: Place): void {
    this.refused++;
    for (const reason of reasons) {
      const heading = 'heading' in reason ? reason.heading : undefined;
      this.add('error', reason.rule, reason.message, place, heading);
    }
  }
}
