import type { BibliographyRule, CatalogueRule } from '../check/rules.ts';
import type { ManualName } from '../coded/manual-name.ts';

/** `what` names the place, as in "100c (Date 1)". */
type Message = (what: string, value: string, other: string) => string;

export interface Messages {
  readonly record: string;
  readonly unknownSubfield: string;
  readonly rules: Readonly<Record<CatalogueRule | BibliographyRule, Message>>;
  readonly bibliography: {
    readonly secondaryAuthorship: string;
    readonly uncodedNamesake: (record: string, name: string) => string;
  };
  /** The phrases are given years as `year` or `unknown` words them. `when` is a month and a year. */
  readonly dates: {
    readonly current: (start: string) => string;
    readonly ceased: (start: string, end: string) => string;
    readonly statusUnknown: (start: string) => string;
    readonly single: (year: string) => string;
    readonly misprinted: (year: string, printed: string) => string;
    readonly reproduction: (year: string, original: string) => string;
    readonly uncertain: (start: string, end: string) => string;
    readonly multiYear: (start: string, end: string) => string;
    readonly incomplete: (start: string) => string;
    readonly copyright: (year: string, copyright: string) => string;
    readonly copyrightOnly: (copyright: string) => string;
    readonly release: (year: string, production: string) => string;
    readonly day: (day: string, when: string) => string;
    readonly unspecified: (stored: string) => string;
    readonly year: (digits: string) => string;
    readonly unknown: string;
    readonly none: string;
    readonly months: readonly string[];
  };
  /** The names of subfields, codes and roles: a column of the tables, or a translation of the English one. */
  readonly names: 'english' | 'bulgarian' | Readonly<Record<ManualName, string>>;
}

// biome-ignore format: a message a line
export const en: Messages = {
  record: 'Record',
  unknownSubfield: 'Unknown subfield',
  rules: {
    'not-comarc': (_, format) => `This is a plain ${format} record, not COMARC, so it was not checked. Export it as COMARC.`,
    'missing-field': (what) => `Field ${what} is missing. Add it: it holds mandatory data.`,
    'repeated-field': (what) => `Field ${what} is repeated, and only the first counts. Keep one.`,
    'misplaced-field': (what) => `Field ${what} describes monographs, and this is a serial. Remove it, or correct 001 $c.`,
    'invalid-indicator': (what, value) => `Field ${what} has the indicators "${value}" but takes none. Leave both blank.`,
    'missing-subfield': (what, _, type) => `${what} is missing. Add it${type && `: date type "${type}" needs it`}.`,
    'repeated-subfield': (what, value) => `${what} is repeated ("${value}"), and only the first counts. Keep one.`,
    'unknown-subfield': (what) => `${what} does not belong in this field, for this kind of record. Move its text or remove it.`,
    'empty-value': (what) => `${what} is empty. Fill it in or remove it.`,
    'unknown-code': (what, value, codes) => `${what} has the unknown code "${value}". ${codes ? `Use one of: ${codes}.` : 'Look it up in the list of codes.'}`,
    'repeated-code': (what, value) => `${what} has the code "${value}" twice. Keep one.`,
    'invalid-language': (what, value) => `${what} is "${value}". Use a code of three small Latin letters, such as bul.`,
    'invalid-year': (what, value) => `${what} is "${value}", which is no year. Type four digits, with ? for an unknown one.`,
    'invalid-month-day': (what, value) => `${what} is "${value}", which is no month and day. Type MMDD, such as 0412 or 11??.`,
    'date-type-needs-serial': (what, value) => `${what} is "${value}", which is for continuing resources only. Use one of d to j, or correct 001 $c.`,
    'date-type-needs-monograph': (what, value) => `${what} is "${value}", which is not for serials. Use a, b or c, or correct 001 $c.`,
    'date-against-type': (what, value, expected) => `${what} is "${value}", but the type in 100 $b asks for ${expected || 'a year'}. Correct one of them.`,
    'redundant-date': (what, value) => `${what} repeats the year ${value} of 100 $c. Remove it, and check the type in 100 $b.`,
    'years-backwards': (what, value) => `The years in ${what} run backwards (${value}). Swap or correct them.`,
    'no-illustrations-conflict': (what, value) => `${what} has "y" (no illustrations) together with "${value}". Remove one of them.`,
    'prefer-specific-genre': (what, value, codes) => `${what} is "${value}". Prefer a two-character code if one fits: ${codes}.`,
    'missing-issn': (what) => `Field ${what} has neither an ISSN (e) nor an internal number (c). Add one.`,
    'invalid-issn': (what, value) => `${what} is "${value}". Type the ISSN in the form 0570-8966.`,
    'issn-check-digit': (what, value, digit) => `${what} is "${value}", whose first seven digits call for the check digit ${digit}. Compare it with the serial.`,
    'invalid-period': (what, value) => `${what} is "${value}", which is no period. Type it like 1950-1958, 1998- or 1968.`,
    'not-in-catalogue': (_, title, number) => `The catalogue has no record for "${title}"${number && ` (${number})`}, so its entry lacks the imprint.`,
    'ambiguous-name': (_, name, people) => `"${name}" matches several people: ${people}. Choose one by researcher code or full name.`,
    'undated-role': (what, name) => `${what} gives no readable period for ${name}, so the role is left out of this span of years.`,
    'person-not-found': (_, person) => `No field 702 in the CORES records matches "${person}". Check the name or code, and that these are the CORES records.`,
    'nothing-to-list': (_, name) => `${name} has no role in the years asked for.`,
  },
  bibliography: {
    secondaryAuthorship: 'SECONDARY AUTHORSHIP',
    uncodedNamesake: (record, name) => `Record ${record}: A field 702 for ${name} has no researcher code, so it is left out. If it is the same person, add subfield 7 or search by name.`,
  },
  dates: {
    current: (start) => `published since ${start}`,
    ceased: (start, end) => `published from ${start} to ${end}, then ceased`,
    statusUnknown: (start) => `published from ${start}; not known whether it continues`,
    single: (year) => `published in ${year}`,
    misprinted: (year, printed) => `published in ${year}, misprinted as ${printed}`,
    reproduction: (year, original) => `reproduced in ${year} from an original of ${original}`,
    uncertain: (start, end) => `published between ${start} and ${end}`,
    multiYear: (start, end) => `published in parts from ${start} to ${end}`,
    incomplete: (start) => `published in parts since ${start}, not yet complete`,
    copyright: (year, copyright) => `published in ${year}, copyright ${copyright}`,
    copyrightOnly: (copyright) => `copyright ${copyright}`,
    release: (year, production) => `released in ${year}, produced in ${production}`,
    day: (day, when) => `published on ${day} ${when}`,
    unspecified: (stored) => `dated ${stored}`,
    year: (digits) => digits,
    unknown: 'an unknown year',
    none: 'no date',
    months: ['January', 'February', 'March', 'April', 'May', 'June', 'July', 'August', 'September', 'October', 'November', 'December'],
  },
  names: 'english',
};
