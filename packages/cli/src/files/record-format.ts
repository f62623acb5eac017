import type { RecordFormat } from '@signatura/records';
import { RECORD_FORMATS } from '@signatura/records/internal';
import type { Job } from '../run/job.ts';
import { formatNamedBy } from './output-ending.ts';

/**
 * The format of the record file that a command writes, once a record has been read: the one asked
 * for, else that of the ending of `-o`, else the input's. An input that is replaced keeps its own.
 */
export function formatToWrite(job: Job, asked?: RecordFormat): RecordFormat {
  const file = job.replacesInput ? '' : (job.flags.output ?? '');
  const promised = /\.(?:txt|mrk)(?:\.gz)?$/i.test(file) ? 'text' : formatNamedBy(file);
  const named = RECORD_FORMATS.find((format) => format === promised);
  return asked ?? named ?? job.stream?.format ?? 'text';
}
