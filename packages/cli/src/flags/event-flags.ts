import { LineError, readEvent, type TypedEvent } from '@signatura/collection/internal';
import type { CopyState } from '@signatura/holdings';
import { STATES, today, WRITE_OFF_REASONS } from '@signatura/holdings/internal';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { Failure } from '../run/failure.ts';
import type { Job } from '../run/job.ts';
import { dateFlag, listFlag, oneFileFlag } from './flags.ts';
import { addSelectionFlags, type SelectionFlags } from './selection-flags.ts';

/** One event, and the copies that get it. */
export interface EventFlags extends SelectionFlags {
  readonly event?: string;
  readonly date?: string;
  readonly set?: readonly (readonly [path: string, value: string])[];
  readonly act?: string;
  readonly reason?: string;
  readonly issues?: string;
  readonly list?: string;
  readonly number?: readonly string[];
  readonly lacking?: readonly string[];
  readonly state?: readonly CopyState[];
  readonly all?: boolean;
}

const CHOOSING = [
  'list',
  'number',
  'location',
  'from',
  'to',
  'since',
  'until',
  'method',
  'lacking',
  'state',
  'all',
] as const;

/** The flags that go only with `--event`. */
export const OF_ONE_EVENT: readonly string[] = [
  'event',
  'date',
  'set',
  'act',
  'reason',
  'issues',
  ...CHOOSING,
];

function settingFlag(typed: string, earlier: EventFlags['set'] = []): EventFlags['set'] {
  const at = typed.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Type it like o=2024-03-31, or p= to remove p.');
  return [...earlier, [typed.slice(0, at), typed.slice(at + 1)]];
}

function statesFlag(typed: string, earlier: readonly string[] = []): string[] {
  const [states, known] = [listFlag(typed, earlier), Object.keys(STATES)];
  if (states.every((state) => known.includes(state))) return states;
  throw new InvalidArgumentError(`Allowed choices are ${known.join(', ')}.`);
}

function oneEventFlag(typed: string, earlier: string | undefined): string {
  if (earlier === undefined) return typed;
  throw new InvalidArgumentError('A run takes one event. For several, use --events.');
}

export function addEventFlags(command: Command): void {
  command
    .option('--event <type>', 'one event for all the chosen copies', oneEventFlag)
    .option('--date <date>', 'its date; the default is today', dateFlag)
    .option('--set <path=value>', 'a value that it brings; may be repeated', settingFlag)
    .option('--act <number>', 'the number of the write-off act')
    .option('--reason <code>', `its reason: ${WRITE_OFF_REASONS.join(', ')}`)
    .option('--issues <issues>', "a serial's issues to receive, remove or claim: 5, 1-3, 7/8")
    .option(
      '--list <file>',
      "the copies of a scanner's or a CSV file, or the missing ones of stocktake's TSV or JSON",
      oneFileFlag,
    )
    .addOption(
      new Option('--number <number,…>', 'the copies with these inventory or loan numbers')
        .argParser(listFlag)
        .conflicts('list'),
    );
  addSelectionFlags(command);
  command
    .option('--lacking <path,…>', 'only copies that lack these subfields', listFlag)
    .option('--state <state,…>', 'only copies in these states', statesFlag)
    .option('--all', 'every copy');
}

/** The event of the flags. It fails if they choose no copies, since "all" must be said. */
export function eventOfFlags(flags: EventFlags, job: Job): TypedEvent {
  const { event, date, set = [], act, reason, issues } = flags;
  // An empty value is what a script passes when its variable is not set.
  const empty = CHOOSING.find((name) => String(flags[name]).trim() === '');
  if (empty) throw new Failure(job.words.apply.emptyFlag(`--${empty}`));
  if (CHOOSING.every((name) => flags[name] === undefined))
    throw new Failure(job.words.apply.chooseCopies);
  const values = [
    // Only a redirection has a location of its own. Otherwise it is the call number's, as in `import`.
    ...set.map(
      ([name, value]) => [name === 'location' && event === 'edit' ? 'd\\l' : name, value] as const,
    ),
    ...Object.entries({ act, reason, issues }).filter(([, value]) => value !== undefined),
  ];
  const cells = values.map(([name, value]) => ['values', { [name]: value }] as const);
  try {
    const typed = readEvent({ read: () => [['event', event], ['date', date], ...cells] }, today(), {
      ...job.profile,
      locale: job.locale,
    });
    if (issues !== undefined && !typed.event.type.endsWith('-issues'))
      throw new Failure('--issues goes with receive-issues, remove-issues or claim-issues.');
    if (typed.event.type === 'edit' && set.length === 0)
      throw new Failure(job.words.apply.nothingToSet);
    return typed;
  } catch (error) {
    if (!(error instanceof LineError)) throw error;
    throw new Failure(error.message.charAt(0).toUpperCase() + error.message.slice(1));
  }
}
