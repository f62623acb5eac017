import type { CopySelection } from '@signatura/collection';
import { locationOf, readCopies } from '@signatura/holdings';
import { foldCode } from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import type { Command } from 'commander';
import { MESSAGES } from '../messages/index.ts';
import type { Job } from '../run/job.ts';
import { dateFlag, listFlag } from './flags.ts';

const MOST_LISTED = 20;

export interface SelectionFlags extends Pick<CopySelection, 'from' | 'to' | 'since' | 'until'> {
  readonly location?: readonly string[];
  readonly method?: readonly string[];
}

export function addSelectionFlags(command: Command): void {
  command
    .option('--from <number>', 'the first inventory number')
    .option('--to <number>', 'the last inventory number')
    .option('--since <date>', 'the first accession date', dateFlag)
    .option('--until <date>', 'the last accession date', dateFlag)
    .option('--location <code,…>', 'only copies that stand here', listFlag)
    .option('--method <code,…>', 'only these acquisition methods (subfield v)', listFlag);
}

export function selectionOf(flags: SelectionFlags): CopySelection {
  const { from, to, since, until, location, method } = flags;
  return { from, to, since, until, locations: location, methods: method };
}

/** Passes the records on, and then names a location or method that no copy has: it may be mistyped. */
export async function* watchSelection(
  batches: AsyncIterable<readonly MarcRecord[]>,
  { location = [], method = [] }: SelectionFlags,
  job: Job,
): AsyncGenerator<readonly MarcRecord[]> {
  if (location.length + method.length === 0) return yield* batches;
  const [locations, methods] = [new Set<string | undefined>(), new Set<string | undefined>()];
  for await (const batch of batches) {
    for (const copy of batch.flatMap(readCopies)) {
      locations.add(locationOf(copy));
      methods.add(copy.acquisitionMethod);
    }
    yield batch;
  }
  const watched = [
    ['--location', location, locations, foldCode],
    ['--method', method, methods, String],
  ] as const;
  for (const [flag, wanted, met, fold] of watched) {
    const known = [...met].filter((code) => code !== undefined).sort();
    const listed =
      known.slice(0, MOST_LISTED).join(', ') + (known.length > MOST_LISTED ? ', …' : '');
    for (const code of wanted) {
      if (known.some((one) => fold(one) === fold(code))) continue;
      job.say(MESSAGES[job.locale].matchesNothing(`${flag} ${code}`, listed || '—'));
    }
  }
}
