import { setPath, subfieldName } from '@signatura/holdings/internal';
import type { DataField, MarcRecord } from '@signatura/records';
import { subfieldValues } from '@signatura/records/internal';
import { inventoryNumberOf } from '@signatura/shelfmark/internal';
import { type Report, RowRefusal } from '../report.ts';
import type { RowCopy } from '../rows/sheet-reader.ts';
import type { MappingOptions } from '../types.ts';
import { type Edition, Editions } from './editions.ts';
import { differences, factsOf, haveOneInvoice, isSameCopy } from './likeness.ts';

interface Stocked {
  readonly edition: Edition;
  readonly field: DataField;
}

/** Gives each copy to its edition, unless the library has it already. */
export class Intake {
  readonly editions: Editions;
  /** The copies that are to be added, in the order of their rows. */
  readonly taken: { readonly copy: RowCopy; readonly edition: Edition }[] = [];
  alreadyThere = 0;
  readonly #stocked = new Map<string, Stocked[]>();
  /** Each stored copy answers for one row only. */
  readonly #claimed = new Set<DataField>();
  readonly #free = new Map<Edition, { readonly field: DataField; readonly facts: string[] }[]>();
  readonly #seen = new Map<string, RowCopy>();
  readonly #ofOrigin = new Map<MarcRecord | undefined, Edition>();

  constructor(
    stock: readonly MarcRecord[],
    readonly report: Report,
    readonly options: MappingOptions,
  ) {
    const editions = new Editions(stock);
    this.editions = editions;
    for (const edition of editions.stock) {
      for (const field of edition.record?.dataFields('996', '997') ?? []) {
        const number = inventoryNumberOf(field);
        if (number)
          this.#stocked.set(number, [...(this.#stocked.get(number) ?? []), { edition, field }]);
      }
    }
    // Another system's records stay as they are: they join the library's, but never each other.
    for (const record of report.table.items?.records ?? []) {
      const own = editions.ofRecord(record);
      const found = editions.find(own);
      this.#ofOrigin.set(record, found?.index === undefined ? editions.add(own) : found);
    }
  }

  get numbers(): Iterable<string> {
    return this.#stocked.keys();
  }

  take(copies: readonly RowCopy[]): void {
    // Rows with a number claim their copies first, so that no row without one passes for them.
    const isOld = new Set(
      this.#stocked.size > 0 ? copies.filter((copy) => this.#isNumberThere(copy)) : [],
    );
    for (const copy of copies) {
      if (isOld.has(copy) || this.#isRepeat(copy)) continue;
      const wanted = this.#wanted(copy);
      const found = copy.origin ? wanted : this.editions.find(wanted);
      if (found && this.#isCopyThere(copy, found)) continue;
      const edition = found ?? this.editions.add(wanted);
      const joined = edition === wanted ? copy : this.#join(copy, wanted, edition);
      edition.copies.push(joined);
      this.taken.push({ copy: joined, edition });
    }
  }

  #wanted(copy: RowCopy): Edition {
    return this.#ofOrigin.get(copy.origin) ?? this.editions.ofRow(copy);
  }

  /** Also true of a row that is refused because another book has its number. */
  #isNumberThere(copy: RowCopy): boolean {
    const { report, editions } = this;
    const number = inventoryNumberOf(copy.field);
    const holders = this.#stocked.get(number);
    if (!holders) return false;
    const wanted = this.#wanted(copy);
    const found = editions.find(wanted);
    const fitting = holders.filter(
      ({ edition }) => edition === found || Editions.agree(edition, wanted),
    );
    const holder = fitting.find(({ field }) => !this.#claimed.has(field)) ?? fitting[0];
    if (!holder) {
      const title = holders[0]?.edition.values['200a'] ?? '';
      report.refuse(
        [new RowRefusal('duplicate-inventory-number', report.words.numberTaken(number, title))],
        copy.place,
      );
      return true;
    }
    this.#claimed.add(holder.field);
    this.alreadyThere++;
    const names = this.#differences(copy.field, holder.field);
    if (names) report.warn('copy-differs', report.words.copyDiffers(number, names), copy.place);
    return true;
  }

  #differences(row: DataField, stored: DataField): string {
    return differences(factsOf(row), factsOf(stored))
      .map((code) => subfieldName(row.tag, code, this.options.locale) ?? code)
      .join(', ');
  }

  #isRepeat(copy: RowCopy): boolean {
    const { report } = this;
    const number = inventoryNumberOf(copy.field);
    const first = number && this.#seen.get(number);
    if (!first) {
      this.#seen.set(number, copy);
      return false;
    }
    const content = ({ edition, field, origin }: RowCopy): string =>
      JSON.stringify([edition, field, origin?.position]);
    const where = report.inWords(first.place);
    if (copy.isExact || content(copy) !== content(first)) {
      report.warn(
        'duplicate-inventory-number',
        report.words.numberTwice(number, where),
        copy.place,
      );
      return false;
    }
    report.warn('repeated-row', report.words.rowTwice(where), copy.place);
    this.alreadyThere++;
    return true;
  }

  #isCopyThere({ field, place }: RowCopy, edition: Edition): boolean {
    if (edition.index === undefined || inventoryNumberOf(field)) return false;
    const free =
      this.#free.get(edition) ??
      (edition.record?.dataFields(field.tag) ?? [])
        .filter((stored) => !this.#claimed.has(stored))
        .map((stored) => ({ field: stored, facts: factsOf(stored) }));
    this.#free.set(edition, free);
    const facts = factsOf(field);
    const nameOf = (stored: DataField): string =>
      inventoryNumberOf(stored) || `"${edition.values['200a'] ?? ''}"`;
    const at = free.findIndex((stored) => isSameCopy(facts, stored.facts));
    const [same] = at < 0 ? [] : free.splice(at, 1);
    if (!same) {
      const near = free.find((stored) => haveOneInvoice(facts, stored.facts))?.field;
      if (near) {
        const text = this.report.words.sameInvoice(nameOf(near), this.#differences(field, near));
        this.report.warn('invoice-already-there', text, place);
      }
      return false;
    }
    this.alreadyThere++;
    this.report.warn('copy-already-there', this.report.words.sameCopy(nameOf(same.field)), place);
    return true;
  }

  /** A new record takes what its first row lacked. What contradicts it is said. */
  #join(copy: RowCopy, wanted: Edition, edition: Edition): RowCopy {
    const { report, editions } = this;
    const { values } = edition;
    editions.learn(edition, wanted);
    for (const path in edition.record ? {} : copy.edition) {
      const [text = '', kept] = [copy.edition[path], values[path]];
      if (kept === undefined && path !== '000x') values[path] = text;
      if (kept === undefined || kept === text || /^(?:200[ah]|01[01].)$/.test(path)) continue;
      const [one, other] = [text, kept].map((words) =>
        editions.fold(words).split(' ').sort().join(),
      );
      if (one !== other)
        report.warn('edition-differs', report.words.editionDiffers(text, kept), copy.place);
    }
    if (Editions.agree(edition, wanted)) return copy;
    const { '200a': title = '' } = copy.edition;
    report.warn(
      'title-differs',
      report.words.titleDiffers(title, values['200a'] ?? ''),
      copy.place,
    );
    return {
      ...copy,
      field: setPath(copy.field, 'h', [[title, ...subfieldValues(copy.field, 'h')].join('. ')]),
    };
  }
}
