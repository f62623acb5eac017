import type { AppliedEvent } from '@signatura/collection/internal';
import { eventName, stateName } from '@signatura/holdings/internal';
import { pathInWords } from '@signatura/records/internal';
import type { OutputFormat } from '../flags/flags.ts';
import type { Job } from '../run/job.ts';
import { jsonLine, plain, tsvLine } from './lines.ts';

function changesOf(
  { subfields }: AppliedEvent,
  none: string,
  named: (path: string) => string,
): string[] {
  const shown = (values: readonly string[]): string => values.join(' | ') || none;
  return subfields.map(
    ({ path, before, after }) => `${named(path)}  ${shown(before)} → ${shown(after)}`,
  );
}

/** What one event did. `inFull` lists the subfields also where the state has changed. */
export function appliedLines(
  applied: AppliedEvent,
  format: OutputFormat,
  inFull: boolean,
  job: Job,
): string {
  const { record, inventoryNumber, event, from, to } = applied;
  const { words, locale } = job;
  if (format === 'json') return jsonLine(applied);
  const changes = changesOf(applied, words.apply.none, format === 'text' ? pathInWords : String);
  if (format === 'tsv')
    return tsvLine(
      record,
      inventoryNumber,
      event,
      from,
      to,
      ...(inFull ? [changes.join('; ')] : []),
    );
  const name =
    event === 'share-price' || event === 'open-year'
      ? words.apply[event === 'open-year' ? 'openYear' : 'sharePrice']
      : words.event(event, eventName(event, locale));
  const move = from === to ? '' : `  ${stateName(from, locale)} → ${stateName(to, locale)}`;
  const details = inFull || from === to ? changes.map((change) => `  ${plain(change)}\n`) : [];
  return `${plain(inventoryNumber ?? `${words.record} ${record}`)}  ${name}${move}\n${details.join('')}`;
}
