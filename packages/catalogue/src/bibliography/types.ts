import type { Finding } from '@signatura/records';
import type { BibliographyLocale, Role } from '../cores/roles.ts';
import type { Period } from '../dates/period.ts';
import type { CatalogueOptions } from '../summary/display-script.ts';

/**
 * Whose bibliography to build, and for which years. Give either `researcher` or `name`.
 *
 * @example
 * const options: BibliographyOptions = { researcher: '02596', from: 1960, to: 1970 };
 */
export interface BibliographyOptions extends CatalogueOptions {
  /** The code in 702, subfield 7. Leading zeros may be left out. */
  readonly researcher?: string | undefined;
  /** A full name in either order, or a surname; case, script and accents do not matter. */
  readonly name?: string | undefined;
  /** The first and last year covered. */
  readonly from?: number | undefined;
  readonly to?: number | undefined;
  readonly locale?: BibliographyLocale | undefined;
  /** Whose record IDs these are, such as `COBISS.SI`. By default it follows each record's 100h. */
  readonly database?: string | undefined;
}

/**
 * One serial in a bibliography, with the roles that the person held in it.
 *
 * @example
 * const line = ({ number, text }: BibliographyEntry): string => `${number}. ${text}`;
 */
export interface BibliographyEntry {
  /** Entries are numbered from 1, across the sections. */
  readonly number: number;
  readonly title: string;
  readonly name: string;
  readonly roles: readonly {
    readonly role: Role;
    readonly label: string;
    readonly periods: readonly Period[];
  }[];
  readonly place?: string;
  readonly publisher?: string;
  readonly year?: string;
  readonly issn?: string;
  /** The ID of the serial's catalogue record. */
  readonly id?: string;
  /** The whole entry without its number. It begins with the title. */
  readonly text: string;
}

export interface BibliographySection {
  /** 340 for all editors' roles. */
  readonly role: Role;
  readonly heading: string;
  readonly entries: readonly BibliographyEntry[];
}

/**
 * A person's work on serials, in a section for each role.
 *
 * @example
 * const { sections }: Bibliography = await buildBibliography(cores, serials, { name: 'Gabrovec' });
 * const count = sections.flatMap(({ entries }) => entries).length;
 */
export interface Bibliography {
  readonly locale: BibliographyLocale;
  /** The person as CORES names them. Empty when nobody matched. */
  readonly name: string;
  readonly from?: number;
  readonly to?: number;
  readonly sections: readonly BibliographySection[];
  /** What is wrong with this person's data, or missing from the catalogue. */
  readonly findings: readonly Finding[];
}
