import type { CopySelection } from '@signatura/reports';
import type { Command } from 'commander';
import { dateFlag, listFlag } from './flags.ts';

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
