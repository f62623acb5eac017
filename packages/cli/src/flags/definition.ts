import type { Command } from 'commander';
import type { Job } from '../run/job.ts';
import type { CommonFlags } from './flags.ts';

/** What each file in `commands/` exports as `definition`. */
export interface Definition<Flags extends CommonFlags = CommonFlags> {
  /** Adds the arguments and options. */
  configure(command: Command): void;
  /** Shown at the end of `--help`: each is a command line after `signatura`. */
  readonly examples: readonly string[];
  /** More for `--help`, above the examples. */
  readonly notes?: string;
  run(job: Job, operands: readonly string[], flags: Flags): Promise<void>;
}
