import type { Locale } from '@signatura/records';
import { Command, CommanderError } from 'commander';
import { version } from '../../../package.json' with { type: 'json' };
import { honourEnding, type Writes } from './files/output-ending.ts';
import type { Definition } from './flags/definition.ts';
import { type CommonFlags, localeOf } from './flags/flags.ts';
import { MESSAGES, type Messages } from './messages/index.ts';
import { ClosedPipe, Failure } from './run/failure.ts';
import { Job } from './run/job.ts';
import { loadProfile } from './run/load-profile.ts';
import type { Terminal } from './run/terminal.ts';

type Loader = () => Promise<{ readonly definition: Definition }>;

const REPORT: Writes = { byFlag: ['tsv', 'json'] };
const PAPER: Writes = { ...REPORT, own: ['pdf', 'xlsx'] };
const RECORDS: Writes = { own: ['iso2709', 'marcxml', 'json'] };
/** A list of one column is a table as it stands. */
const LIST: Writes = { ...REPORT, own: ['tsv', 'csv'] };
/** Text keeps whatever format it came in. */
const ANY_TEXT: Writes = { own: ['csv', 'tsv', 'json', 'html', 'marcxml', 'svg', 'zpl', 'rtf'] };

/** Only the command that is named is loaded, so `render` never pays for a PDF library. */
// biome-ignore format: a command a line
const COMMANDS: Readonly<Record<string, readonly [summary: string, load: Loader, writes: Writes]>> = {
  render: ['show the call numbers of a record file', () => import('./commands/render.ts'), REPORT],
  convert: ['write the same records in another format', () => import('./commands/convert.ts'), RECORDS],
  import: ['make records from a spreadsheet or from another system', () => import('./commands/import.ts'), RECORDS],
  transliterate: ['write a text in the other script', () => import('./commands/transliterate.ts'), ANY_TEXT],
  check: ['find errors, and what each function still needs', () => import('./commands/check.ts'), REPORT],
  apply: ['move copies through their lifecycle', () => import('./commands/apply.ts'), RECORDS],
  summarize: ['make or refresh 998 from the copies', () => import('./commands/summarize.ts'), RECORDS],
  sort: ['put displayed call numbers in shelf order', () => import('./commands/sort.ts'), LIST],
  stocktake: ['compare scanned shelves with the records', () => import('./commands/stocktake.ts'), PAPER],
  inventory: ['write the inventory book', () => import('./commands/inventory.ts'), { own: ['csv', 'xlsx', 'pdf'] }],
  movement: ["give a year's balance: held, added and written off", () => import('./commands/movement.ts'), { ...REPORT, own: ['csv', 'xlsx', 'pdf'] }],
  act: ['print a write-off act', () => import('./commands/act.ts'), PAPER],
  labels: ['print spine and barcode labels', () => import('./commands/labels.ts'), { own: ['pdf', 'zpl', 'svg'] }],
  issues: ['show which issues of each serial are held and missing', () => import('./commands/issues.ts'), REPORT],
  describe: ["put a record's coded data and holdings into words", () => import('./commands/describe.ts'), REPORT],
  bibliography: ["list a person's work on serials", () => import('./commands/bibliography.ts'), { byFlag: ['html', 'json'] }],
  serve: ['answer other programs over HTTP', () => import('./commands/serve.ts'), {}],
  workbench: ['serve the page for librarians, or write it as one file', () => import('./commands/workbench.ts'), { own: ['html'] }],
};

const OVERVIEW = `A file argument of -, or none, is standard input.
Exit status: 0 done, 1 errors found or records skipped, 2 could not run.`;

const FIRST_STEPS: readonly string[] = [
  'render records.mrc',
  'check records.mrc --for circulation',
  'labels --help',
];

function closingHelp(notes: string | undefined, examples: readonly string[]): string {
  const lines = examples.map((example) => `  signatura ${example}`);
  return `${notes ? `\n${notes}\n` : ''}\nExamples:\n${lines.join('\n')}`;
}

function messageOf(error: unknown, words: Messages): string {
  if (error instanceof Failure) return error.wording(words);
  // The packages throw a RangeError for an option that they cannot take, and say what to do.
  if (error instanceof RangeError) return error.message;
  return `Internal error. Please report it.\n${(error as Error).stack}`;
}

function exitCodeOf(error: unknown, terminal: Terminal, words: Messages): number {
  if (error instanceof ClosedPipe) return 0;
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const message = messageOf(error, words);
  if (message) terminal.stderr.write(`signatura: ${message}\n`);
  return 2;
}

/** Runs one command line, and gives its exit status. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  // A failed write is handled where it was made; with no listener it would also end the process.
  for (const stream of [terminal.stdout, terminal.stderr]) stream.on('error', () => {});
  let exitCode = 0;
  let locale: Locale = 'en';
  const program = new Command('signatura')
    .description('Call numbers, rules, inventory books and labels for COMARC holdings.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('(add --help to see the options)')
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
    })
    .addHelpText('after', closingHelp(OVERVIEW, FIRST_STEPS));
  // `pnpm start -- render` passes its `--` on.
  const words = args[0] === '--' ? args.slice(1) : args;
  const named = words[0] === 'help' ? words[1] : words[0];
  try {
    for (const [name, [summary, load, writes]] of Object.entries(COMMANDS)) {
      const command = program.command(name).description(summary);
      if (name !== named) continue;
      const { definition } = await load();
      definition.configure(command);
      command.addHelpText('after', closingHelp(definition.notes, definition.examples));
      command.action(async () => {
        honourEnding(command, writes);
        const flags = command.opts<CommonFlags>();
        locale = localeOf(flags) ?? locale;
        const job = new Job(terminal, flags, await loadProfile(flags, terminal));
        locale = job.locale;
        job.readsTables = writes !== RECORDS;
        await definition.run(job, command.args, flags).finally(() => job.close());
        exitCode = job.exitCode;
      });
    }
    await program.parseAsync(words, { from: 'user' });
    return exitCode;
  } catch (error) {
    return exitCodeOf(error, terminal, MESSAGES[locale]);
  }
}
