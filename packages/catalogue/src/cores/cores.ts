import {
  createRecord,
  type DataField,
  type Field,
  type MarcRecord,
  type Subfield,
} from '@signatura/records';
import { refuseClone, subfieldValue } from '@signatura/records/internal';
import type { KeepsOtherSubfields } from '../coded/coded-data.ts';
import { compact, dataField, SubfieldReader, subfieldsOf } from '../coded/subfields.ts';
import { lookUp } from '../coded/table.ts';
import {
  formatPeriod,
  overlaps,
  type Period,
  parsePeriod,
  runsBackwards,
} from '../dates/period.ts';
import { organisationHeading, personHeading } from '../summary/headings.ts';
import type { Role } from './roles.ts';

const TITLE_PARTS = { a: 'title', b: 'medium', h: 'part-number', i: 'part-name' } as const;
const NAME_PARTS = {
  person: { a: 'entry', b: 'rest', c: 'addition', d: 'numerals', f: 'dates' },
  organisation: {
    a: 'entry',
    b: 'subdivision',
    c: 'addition',
    d: 'meeting-number',
    e: 'meeting-place',
    f: 'meeting-year',
    g: 'inverted',
    h: 'rest',
  },
} as const;

/** A piece of a title or name. They stand in a list because their order carries meaning. */
interface Part<Kind> {
  readonly kind: Kind;
  readonly text: string;
}
type ValueOf<Table> = Table extends unknown ? Table[keyof Table] : never;

/**
 * One 702 or 712: every role in it was held in every period in it.
 *
 * @example
 * const editor: Responsibility = {
 *   kind: 'person',
 *   name: [{ kind: 'entry', text: 'Kastelic' }],
 *   roles: ['340'],
 *   periods: [{ from: 1950, to: 1966 }],
 * };
 */
export interface Responsibility extends KeepsOtherSubfields {
  readonly kind: 'person' | 'organisation';
  readonly name: readonly Part<ValueOf<ValueOf<typeof NAME_PARTS>>>[];
  readonly roles: readonly Role[];
  readonly periods: readonly Period[];
  readonly researcher?: string;
  readonly institutions?: readonly string[];
  /** For bibliographers. It never shows in a bibliography. */
  readonly note?: string;
  /** Both indicators, when they are not `01`. */
  readonly indicators?: string;
}

/**
 * Who worked on one serial, and when.
 *
 * @example
 * const { issn, responsibilities }: CoresRecord = decodeCores(record);
 */
export interface CoresRecord {
  readonly issn?: string;
  readonly internalNumber?: string;
  readonly title: readonly Part<ValueOf<typeof TITLE_PARTS>>[];
  readonly responsibilities: readonly Responsibility[];
  /** 000, 001 and whatever CORES does not define. Encoding writes them back. */
  readonly otherFields?: readonly Field[];
  /** What else the first 011 and 200 hold. Encoding writes it back. */
  readonly otherSubfields?: {
    readonly '011'?: readonly Subfield[];
    readonly '200'?: readonly Subfield[];
  };
}

/**
 * A person or an organisation in one role, as `roleHolders` lists them.
 *
 * @example
 * const editors: RoleHolder[] = roleHolders(decodeCores(record), 1960, '340');
 */
export interface RoleHolder {
  /** As a heading: "Kastelic, Jože". */
  readonly name: string;
  readonly role: Role;
  readonly responsibility: Responsibility;
}

const USUAL_INDICATORS: string = '01';

function takeParts<Kind>(
  reader: SubfieldReader,
  kinds: Readonly<Record<string, Kind>>,
): Part<Kind>[] {
  return reader.take((code, text) => {
    const kind = lookUp(kinds, code);
    return kind === undefined ? undefined : { kind, text };
  });
}

function partSubfields(
  parts: readonly Part<string>[],
  kinds: Readonly<Record<string, string>>,
): Subfield[] {
  return parts.map(({ kind, text }) => {
    const code = Object.keys(kinds).find((key) => kinds[key] === kind);
    if (code) return { code, value: text };
    throw new RangeError(
      `"${text}" cannot be of kind "${kind}" here. Use one of: ${Object.values(kinds).join(', ')}.`,
    );
  });
}

