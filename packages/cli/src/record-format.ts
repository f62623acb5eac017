import type { RecordFormat } from '@signatura/records';
import type { Job } from './job.ts';

const BY_ENDING: readonly (readonly [RegExp, RecordFormat])[] = [
  [/\.(?:mrc|marc|iso|iso2709|2709)$/, 'iso2709'],
  [/\.(?:xml|marcxml)$/, 'marcxml'],
  [/\.(?:txt|text|line|mrk)$/, 'text'],
  [/\.(?:json|jsonl|ndjson)$/, 'json'],
];

/**
 * The format of the record file that a command writes, once a record has been read: the one asked
 * for, else that of the ending of `-o`, else the input's. An input that is replaced keeps its own.
 */
export function formatToWrite(job: Job, asked?: RecordFormat): RecordFormat {
  const name = job.replacesInput ? '' : (job.flags.output ?? '').toLowerCase().replace(/\.gz$/, '');
  const named = BY_ENDING.find(([ending]) => ending.test(name))?.[1];
  return asked ?? named ?? job.stream?.format ?? 'text';
}
