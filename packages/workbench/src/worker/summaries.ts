import { type ChangeStep, summarizeHoldings } from '@signatura/collection';
import type { Finding } from '@signatura/records';
import type { Session } from './session.ts';
import type { Task } from './task.ts';

/** Makes or refreshes 998 in the records of some copies, and says what could not be derived. */
export async function makeSummaries(
  session: Session,
  ids: Uint32Array,
  task: Task,
): Promise<readonly Finding[]> {
  const records = new Map(
    session.copies.each(ids).map(({ place, record }) => [place.record, record]),
  );
  const steps: ChangeStep[] = [];
  const doubts: Finding[] = [];
  for (const [index, record] of records) {
    const made = summarizeHoldings(record, session.profile);
    const fields = made.record.dataFields('998');
    if (made.changes.length > 0)
      steps.push({ type: 'set-fields', record: index, tag: '998', fields });
    doubts.push(...made.findings);
    if (task.isDue) await task.pause({ stage: 'preparing', share: steps.length / records.size });
  }
  const { findings } = session.apply(await session.rehearse(steps, task));
  return [...findings, ...doubts];
}