export function decodeResponsibility(field: DataField): Responsibility {
  const kind = field.tag === '712' ? 'organisation' : 'person';
  const reader = new SubfieldReader(field);
  const institutions = reader.all('8');
  const indicators = field.indicator1 + field.indicator2;
  return compact({
    kind,
    name: takeParts<Responsibility['name'][number]['kind']>(reader, NAME_PARTS[kind]),
    roles: reader.all('4'),
    periods: reader.take((code, value) => {
      const period = code === '0' ? parsePeriod(value) : undefined;
      return period && !runsBackwards(period) ? period : undefined;
    }),
    researcher: kind === 'person' ? reader.one('7') : undefined,
    institutions: institutions.length > 0 ? institutions : undefined,
    note: reader.one('9'),
    indicators: indicators === USUAL_INDICATORS ? undefined : indicators,
    otherSubfields: reader.rest(),
  });
}

function encodeResponsibility(held: Responsibility): DataField {
  const subfields = [
    ...partSubfields(held.name, NAME_PARTS[held.kind]),
    ...subfieldsOf(
      ['4', held.roles],
      ['7', held.researcher],
      ['8', held.institutions],
      ['0', held.periods.map(formatPeriod)],
      ['9', held.note],
    ),
    ...(held.otherSubfields ?? []),
  ];
  return dataField(
    held.kind === 'person' ? '702' : '712',
    subfields,
    held.indicators ?? USUAL_INDICATORS,
  );
}

/**
 * Returns a CORES record as typed values. What it does not understand is kept for `encodeCores`.
 *
 * @example
 * const roles = decodeCores(record).responsibilities.flatMap((held) => held.roles);
 */
export function decodeCores(record: MarcRecord): CoresRecord {
  const { fields } = record;
  function dataFields(...tags: string[]): DataField[] {
    return fields.filter(
      (field): field is DataField => tags.includes(field.tag) && 'subfields' in field,
    );
  }
  const [numberField] = dataFields('011');
  const [titleField] = dataFields('200');
  const names = dataFields('702', '712');
  const decoded = new Set<Field | undefined>([numberField, titleField, ...names]);
  const otherFields = fields.filter((field) => !decoded.has(field));
  const number = new SubfieldReader(numberField);
  const title = new SubfieldReader(titleField);
  return compact({
    issn: number.one('e'),
    internalNumber: number.one('c'),
    title: takeParts(title, TITLE_PARTS),
    responsibilities: names.map(decodeResponsibility),
    otherFields: otherFields.length > 0 ? otherFields : undefined,
    otherSubfields:
      (number.rest() ?? title.rest()) && compact({ '011': number.rest(), '200': title.rest() }),
  });
}

/**
 * Returns the record for typed CORES data.
 *
 * @example
 * const corrected = encodeCores({ ...decodeCores(record), issn: '0570-8966' });
 */
export function encodeCores(cores: CoresRecord): MarcRecord {
  const number = subfieldsOf(['e', cores.issn], ['c', cores.internalNumber]);
  const title = partSubfields(cores.title, TITLE_PARTS);
  const identifying = [
    dataField('011', [...number, ...(cores.otherSubfields?.['011'] ?? [])]),
    dataField('200', [...title, ...(cores.otherSubfields?.['200'] ?? [])]),
  ].filter(({ subfields }) => subfields.length > 0);
  const fields = [
    ...identifying,
    ...cores.responsibilities.map(encodeResponsibility),
    ...(cores.otherFields ?? []),
  ];
  return createRecord(fields.sort((one, other) => one.tag.localeCompare(other.tag, 'en')));
}

/**
 * A new CORES record for a serial in the catalogue: its 011ec and 200abhi, and no names yet.
 *
 * @example
 * const record = encodeCores({ ...startCores(serial), responsibilities: [editor] });
 */
export function startCores(serial: MarcRecord): CoresRecord {
  refuseClone(serial);
  const [number] = serial.dataFields('011');
  return compact({
    issn: number && subfieldValue(number, 'e')?.trim(),
    internalNumber: number && subfieldValue(number, 'c')?.trim(),
    title: takeParts(new SubfieldReader(serial.dataFields('200')[0]), TITLE_PARTS),
    responsibilities: [],
  });
}

/**
 * The people and organisations that held a role, or any role, in a year.
 *
 * @example
 * const editors = roleHolders(decodeCores(record), 1960, '340').map(({ name }) => name);
 */
export function roleHolders(cores: CoresRecord, year: number, role?: Role): RoleHolder[] {
  if (!Number.isInteger(year))
    throw new TypeError('Give the year as a whole number, such as 1968.');
  return cores.responsibilities
    .filter(({ periods }) => periods.some((period) => overlaps(period, { from: year, to: year })))
    .flatMap((responsibility) => {
      const heading = responsibility.kind === 'person' ? personHeading : organisationHeading;
      const name = heading(encodeResponsibility(responsibility));
      return responsibility.roles
        .filter((held) => role === undefined || held === String(role))
        .map((held) => ({ name, role: held, responsibility }));
    });
}
