import type { Copy } from '@signatura/holdings';
import {
  type ActNote,
  type ActReader,
  earlierWriteOffs,
  readDate,
} from '@signatura/holdings/internal';
import type { Remark } from '../book/remarks.ts';

/** A day on which a copy came or went. */
export interface Move {
  readonly kind: 'accession' | 'reinstatement' | 'write-off';
  readonly date: string;
  readonly act?: ActNote | undefined;
}

export interface History {
  /** Oldest first. Additions and write-offs take turns. */
  readonly moves: readonly Move[];
  /** Whether the copy is written off, but nobody can say when. */
  readonly isUndated?: boolean;
  readonly remarks?: readonly Remark[];
}

/** The comings and goings of a copy that was entered on `accession`. */
export function historyOf(
  copy: Copy,
  accession: string,
  isWrittenOff: boolean,
  acts: ActReader,
): History {
  const moves: Move[] = [{ kind: 'accession', date: accession }];
  if (!isWrittenOff && !copy.inventoryNotes) return { moves };
  const earlier = earlierWriteOffs(copy);
  const notes = acts.match(copy, [
    ...earlier,
    ...(isWrittenOff ? [{ writtenOff: copy.statusDate }] : []),
  ]);
  const remarks: Remark[] = [];
  let since = accession;
  for (const [at, { writtenOff, reinstated }] of earlier.entries()) {
    const act = notes[at];
    const date = writtenOff ?? act?.date;
    if (date && since <= date && date <= reinstated) {
      moves.push({ kind: 'write-off', date, act }, { kind: 'reinstatement', date: reinstated });
      since = reinstated;
    } else remarks.push(['unclear-reinstatement']);
  }
  if (!isWrittenOff) return { moves, remarks };
  const act = notes.at(-1);
  const date = readDate(copy.statusDate ?? '').date ?? act?.date;
  if (date && since <= date) {
    if (act?.year && !date.startsWith(act.year))
      remarks.push(['act-of-other-year', date.slice(0, 4), act.year]);
    return { moves: [...moves, { kind: 'write-off', date, act }], remarks };
  }
  remarks.push([date ? 'write-off-too-early' : 'undated-write-off']);
  return { moves, isUndated: true, remarks };
}

/** Whether the copy was held before the moves of this day, or with `after`, once they were over. */
export function isHeldOn(moves: readonly Move[], day: string, after = false): boolean {
  let isHeld = false;
  for (const { kind, date } of moves) {
    if (date < day || (after && date === day)) isHeld = kind !== 'write-off';
  }
  return isHeld;
}
