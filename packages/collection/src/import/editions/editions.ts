import { summarizeRecord } from '@signatura/catalogue';
import type { MarcRecord } from '@signatura/records';
import { isContinuingResource, subfieldValues } from '@signatura/records/internal';
import { foldText } from '../columns/vocabulary.ts';
import { remembering } from '../rows/cells.ts';
import { isbnKey } from '../rows/edition-values.ts';
import type { RowCopy } from '../rows/sheet-reader.ts';

type Values = Readonly<Record<string, string | undefined>>;

/** A record that is there, or one that is to be made, with the copies that come to it. */
export interface Edition {
  /** By path. For a record that exists, only those by which it is known. */
  readonly values: Record<string, string>;
  readonly keys: Keys;
  /** Its index in the collection, if it is there. */
  readonly index?: number;
  readonly record?: MarcRecord;
  readonly copies: RowCopy[];
}

interface Keys {
  readonly id: string | undefined;
  /** Each ISBN with the volume, since the volumes of a set may share one; or the ISSN. */
  readonly numbers: string[];
  readonly title: string;
  /** Author, title, volume and year. Empty where there is no title. */
  readonly name: string;
}

const YEAR = /\d{4}/;
const VOLUME_WORD = /\b(?:t|tom|vol|volume|kn|knj|kniga|knjiga|c|cast|deo|del|part) (?=\d)/g;

function valuesOf(record: MarcRecord): Record<string, string> {
  const { author, title, volume, year, issn } = summarizeRecord(record);
  const values = {
    '000x': record.id,
    '011e': issn,
    '200a': title,
    '200h': volume,
    '210d': year,
    '700a': author,
  };
  return Object.fromEntries(
    Object.entries(values).filter((pair): pair is [string, string] => !!pair[1]),
  );
}

/** Finds the edition that a row belongs to: by its record's ID, its ISBN, or its description. */
export class Editions {
  /** Those that the import brings, in the order in which they first come. */
  readonly added: Edition[] = [];
  /** Those that are there, by their index. */
  readonly stock: Edition[] = [];
  readonly #byKey = new Map<string, Edition[]>();
  readonly fold: (text: string) => string = remembering(foldText);
  /** `Вазов, Иван` and `Иван Вазов` are one author. */
  readonly #author = remembering((name) => foldText(name).split(' ').sort().join(' '));

  constructor(records: readonly MarcRecord[]) {
    for (const [index, record] of records.entries()) {
      const edition = { ...this.ofRecord(record), index };
      this.stock.push(edition);
      this.#index(edition);
    }
  }

  ofRecord(record: MarcRecord): Edition {
    const values = valuesOf(record);
    const isbns = record.dataFields('010', '020').flatMap((field) => subfieldValues(field, 'a'));
    return {
      values,
      keys: this.#keysOf(values, isContinuingResource(record), isbns),
      record,
      copies: [],
    };
  }

  ofRow({ edition, field }: RowCopy): Edition {
    const isbns = edition['010a'] ? [edition['010a']] : [];
    return {
      values: { ...edition },
      keys: this.#keysOf(edition, field.tag === '997', isbns),
      copies: [],
    };
  }

  #keysOf(values: Values, isSerial: boolean, isbns: readonly string[]): Keys {
    const {
      '200a': typed,
      '200h': part,
      '210d': year = '',
      '700a': author = '',
      '011e': issn,
    } = values;
    const title = typed ? this.fold(typed) || typed : '';
    const volume = part ? this.fold(part).replace(VOLUME_WORD, '') : '';
    const numbers = isbns.flatMap((isbn) => isbnKey(isbn) ?? []).map((key) => `${key}|${volume}`);
    if (isSerial && issn) numbers.push(issn.replace('-', '').toUpperCase());
    const when = isSerial ? 'serial' : (YEAR.exec(year)?.[0] ?? year);
    const who = this.#author(
      values['700b'] ? `${author} ${values['700b']}` : (author.split(';')[0] ?? ''),
    );
    return {
      id: values['000x'],
      numbers,
      title,
      name: title && `${who}|${title}|${volume}|${when}`,
    };
  }

  #file(key: string, edition: Edition): void {
    const filed = this.#byKey.get(key);
    if (filed) filed.push(edition);
    else this.#byKey.set(key, [edition]);
  }

  #index(edition: Edition): void {
    const { id, numbers, name } = edition.keys;
    if (id) this.#file(`#${id}`, edition);
    for (const key of numbers) this.#file(key, edition);
    if (name) this.#file(name, edition);
  }

  /** Whether one title is the other, with or without a subtitle. */
  static agree({ keys: { title: a } }: Edition, { keys: { title: b } }: Edition): boolean {
    return a === b || !a || !b || a.startsWith(`${b} `) || b.startsWith(`${a} `);
  }

  find(wanted: Edition): Edition | undefined {
    const { id, numbers, name } = wanted.keys;
    const under = (key: string | undefined): readonly Edition[] => this.#byKey.get(key ?? '') ?? [];
    // An ID may be another system's, so the title must bear it out.
    const byId = id && under(`#${id}`).find((edition) => Editions.agree(edition, wanted));
    if (byId) return byId;
    // What the table itself calls two records stays two.
    const mayJoin = ({ keys, index }: Edition): boolean => index !== undefined || !id || !keys.id;
    const byNumber = numbers.flatMap(under).filter(mayJoin);
    return (
      byNumber.find((edition) => Editions.agree(edition, wanted)) ??
      byNumber[0] ??
      // Two ISBNs are two editions, however alike they are.
      under(name).find(
        (edition) =>
          mayJoin(edition) && (numbers.length === 0 || edition.keys.numbers.length === 0),
      )
    );
  }

  add(edition: Edition): Edition {
    const { id } = edition.keys;
    // No record may take the ID of another.
    if (id && !edition.record && this.#byKey.has(`#${id}`)) delete edition.values['000x'];
    this.added.push(edition);
    this.#index(edition);
    return edition;
  }

  /** A later row may bring the ISBN that the first one lacked. */
  learn(edition: Edition, { keys }: Edition): void {
    if (edition.record || edition.keys.numbers.length > 0) return;
    edition.keys.numbers.push(...keys.numbers);
    for (const key of keys.numbers) this.#file(key, edition);
  }
}
