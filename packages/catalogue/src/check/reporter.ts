import type { Finding, Locale, MarcRecord, Severity } from '@signatura/records';
import { pathInWords, recordName } from '@signatura/records/internal';
import { type FieldTable, lookUp } from '../coded/table.ts';
import { MESSAGES } from '../messages/index.ts';
import { inLocale } from '../messages/names.ts';
import type { BibliographyRule, CatalogueRule } from './rules.ts';

/** A field, or one of its subfields. Nothing stands for the whole record. */
export type Place = readonly [table?: FieldTable, code?: string];

/** Collects one record's findings. A clean record costs no text. */
export class Reporter {
  readonly findings: Finding[] = [];

  constructor(
    private readonly record: MarcRecord,
    private readonly locale: Locale,
  ) {}

  add(
    severity: Severity,
    rule: CatalogueRule | BibliographyRule,
    [table, code = '']: Place,
    value: string = '',
    other: string = '',
  ): void {
    const path = (table?.tag ?? '') + code;
    const row = table && lookUp(table.subfields, code);
    const what = row
      ? `${pathInWords(path)} (${inLocale(row.name, this.locale)})`
      : pathInWords(path);
    const record = recordName(this.record);
    const text = MESSAGES[this.locale].rules[rule](what, value, other);
    const message = `${MESSAGES[this.locale].record} ${record}: ${text}`;
    this.findings.push({ record, path, rule, severity, message });
  }
}
