import type { MarcRecord } from '@signatura/records';
import { normalizeIssn } from '../check/issn.ts';
import { compact } from '../coded/subfields.ts';
import { lookUp } from '../coded/table.ts';
import { roleLabel } from '../cores/roles.ts';
import { formatPeriod, type Period } from '../dates/period.ts';
import { displayOf } from '../summary/display-script.ts';
import { append, joinSubfields } from '../summary/headings.ts';
import { summarizeRecord } from '../summary/summary.ts';
import type { BibliographyEntry, BibliographyOptions } from './types.ts';

/** A record does not name its database, but the language of cataloguing nearly always tells. */
// biome-ignore format: a table
const COUNTRY_OF_LANGUAGE: Readonly<Record<string, string>> = {
  slv: 'SI', bul: 'BG', mac: 'MK', bos: 'BH', cnr: 'CG', alb: 'AL',
  srp: 'SR', scc: 'SR', ssc: 'SR', scs: 'SR',
};

/** One person's roles on one serial that belong under one heading. */
export interface Work {
  readonly cores: MarcRecord;
  readonly name: string;
  readonly periodsOfRole: Map<string, Period[]>;
}

/** "AB. Arhitektov bilten" */
export function serialTitle(record: MarcRecord, options: BibliographyOptions): string {
  const [title] = record.dataFields('200');
  const hasPartNumber = title?.subfields.some(({ code }) => code === 'h');
  const show = displayOf(record.dataFields('100')[0], record.value('101', 'a'), options);
  return show(joinSubfields(title, { a: ' ; ', h: '. ', i: hasPartNumber ? ', ' : '. ' }));
}

function inOrder(periods: readonly Period[]): Period[] {
  const distinct = new Map(periods.map((period) => [formatPeriod(period), period]));
  return [...distinct.values()].sort((one, other) => one.from - other.from);
}

function databaseOf(serial: MarcRecord): string {
  const country = lookUp(COUNTRY_OF_LANGUAGE, serial.value('100', 'h')?.trim() ?? '');
  return country ? `COBISS.${country}` : 'COBISS';
}

/** An entry in ISO form. Without the serial's catalogue record it has only what CORES knows. */
export function entryOf(
  { cores, name, periodsOfRole }: Work,
  serial: MarcRecord | undefined,
  options: BibliographyOptions,
): Omit<BibliographyEntry, 'number'> {
  const roles = [...periodsOfRole]
    .map(([role, periods]) => ({
      role,
      label: roleLabel(role, options.locale ?? 'en') ?? role,
      periods: inOrder(periods),
    }))
    .sort((one, other) => (one.periods[0]?.from ?? 0) - (other.periods[0]?.from ?? 0));
  const title = (serial && serialTitle(serial, options)) || serialTitle(cores, options);
  const { place, publisher, year } = serial ? summarizeRecord(serial, options) : {};
  const storedIssn = cores.value('011', 'e')?.trim() || serial?.value('011', 'e')?.trim();
  const issn = storedIssn ? (normalizeIssn(storedIssn) ?? storedIssn) : undefined;

  const held = roles.map(({ label, periods }) =>
    append(label, ' ', periods.map(formatPeriod).join(', ')),
  );
  const sentences = [
    title,
    `${name} (${held.join(', ')})`,
    append(append(place ?? '', ': ', publisher), ', ', year),
    issn && `ISSN ${issn}`,
  ].reduce<string>((text, part) => append(text, '. ', part), '');
  const id = serial?.id && ` [${options.database ?? databaseOf(serial)}-ID ${serial.id}]`;
  const text = `${sentences.replace(/\.$/, '')}.${id ?? ''}`;
  return compact({ title, name, roles, place, publisher, year, issn, id: serial?.id, text });
}
