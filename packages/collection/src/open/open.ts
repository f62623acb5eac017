import { type RecordStream, readRecords } from '@signatura/records';
import { eachRecord, type Records } from '../select/records-input.ts';
import { OpenCollection } from './collection.ts';
import type { Collection, CollectionOptions } from './types.ts';

type WholeFile = Uint8Array | ArrayBuffer | Blob | string;

function isWholeFile(source: Records | WholeFile): source is WholeFile {
  if (typeof source !== 'object' || source === null || ArrayBuffer.isView(source)) return true;
  return !(Symbol.iterator in source || Symbol.asyncIterator in source);
}

function isStream(records: Records): records is RecordStream {
  return 'batches' in records && 'findings' in records;
}

/** Reads the records into a collection, and keeps what their reader said of the file. */
export async function fill(collection: OpenCollection, records: Records): Promise<void> {
  await eachRecord(records, (record) => collection.add(record));
  collection.finish();
  if (!isStream(records)) return;
  const { format, encoding, findings } = records;
  collection.source = { format, encoding, findings };
}

/**
 * Returns a library's records as a collection, which finds, checks, changes and saves them. It
 * takes records, or the content of a file in any format. Rejects a file that holds no records.
 *
 * @example
 * const collection = await openCollection('996 #1 $d n5 $f 1');
 * collection.apply([{ type: 'send-to-bindery', copy: '1', date: '20260331' }]).accepted; // => true
 * collection.find('1')[0].state; // => 'at-bindery'
 */
export async function openCollection(
  source: Records | WholeFile,
  options: CollectionOptions = {},
): Promise<Collection> {
  const collection = new OpenCollection(options);
  const { encoding, locale } = options;
  await fill(collection, isWholeFile(source) ? readRecords(source, { encoding, locale }) : source);
  const cause = collection.source.findings.find(({ severity }) => severity === 'error');
  if (cause && collection.records.length === 0) throw new RangeError(cause.message, { cause });
  return collection;
}
