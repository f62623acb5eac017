import { type Copy, parseHolding, readCopies } from '@signatura/holdings';
import {
  createCodeBook,
  placeInWords,
  readDate,
  setPath,
  stateIn,
  statusCode,
} from '@signatura/holdings/internal';
import {
  createRecord,
  type DataField,
  type Field,
  type Finding,
  type MarcRecord,
} from '@signatura/records';
import { Renderer } from '@signatura/shelfmark/internal';
import { preparedFor } from '../change/prepared.ts';
import type { ChangeStep } from '../change/types.ts';
import type { Collection } from '../open/types.ts';
import { Assigner } from '../receiving/assigner.ts';
import { hidesSurname } from './editions/author.ts';
import type { Edition } from './editions/editions.ts';
import type { Intake } from './editions/intake.ts';
import { withCopies } from './editions/new-record.ts';
import type { ImportOptions, ImportResult } from './options.ts';
import type { Report } from './report.ts';
import type { RowCopy } from './rows/sheet-reader.ts';

type Taken = Intake['taken'];

/** The steps that bring the copies in, and the row that each step is for. */
interface Proposal {
  readonly change: ChangeStep[];
  readonly rows: Map<number, RowCopy>;
  readonly assigned: ImportResult['assigned'][number][];
  readonly doubts: (readonly [RowCopy, Finding | Pick<Finding, 'rule' | 'message'>])[];
}

function today(): string {
  const now = new Date();
  return String(now.getFullYear() * 10_000 + (now.getMonth() + 1) * 100 + now.getDate());
}

/** Makes the change that adds the copies of an import to a collection. */
export class Receiver {
  readonly #codes: ReturnType<typeof createCodeBook>;

  constructor(
    readonly collection: Collection,
    /** The fields of a record that is not there yet, without its new copies. */
    readonly fieldsOf: (edition: Edition) => readonly Field[],
    readonly report: Report,
    readonly options: ImportOptions,
  ) {
    this.#codes = createCodeBook(options);
  }

  /** A copy that is only wanted, or is gone, gets no number and no place. */
  #isAtHand({ field }: RowCopy): boolean {
    return !/^(?:ordered|desideratum|written-off)$/.test(
      stateIn(this.#codes, parseHolding(field) as Copy),
    );
  }

