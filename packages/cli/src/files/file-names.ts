import type { Finding, MarcRecord } from '@signatura/records';
import { recordName } from '@signatura/records/internal';

/** Tells apart the records of several files, each of which has a record 1. */
export class FileNames {
  readonly #files = new Set<string>();

  /** The rules call a record by its ID, also when they speak of it later, beside another file's. */
  mark(record: MarcRecord, file: string): MarcRecord {
    this.#files.add(file);
    return {
      id: `${recordName(record)} (${file})`,
      position: record.position,
      leader: record.leader,
      get fields(): MarcRecord['fields'] {
        return record.fields;
      },
      dataFields: (...tags) => record.dataFields(...tags),
      value: (tag, code) => record.value(tag, code),
    };
  }

  /** The message keeps the file's name; `record` is the plain name again, with `file` beside it. */
  attribute(finding: Finding, reading: string): Finding & { readonly file: string } {
    const { record, message } = finding;
    const file = [...this.#files].find((name) => record.endsWith(` (${name})`));
    if (file === undefined) return { ...finding, file: reading, message: `${reading}: ${message}` };
    return { ...finding, file, record: record.slice(0, -` (${file})`.length) };
  }
}
