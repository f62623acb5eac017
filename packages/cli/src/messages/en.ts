import { pathInWords } from '@signatura/records/internal';
import { grouped } from '../printing/lines.ts';

type AboutFile = (file: string) => string;
/** `flag` is the one that names this file's encoding. */
type Doubt = (file: string, flag: string) => string;

/** What a command says while it runs. Help, and errors in the command line, are in English. */
export interface Messages {
  readonly error: string;
  readonly warning: string;
  readonly count: (count: number) => string;
  readonly copies: (count: number) => string;
  readonly records: (count: number) => string;
  readonly record: string;
  readonly noCallNumber: string;
  readonly noHoldings: (records: number, tags: string) => string;
  readonly matchesNothing: (flag: string, known: string) => string;
  readonly emptyRange: string;
  readonly andMore: (count: number, path: string) => string;
  readonly totals: (errors: number, warnings: number) => string;
  readonly askForFunction: string;
  readonly nothingToDescribe: string;
  readonly applied: (events: number) => string;
  readonly wouldApply: (events: number) => string;
  readonly nothingWritten: string;
  readonly moreWarnings: (count: number, rule: string) => string;
  /** An event in the log of `apply`, given as it is typed and by its name. */
  readonly event: (typed: string, name: string) => string;
  readonly staleSummaries: (records: number) => string;
  readonly summarized: (changed: number, all: number) => string;
  readonly wouldSummarize: (changed: number, all: number) => string;
  readonly noEvents: AboutFile;
  readonly serving: {
    readonly started: (link: string) => string;
    readonly loaded: (file: string, copies: string) => string;
    readonly damaged: (file: string, cause: string) => string;
    readonly keptOld: (reason: string) => string;
  };
  readonly apply: {
    /** Stands for a subfield that is absent. */
    readonly none: string;
    readonly openYear: string;
    readonly sharePrice: string;
    readonly chooseEvent: string;
    readonly chooseCopies: string;
    readonly emptyFlag: (flag: string) => string;
    readonly nothingToSet: string;
    readonly unchanged: (copies: number) => string;
  };
  readonly importing: {
    readonly columns: (sheet: string, headerRow: number) => string;
    readonly notImported: string;
    readonly assigned: string;
    readonly done: (added: number, alreadyThere: number, refused: number) => string;
    readonly dryRun: string;
    readonly rowsRefused: (count: number) => string;
    readonly setShared: string;
    readonly wouldReplace: (file: string) => string;
    readonly unknownHeadings: string;
  };
  readonly files: {
    readonly standardInput: string;
    readonly standardOutput: string;
    readonly typeInput: string;
    readonly inputTwice: string;
    readonly noRecords: AboutFile;
    readonly unknownProfile: (name: string, builtIn: string) => string;
    readonly read: (file: string, cause: string) => string;
    readonly write: (file: string, cause: string) => string;
    /** By the system's error code. */
    readonly causes: Readonly<Record<SystemError, string>>;
  };
  /** About an input that `-o` names. */
  readonly replacing: {
    readonly notAllowed: AboutFile;
    readonly afterErrors: AboutFile;
    readonly changed: AboutFile;
    readonly noRename: (file: string, code: string) => string;
    readonly lostLinks: AboutFile;
    readonly lostOwner: AboutFile;
    readonly inDoubt: (file: string, doubt: string) => string;
    /** By the rule of the finding that raised the doubt. */
    readonly doubts: Readonly<Record<DoubtRule, Doubt>>;
  };
}

// biome-ignore format: one list
export type SystemError =
  | 'ENOENT' | 'ENOTDIR' | 'ELOOP' | 'ENAMETOOLONG' | 'EISDIR' | 'EACCES'
  | 'EPERM' | 'EBUSY' | 'EROFS' | 'ENOSPC' | 'EDQUOT' | 'EFBIG';

export type DoubtRule =
  | 'encoding-contradicted'
  | 'encoding-mixed'
  | 'invalid-bytes'
  | 'marc-8'
  | 'double-encoded'
  | 'encoding-guessed';

const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

