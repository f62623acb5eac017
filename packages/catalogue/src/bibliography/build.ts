import type { DataField, Finding, MarcRecord, Severity } from '@signatura/records';
import { refuseClone } from '@signatura/records/internal';
import { checkField } from '../check/check-field.ts';
import { normalizeIssn } from '../check/issn.ts';
import { Reporter } from '../check/reporter.ts';
import type { BibliographyRule } from '../check/rules.ts';
import { CORES_NUMBER, CORES_PERSON } from '../coded/fields.ts';
import { compact } from '../coded/subfields.ts';
import { decodeResponsibility } from '../cores/cores.ts';
import { headingRole, roleLabel } from '../cores/roles.ts';
import { overlaps } from '../dates/period.ts';
import { MESSAGES } from '../messages/index.ts';
import { personHeading } from '../summary/headings.ts';
import { entryOf, serialTitle, type Work } from './entry.ts';
import { namesakes, type Uncoded, uncodedNames } from './namesakes.ts';
import { peopleIn, personMatcher } from './person.ts';
import type {
  Bibliography,
  BibliographyEntry,
  BibliographyOptions,
  BibliographySection,
} from './types.ts';

type Records = Iterable<MarcRecord> | AsyncIterable<MarcRecord>;
type Unnumbered = Omit<BibliographyEntry, 'number'>;

/** A CORES record that names the person. */
interface Match {
  readonly cores: MarcRecord;
  readonly fields: readonly DataField[];
}

function assertOptions({ from, to, locale = 'en' }: BibliographyOptions): void {
  if ([from, to].some((year) => year !== undefined && !Number.isInteger(year))) {
    throw new TypeError('Give "from" and "to" as whole numbers, such as 1950.');
  }
  if (from !== undefined && to !== undefined && from > to) {
    throw new RangeError(`The span ${from} to ${to} runs backwards. Swap "from" and "to".`);
  }
  const locales = [...Object.keys(MESSAGES), 'sl'];
  if (!locales.includes(locale)) {
    throw new RangeError(`Unknown locale "${locale}". Use one of: ${locales.join(', ')}.`);
  }
}

/** What a serial is joined by: its ISSN, else its internal number. */
function serialKeys(record: MarcRecord): string[] {
  const issn = (record.value('011', 'e') ?? record.value('011', 'a'))?.trim();
  const internal = record.value('011', 'c')?.trim();
  return [issn && (normalizeIssn(issn) ?? issn), internal && `#${internal}`].filter(
    (key): key is string => Boolean(key),
  );
}

/** Keeps only the serials asked for, so that a catalogue of any size can stream past. */
async function findSerials(
  catalogue: Records,
  matches: readonly Match[],
): Promise<Map<string, MarcRecord>> {
  const wanted = new Set(matches.flatMap(({ cores }) => serialKeys(cores)));
  const serials = new Map<string, MarcRecord>();
  for await (const record of catalogue) {
    refuseClone(record);
    // An article's record carries its serial's ISSN too.
    const keys = serialKeys(record).filter((key) => wanted.has(key) && !serials.has(key));
    if (keys.length === 0 || record.value('001', 'c')?.trim() === 'a') continue;
    for (const key of keys) serials.set(key, record);
  }
  return serials;
}

/** The person's work on one serial within the span, by heading and name. */
function worksOf(
  { cores, fields }: Match,
  options: BibliographyOptions,
  report: Reporter,
): [string, Work][] {
  const hasSpan = options.from !== undefined || options.to !== undefined;
  const works = new Map<string, [string, Work]>();
  for (const field of fields) {
    checkField(field, CORES_PERSON, report);
    const { roles, periods } = decodeResponsibility(field);
    const name = personHeading(field);
    const within = periods.filter((period) => overlaps(period, options));
    if (hasSpan && periods.length === 0)
      report.add('warning', 'undated-role', [CORES_PERSON, '0'], name);
    if (hasSpan && within.length === 0) continue;
    for (const role of roles.filter(Boolean)) {
      const key = `${headingRole(role)} ${name}`;
      const found = works.get(key) ?? [
        headingRole(role),
        { cores, name, periodsOfRole: new Map() },
      ];
      const { periodsOfRole } = found[1];
      periodsOfRole.set(role, [...(periodsOfRole.get(role) ?? []), ...within]);
      works.set(key, found);
    }
  }
  return [...works.values()];
}

function sectionsOf(
  entries: ReadonlyMap<string, Unnumbered[]>,
  { locale = 'en' }: BibliographyOptions,
): BibliographySection[] {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  let number = 0;
  return [...entries]
    .sort(([one], [other]) => compare(one, other))
    .map(([role, unnumbered]) => {
      const label = roleLabel(role, locale) ?? role;
      return {
        role,
        heading: label.charAt(0).toUpperCase() + label.slice(1),
        entries: unnumbered
          .sort((one, other) => compare(one.title, other.title))
          .map((entry) => ({ number: ++number, ...entry })),
      };
    });
}

/**
 * A person's work on serials, from CORES records joined to the catalogue by ISSN.
 *
 * @example
 * const [cores, serials] = [readRecords(coresFile), readRecords(serialsFile)];
 * const { sections } = await buildBibliography(cores, serials, { name: 'Gabrovec' });
 */
export async function buildBibliography(
  cores: Records,
  catalogue: Records,
  options: BibliographyOptions,
): Promise<Bibliography> {
  const isPerson = personMatcher(options ?? {});
  assertOptions(options);
  const { locale = 'en', from, to } = options;
  const messageLocale = locale === 'sl' ? 'en' : locale;

  const matches: Match[] = [];
  const uncoded: Uncoded[] = [];
  for await (const record of cores) {
    refuseClone(record);
    const fields = record.dataFields('702').filter(isPerson);
    if (fields.length > 0) matches.push({ cores: record, fields });
    if (!options.name?.trim()) uncoded.push(...uncodedNames(record));
  }
  const serials = await findSerials(catalogue, matches);

  const findings: Finding[] = [];
  const entries = new Map<string, Unnumbered[]>();
  for (const match of matches) {
    const report = new Reporter(match.cores, messageLocale);
    const keys = serialKeys(match.cores);
    const serial = keys.map((key) => serials.get(key)).find(Boolean);
    const works = worksOf(match, options, report);
    if (!serial && works.length > 0) {
      report.add(
        'warning',
        'not-in-catalogue',
        [CORES_NUMBER],
        serialTitle(match.cores, options),
        keys[0],
      );
    }
    for (const [role, work] of works) {
      entries.set(role, [...(entries.get(role) ?? []), entryOf(work, serial, options)]);
    }
    findings.push(...report.findings);
  }

  const fields = matches.flatMap((match) => match.fields);
  const name = [...new Set(fields.map(personHeading))].join('; ');
  const people = peopleIn(fields);
  findings.push(...namesakes(uncoded, fields, messageLocale));
  function note(
    severity: Severity,
    rule: BibliographyRule,
    value: string,
    other: string = '',
  ): void {
    const message = MESSAGES[messageLocale].rules[rule]('', value, other);
    findings.push({ record: '', path: '', rule, severity, message });
  }
  const asked = options.name ?? String(options.researcher);
  if (people.length === 0) note('error', 'person-not-found', asked);
  else if (entries.size === 0) note('warning', 'nothing-to-list', name);
  else if (people.length > 1) note('warning', 'ambiguous-name', asked, people.join('; '));
  return compact({ locale, name, from, to, sections: sectionsOf(entries, options), findings });
}
