import { summarizeRecord } from '@signatura/catalogue';
import {
  Check,
  foldWords,
  type LazyFinding,
  type Searchable,
  searchable,
} from '@signatura/collection/internal';
import { FUNCTIONS, type Readiness } from '@signatura/holdings/internal';
import type { Profile } from '@signatura/profile';
import {
  type DataField,
  type Finding,
  type MarcRecord,
  type RecordFormat,
  readRecords,
} from '@signatura/records';
import { recordName, subfieldValues } from '@signatura/records/internal';
import { inventoryNumberOf, Renderer, ShelfOrder, storedIn } from '@signatura/shelfmark/internal';
import { type FindingKind, FindingList, type ListedFinding } from './finding-list.ts';
import type { Task } from './task.ts';

export interface OpenRequest {
  readonly file: Blob;
  readonly profile: Profile;
  readonly encoding: string | undefined;
}

export interface FileSummary {
  readonly records: number;
  readonly copies: number;
  readonly format: RecordFormat | undefined;
  readonly encoding: string | undefined;
  /** What the reader says of the whole file. */
  readonly notices: readonly Finding[];
  readonly skipped: number;
  readonly readiness: readonly Readiness[];
  readonly kinds: readonly FindingKind[];
}

export interface HeldCopy extends Searchable {
  /** Its place among the file's copies, from 0. It holds when the file is read again. */
  readonly id: number;
  readonly record: MarcRecord;
  readonly field: DataField;
  readonly sortKey: string;
  findings?: ListedFinding[];
}

export interface HeldFile {
  readonly profile: Profile;
  readonly summary: FileSummary;
  readonly records: readonly MarcRecord[];
  /** By `id`. */
  readonly copies: readonly HeldCopy[];
  readonly shelf: readonly HeldCopy[];
  readonly findings: FindingList;
  /** The errors that kept records out. */
  readonly losses: readonly Finding[];
}

const PIECE = 1 << 18;

/** Gathers records, copies and findings, a record at a time. */
class Gathering {
  readonly records: MarcRecord[] = [];
  readonly copies: HeldCopy[] = [];
  readonly findings = new FindingList();
  readonly check: Check;
  readonly #byPosition = new Map<number, HeldCopy[]>();
  readonly #renderer: Renderer;
  readonly #order: ShelfOrder;

  constructor(readonly profile: Profile) {
    this.#renderer = new Renderer(profile);
    this.#order = new ShelfOrder(profile);
    this.check = new Check({ ...profile, functions: FUNCTIONS }, (found) => this.#place(found));
  }

  add(record: MarcRecord): void {
    this.records.push(record);
    const fields = record.dataFields('996', '997');
    if (fields.length > 0) this.#byPosition.set(record.position, this.#hold(record, fields));
    this.check.add(record);
  }

  /** The reader names a record, and not its position. A skipped record has no copy to lead to. */
  addReaderFindings(findings: readonly Finding[]): void {
    const firstCopies = new Map<string, number>();
    if (findings.some(({ record }) => record !== '')) {
      for (const [first] of this.#byPosition.values()) {
        if (first) firstCopies.set(recordName(first.record), first.id);
      }
    }
    for (const finding of findings) {
      const id = finding.severity === 'warning' ? firstCopies.get(finding.record) : undefined;
      const copy = id === undefined ? undefined : this.copies[id];
      this.#list({ ...finding, whole: () => finding }, copy);
    }
  }

  #hold(record: MarcRecord, fields: readonly DataField[]): HeldCopy[] {
    const { title, subtitle, volume, author } = summarizeRecord(record, this.profile);
    const recordWords = foldWords([title, subtitle, volume, author].join(' '));
    const language = this.#renderer.languageOf(record);
    return fields.map((field) => {
      const stored = storedIn(field);
      const display = this.#renderer.style(field.indicator2, language).display(stored);
      const numbers = [inventoryNumberOf(field), ...subfieldValues(field, '9')];
      const copy = {
        id: this.copies.length,
        record,
        field,
        sortKey: this.#order.ofStored(stored, field.indicator2),
        ...searchable(display, numbers, recordWords, this.profile),
      };
      this.copies.push(copy);
      return copy;
    });
  }

  #place(found: LazyFinding): void {
    const copies = this.#byPosition.get(found.position) ?? [];
    const ofTag = copies.filter(({ field }) => found.path.startsWith(field.tag));
    this.#list(found, ofTag[(found.occurrence ?? 1) - 1] ?? copies[0]);
  }

  #list(found: Omit<LazyFinding, 'position'>, copy: HeldCopy | undefined): void {
    const listed = this.findings.add(found, copy?.id);
    if (copy) copy.findings = [...(copy.findings ?? []), listed];
  }
}

function byShelf(a: HeldCopy, b: HeldCopy): number {
  return a.sortKey === b.sortKey ? 0 : a.sortKey < b.sortKey ? -1 : 1;
}

/** Reads, checks and sorts a file in one pass. */
export async function readFile(request: OpenRequest, task: Task): Promise<HeldFile> {
  const { file, profile, encoding } = request;
  let read = 0;
  async function* pieces(): AsyncGenerator<Uint8Array> {
    for (; read < file.size; read += PIECE) {
      yield new Uint8Array(await file.slice(read, read + PIECE).arrayBuffer());
    }
  }
  const gathering = new Gathering(profile);
  const { records, copies, findings } = gathering;
  const stream = readRecords(pieces(), { encoding, locale: profile.locale });
  for await (const batch of stream.batches()) {
    for (const record of batch) gathering.add(record);
    await task.pause({ stage: 'reading', share: read / file.size, count: copies.length });
  }
  task.report({ stage: 'sorting', share: 1, count: copies.length });
  const readiness = gathering.check.finish();
  gathering.addReaderFindings(stream.findings);
  // With no record to show, any finding may be the reason.
  const notices = stream.findings.filter(({ record }) => record === '' || records.length === 0);
  const losses = stream.findings.filter(({ severity }) => severity === 'error');
  const summary = {
    records: records.length,
    copies: copies.length,
    format: stream.format,
    encoding: stream.encoding,
    notices,
    skipped: losses.filter(({ record }) => record !== '').length,
    readiness,
    kinds: findings.kinds(),
  };
  return { profile, summary, records, copies, shelf: copies.toSorted(byShelf), findings, losses };
}