// biome-ignore format: a message a line
export const en: Messages = {
  error: 'error',
  warning: 'warning',
  count: grouped,
  copies: (count) => `${grouped(count)} ${count === 1 ? 'copy' : 'copies'}`,
  records: (count) => counted(count, 'record'),
  record: 'record',
  noCallNumber: '(no call number)',
  noHoldings: (records, tags) => `No holdings: read ${counted(records, 'record')}, and found no field ${tags}. Export the records with their local holdings.`,
  matchesNothing: (flag, known) => `warning: ${flag} matches no copy. The file has: ${known}`,
  emptyRange: 'No copy stands in this range. Start --from and --to with the location, and add --digits running-number if a number with no format is not UDC.',
  andMore: (count, path) => `… and ${grouped(count)} more${path && ` in ${pathInWords(path)}`}`,
  totals: (errors, warnings) => `${counted(errors, 'error')}, ${counted(warnings, 'warning')}`,
  askForFunction: 'Add --for FUNCTION to see what a function still needs.',
  nothingToDescribe: 'No COMARC coded data and no holdings.',
  applied: (events) => `Applied ${counted(events, 'event')}.`,
  wouldApply: (events) => `Dry run: ${counted(events, 'event')} can be applied. Nothing was written.`,
  nothingWritten: 'Nothing was written. Mend these errors and run it again.',
  moreWarnings: (count, rule) => `${grouped(count)} more warnings of the kind ${rule} are not shown.`,
  event: (typed) => typed,
  staleSummaries: (records) => `998 is out of date in ${counted(records, 'changed record')}. Run "signatura summarize" to refresh it.`,
  summarized: (changed, all) => `Made or refreshed 998 in ${grouped(changed)} of ${counted(all, 'record')}.`,
  wouldSummarize: (changed, all) => `Dry run: 998 would change in ${grouped(changed)} of ${counted(all, 'record')}. Nothing was written.`,
  apply: {
    none: '(none)',
    openYear: 'open-year',
    sharePrice: 'share-price',
    chooseEvent: 'Give one event with --event, or a file of events with --events.',
    chooseCopies: 'Say which copies get the event: --list, --number, --location, --from and --to, --lacking, or --all.',
    emptyFlag: (flag) => `${flag} is empty. Give it a value, or leave it out.`,
    nothingToSet: 'An edit needs its values. Give each with --set, as in --set o=2024-03-31.',
    unchanged: (copies) => `Copies that had these values already: ${grouped(copies)}.`,
  },
  noEvents: (file) => `${file} holds no events.`,
  serving: {
    started: (link) => `The routes are described at ${link}. Press Ctrl+C to stop.`,
    loaded: (file, copies) => `Loaded ${file}: ${copies}.`,
    damaged: (file, cause) => `${file} cannot be served, because a part of it cannot be read. ${cause}`,
    keptOld: (reason) => `${reason} The version that was loaded before stays in service.`,
  },
  importing: {
    columns: (sheet, row) => `Columns${sheet && ` of sheet "${sheet}"`}${row ? `, by the headings in row ${row}` : ''}:`,
    notImported: 'not imported',
    assigned: 'Given to the copies:',
    done: (added, there, refused) => `Copies added: ${added}.${there ? ` Already there: ${there}.` : ''}${refused ? ` Rows left out: ${refused}.` : ''}`,
    dryRun: 'This was a dry run, and nothing was written.',
    rowsRefused: (count) => `Nothing was written. Rows that cannot be taken: ${count}. Mend them, or leave them out with --skip-bad-rows.`,
    setShared: 'A new copy needs the data of the inventory book. Give what the delivery shares, as in: --set v=purchase --set supplier=… --set invoices=41/31.03.2026',
    wouldReplace: (file) => `${file} is there already, and the delivery would replace it. To add to it, give --into ${file}. To start anew, remove it first.`,
    unknownHeadings: 'Its headings are not known: name its columns with "signatura import".',
  },
  files: {
    standardInput: 'standard input',
    standardOutput: 'the output',
    typeInput: 'Reading standard input. End it with Ctrl+D, or name a file.',
    inputTwice: 'Only one input can be standard input.',
    noRecords: (file) => `${file} holds no records.`,
    unknownProfile: (name, builtIn) => `The profile "${name}" is neither a file nor a built-in profile (${builtIn}).`,
    read: (file, cause) => `Cannot read ${file}: ${cause}.`,
    write: (file, cause) => `Cannot write ${file}: ${cause}.`,
    causes: {
      ENOENT: 'there is no such file or folder',
      ENOTDIR: 'a part of its path is not a folder',
      ELOOP: 'its symbolic links lead in a circle',
      ENAMETOOLONG: 'its name is too long',
      EISDIR: 'it is a folder',
      EACCES: 'permission is denied',
      EPERM: 'permission is denied, or another program has it open',
      EBUSY: 'another program has it open',
      EROFS: 'the disk is read-only',
      ENOSPC: 'the disk is full',
      EDQUOT: 'the disk quota is used up',
      EFBIG: 'the file would be larger than the system allows',
    },
  },
  replacing: {
    notAllowed: (file) => `${file} is an input, and the result would replace it. Give -o another file.`,
    afterErrors: (file) => `${file} is left as it was: after these errors, replacing it would lose records.`,
    changed: (file) => `${file} was changed by another program during this run, and is not replaced. Run the command again.`,
    noRename: (file, code) => `${file} is left as it was: a new file cannot take its place in that folder (${code}), and writing into it could leave it half done. Give -o another file.`,
    lostLinks: (file) => `warning: ${file} had hard links. They keep the old content.`,
    lostOwner: (file) => `warning: the owner or group of ${file} could not be kept.`,
    inDoubt: (file, doubt) => `${file} is left as it was: ${doubt}, or give -o another file.`,
    doubts: {
      'encoding-contradicted': (file, flag) => `the bytes of ${file} contradict ${flag}. Correct or leave out the flag`,
      'encoding-mixed': (file) => `${file} mixes two encodings. Convert its parts one by one`,
      'invalid-bytes': (file, flag) => `some bytes of ${file} could not be decoded. Mend them, name the right encoding with ${flag}`,
      'marc-8': (file, flag) => `${file} may be in MARC-8. Name its encoding with ${flag}`,
      'double-encoded': (file) => `${file} holds double-encoded text. Export it again`,
      'encoding-guessed': (file, flag) => `the encoding of ${file} is a guess. Confirm it with ${flag}`,
    },
  },
};