  #recordOf(edition: Edition, copies: readonly DataField[]): MarcRecord {
    const {
      record,
      index,
      copies: [first],
    } = edition;
    const udc = index !== undefined && !record?.value('675', 'a') && first?.edition['675a'];
    // The row's class serves for the call number, though the record that is there does not get it.
    const lent = udc
      ? [{ tag: '675', indicator1: ' ', indicator2: ' ', subfields: [{ code: 'a', value: udc }] }]
      : [];
    const fields = index === undefined ? this.fieldsOf(edition) : (record?.fields ?? []);
    return createRecord(withCopies([...fields, ...lent], copies), record);
  }

  /** The first of these copies that may well be one that the library has on order. */
  #awaited({ index, record }: Edition, copies: readonly RowCopy[]): RowCopy | undefined {
    if (index === undefined || !record) return undefined;
    const ordered = readCopies(record).filter((old) => stateIn(this.#codes, old) === 'ordered');
    if (ordered.length === 0) return undefined;
    const years = new Set(ordered.map(({ year }) => year));
    return copies.find(
      ({ field }) => years.has(undefined) || years.has((parseHolding(field) as Copy).year),
    );
  }

  /** The field of each copy at hand, with the numbers that it lacked. */
  #assign(taken: Taken, { assigned, doubts }: Proposal): Map<RowCopy, DataField> {
    const { options, report } = this;
    const typed = createRecord(taken.map(({ copy }) => copy.field));
    const assigner = new Assigner([...this.collection.records, typed], options);
    const fields = new Map<RowCopy, DataField>();
    const byEdition = new Map<Edition, RowCopy[]>();
    const atHand = taken.filter(({ copy }) => this.#isAtHand(copy));
    for (const { copy, edition } of atHand) {
      fields.set(copy, assigner.number(copy.field));
      if (!byEdition.get(edition)?.push(copy)) byEdition.set(edition, [copy]);
    }
    for (const [edition, copies] of byEdition) {
      const away = edition.copies.filter((copy) => !this.#isAtHand(copy)).map(({ field }) => field);
      const results = assigner.assign(
        this.#recordOf(edition, away),
        copies.flatMap((copy) => fields.get(copy) ?? []),
      );
      const awaited = this.#awaited(edition, copies);
      if (awaited)
        doubts.push([awaited, { rule: 'copy-on-order', message: report.words.copyOnOrder }]);
      copies.forEach((copy, at) => {
        const { field = copy.field, findings = [] } = results[at] ?? {};
        fields.set(copy, field);
        doubts.push(...findings.map((finding) => [copy, finding] as const));
        const author = at === 0 && !edition.record && edition.values['700a'];
        const isMade =
          !(parseHolding(copy.field) as Copy).callNumber?.author &&
          (parseHolding(field) as Copy).callNumber?.author;
        if (author && isMade && hidesSurname(author))
          doubts.push([
            copy,
            { rule: 'surname-unknown', message: report.words.surnameUnknown(author) },
          ]);
      });
    }
    const renderer = new Renderer(options);
    const records = new Map(
      [...byEdition.keys()].map((edition) => [
        edition,
        edition.record ?? this.#recordOf(edition, []),
      ]),
    );
    for (const { copy, edition } of atHand) {
      const field = fields.get(copy) ?? copy.field;
      if (JSON.stringify(field) === JSON.stringify(copy.field)) continue;
      const { inventoryNumber = '' } = parseHolding(field) as Copy;
      const callNumber = renderer.field(field, records.get(edition)).display;
      assigned.push({
        ...copy.place,
        inventoryNumber,
        callNumber,
        title: edition.values['200a'] ?? '',
      });
    }
    return fields;
  }

  /** A copy that came with no number is new: it is put on order, and accessioned. Old stock comes as it is. */
  #step(copy: RowCopy, field: DataField, record: number): ChangeStep {
    const typed = parseHolding(copy.field) as Copy;
    const { inventoryNumber, accessionDate } = parseHolding(field) as Copy;
    const isNew =
      !typed.inventoryNumber && /^(?:available|in-processing)$/.test(stateIn(this.#codes, typed));
    if (!isNew || !inventoryNumber) return { type: 'add-copy', record, field, asIs: true };
    const date = readDate(accessionDate ?? '').date ?? today();
    const ordered = setPath(field, 'q', [statusCode(this.#codes, 'ordered') ?? '']);
    return {
      type: 'add-copy',
      record,
      field: setPath(setPath(ordered, 'f', []), 'o', []),
      events: [{ type: 'accession', date, values: { f: inventoryNumber, o: date } }],
    };
  }

  #propose(taken: Taken, added: readonly Edition[]): Proposal {
    const proposal: Proposal = { change: [], rows: new Map(), assigned: [], doubts: [] };
    const { change, rows } = proposal;
    const fields = this.options.assign ? this.#assign(taken, proposal) : undefined;
    const withRows = new Set(taken.map(({ edition }) => edition));
    const indexes = new Map<Edition, number>();
    for (const edition of added) {
      if (!edition.record && !withRows.has(edition)) continue;
      const index = this.collection.records.length + indexes.size;
      indexes.set(edition, index);
      const record = { fields: this.fieldsOf(edition), leader: edition.record?.leader };
      change.push(preparedFor({ type: 'add-record', record, asIs: true }, index));
    }
    for (const { copy, edition } of taken) {
      const record = edition.index ?? indexes.get(edition) ?? -1;
      const field = fields?.get(copy);
      rows.set(change.length, copy);
      const step: ChangeStep = field
        ? this.#step(copy, field, record)
        : { type: 'add-copy', record, field: copy.field, asIs: true };
      // Only a record's first step finds it as it is now.
      const isFirst = withRows.delete(edition) && edition.index !== undefined;
      change.push(isFirst ? preparedFor(step, record, edition.record) : step);
    }
    return proposal;
  }

  /** The row names the copy. A record that is not written yet has no name that the user knows. */
  #withoutPlace({
    message,
    record = '',
    inventoryNumber,
  }: Partial<Finding> & { message: string }): string {
    const place = placeInWords({ record, tag: '', inventoryNumber }, this.options.locale ?? 'en');
    if (!message.toLowerCase().startsWith(`${place.toLowerCase()}: `)) return message;
    const text = message.slice(place.length + 2);
    return text.charAt(0).toUpperCase() + text.slice(1);
  }

  /** The rows that the rules refuse are left out, and the others are numbered again, to leave no gap. */
  plan({ taken: all, editions }: Intake): Pick<ImportResult, 'change' | 'assigned' | 'added'> {
    const { report } = this;
    for (let taken = all; ; ) {
      const { change, rows, assigned, doubts } = this.#propose(taken, editions.added);
      const { findings = [] } = this.options.assign ? this.collection.preview(change) : {};
      const refused = new Map<RowCopy['place'], Finding[]>();
      for (const finding of findings.filter(({ severity }) => severity === 'error')) {
        const { place } = rows.get(finding.step) ?? {};
        if (!place) throw new RangeError(finding.message);
        const [reasons, message] = [refused.get(place) ?? [], this.#withoutPlace(finding)];
        // The copies of one row fail alike.
        if (reasons.every((reason) => reason.message !== message))
          refused.set(place, [...reasons, { ...finding, message }]);
      }
      for (const [place, reasons] of refused) report.refuse(reasons, place);
      taken = taken.filter(({ copy }) => !refused.has(copy.place));
      if (refused.size > 0) continue;
      const warnings = findings.map((finding) => [rows.get(finding.step), finding] as const);
      for (const [copy, finding] of [...doubts, ...warnings]) {
        const message = copy ? this.#withoutPlace(finding) : finding.message;
        report.warn(finding.rule, message, copy?.place ?? { sheet: '' });
      }
      return { change, assigned, added: taken.length };
    }
  }
}
