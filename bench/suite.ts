import type { Contender } from './measure.ts';
import type { Workspace } from './workspace.ts';

/** One row of the table of times. */
export interface Run extends Omit<Contender, 'command'> {
  /** Called only if the row is chosen, so that no other row's input is made. */
  command(): readonly string[];
}

/** A run, what it is held against, and the most that its time, or its memory, may be of that. */
export type Goal = readonly [ours: string, theirs: string, most: number, of?: 'memory'];

/** What each file in `suites/` exports. A goal may name a run of another suite. */
export type Suite = (workspace: Workspace) => {
  readonly runs: readonly Run[];
  readonly goals: readonly Goal[];
};
