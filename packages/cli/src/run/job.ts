import type { Profile } from '@signatura/profile';
import {
  type Finding,
  type Locale,
  type MarcRecord,
  type RecordStream,
  readRecords,
} from '@signatura/records';
import { writeAtomically } from '../files/atomic-file.ts';
import { DecodingDoubts, type InputRole } from '../files/decoding-doubts.ts';
import { fileChunks } from '../files/file-chunks.ts';
import { Output, type Sink } from '../files/output.ts';
import { ReplacedInput } from '../files/replaced-input.ts';
import { Rereadable } from '../files/rereadable.ts';
import { isSameFile } from '../files/same-file.ts';
import type { TableReading } from '../files/table-input.ts';
import type { CommonFlags } from '../flags/flags.ts';
import { MESSAGES, type Messages } from '../messages/index.ts';
import { Failure, fileFailure, type Wording } from './failure.ts';
import { MANY_RECORDS, prepareForMany } from './large-input.ts';
import { Notices } from './notices.ts';
import type { Terminal } from './terminal.ts';

/** One run of a command: its files, its messages and its exit status. */
export class Job {
  /** 1 once an error has been reported. */
  exitCode: 0 | 1 = 0;
  recordsRead = 0;
  /** The file being read, for its format and encoding. */
  stream: RecordStream | undefined;
  /** Its name. */
  file = '';
  /** Whether `-o` may name the main input. Set by a command whose result is that input in another form. */
  inPlace = false;
  /** Whether a table of copies may stand for a record file. Not for a command that writes records. */
  readsTables = false;
  readonly locale: Locale;
  readonly words: Messages;
  readonly doubts: DecodingDoubts;
  #replaced: ReplacedInput | undefined;
  readonly #notices: Notices;
  #stdinTaken = false;

  constructor(
    readonly terminal: Terminal,
    readonly flags: CommonFlags,
    readonly profile: Profile,
  ) {
    this.locale = profile.locale ?? 'en';
    this.words = MESSAGES[this.locale];
    this.#notices = new Notices(terminal.stderr, this.words);
    this.doubts = new DecodingDoubts(this.words);
  }

  /** Whether `-o` names a main input that has been opened. */
  get replacesInput(): boolean {
    return this.#replaced !== undefined;
  }

  nameOf(file: string | undefined): string {
    return file === undefined || file === '-' ? this.words.files.standardInput : file;
  }

  /** A line on standard error. */
  say(message: string): void {
    this.#notices.say(message);
  }

  /** Shows every error, and the first warnings of each kind. */
  readonly report = (finding: Finding, file?: string): void => {
    if (finding.severity === 'error') this.exitCode = 1;
    this.#notices.report(finding, file);
  };

  /** One line that rewrites itself, on a terminal only. */
  progress(text: string): void {
    this.#notices.progress(text);
  }

  /** A `side` file is a list that goes with the main input. No result may take its place. */
  async *bytes(file: string | undefined, role: InputRole = 'main'): AsyncGenerator<Uint8Array> {
    const { stdin } = this.terminal;
    const standard = file === undefined || file === '-';
    if (standard && this.#stdinTaken) throw new Failure(this.words.files.inputTwice);
    if (standard && stdin.isTTY) this.say(this.words.files.typeInput);
    if (standard) this.#stdinTaken = true;
    if (this.#isOutput(standard ? 'fd' in stdin && stdin.fd : file)) {
      if (role === 'side' || !this.inPlace) throw this.#wouldReplaceInput();
      const warn = (warning: Wording): void => this.say(warning(this.words));
      this.#replaced ??= new ReplacedInput(this.flags.output ?? '', warn);
    }
    try {
      yield* standard ? stdin : fileChunks(file);
    } catch (error) {
      throw fileFailure(error, 'read', this.nameOf(file));
    }
  }

  /** The records of these files, a batch at a time. A file that has none ends the run. */
  async *batches(
    files: readonly string[],
    onFinding: (finding: Finding, file: string) => void = this.report,
  ): AsyncGenerator<readonly MarcRecord[]> {
    for (const file of files.length > 0 ? files : ['-']) {
      const before = this.recordsRead;
      const name = this.nameOf(file);
      this.file = name;
      // Until a record is read, a finding may be the reason why there are none.
      const early: Finding[] = [];
      let undecided = false;
      const input = new Rereadable(this.bytes(file));
      if (!this.readsTables) input.forget();
      this.stream = readRecords(input.chunks(), {
        encoding: this.flags.encoding,
        locale: this.locale,
        onFinding: (finding) => {
          this.doubts.note(finding, name, 'main');
          undecided ||= finding.severity === 'error' && finding.rule.startsWith('encoding-');
          if (this.recordsRead > before && !undecided) onFinding(finding, name);
          else early.push(finding);
        },
      });
      for await (const batch of this.stream.batches()) {
        const wasFew = this.recordsRead < MANY_RECORDS;
        this.recordsRead += batch.length;
        if (wasFew && this.recordsRead >= MANY_RECORDS) await prepareForMany();
        if (batch.length > 0) input.forget();
        if (batch.length > 0 && !undecided)
          for (const finding of early.splice(0)) onFinding(finding, name);
        this.progress(this.words.records(this.recordsRead));
        yield batch;
      }
      // Doubt about the encoding may come late. Half a result must not pass for the whole.
      if (this.recordsRead > before && !undecided) continue;
      const { records, findings } = await this.#asTable(input, early, this.recordsRead > before);
      for (const finding of findings) (records.length > 0 ? onFinding : this.report)(finding, name);
      if (records.length === 0)
        throw new Failure(findings.length > 0 ? '' : this.words.files.noRecords(name));
      this.recordsRead += records.length;
      yield records;
    }
  }

  /** A second try for a file that gave no records. The table's code is loaded only then. */
  async #asTable(
    input: Rereadable,
    refusals: Finding[],
    hadRecords: boolean,
  ): Promise<TableReading> {
    const mayBeTable =
      refusals.some(({ rule }) => rule === 'unsupported-file') || /\.[ct]sv$/i.test(this.file);
    if (this.readsTables && mayBeTable && !hadRecords) {
      const { tableAsRecords } = await import('../files/table-input.ts');
      return tableAsRecords(await input.whole(), refusals, this);
    }
    await input.close();
    return { records: [], findings: refusals };
  }

  async *records(files: readonly string[]): AsyncGenerator<MarcRecord> {
    for await (const batch of this.batches(files)) yield* batch;
  }

  sayNoHoldings(tags = '996, 997, 998'): void {
    this.say(this.words.noHoldings(this.recordsRead, tags));
  }

  /** Gives `produce` the file named by `-o`, or standard output. */
  async output(produce: (output: Output) => Promise<void>): Promise<void> {
    const { output: file = '-' } = this.flags;
    if (file === '-') {
      const output = new Output((piece) => this.print(piece));
      return produce(output).finally(() => output.flush());
    }
    if (this.#isOutput(this.flags.profile)) throw this.#wouldReplaceInput();
    const fill = async (sink: Sink): Promise<void> => {
      const output = new Output(sink);
      await produce(output);
      await output.flush();
      if (this.exitCode !== 0 && this.replacesInput) {
        throw new Failure(this.words.replacing.afterErrors(file));
      }
      const doubt = this.replacesInput && this.doubts.reason;
      if (doubt) throw new Failure(this.words.replacing.inDoubt(file, doubt));
    };
    if (!/\.gz$/i.test(file)) return writeAtomically(file, fill, () => this.#replaced);
    const { throughGzip } = await import('../files/gzip-sink.ts');
    return writeAtomically(
      file,
      (sink) => throughGzip(sink, fill),
      () => this.#replaced,
    );
  }

  close(): void {
    this.#notices.close();
  }

  /** Standard output, whatever `-o` says. */
  print(piece: Uint8Array | string): Promise<void> {
    this.#notices.clearProgress();
    return new Promise<void>((resolve, reject) => {
      this.terminal.stdout.write(piece, (error) => (error ? reject(error) : resolve()));
    }).catch((error: unknown) => {
      throw fileFailure(error, 'write', this.words.files.standardOutput);
    });
  }

  /** `input` is a path or a descriptor, if there is one. */
  #isOutput(input: unknown): boolean {
    const { output = '-' } = this.flags;
    const named = typeof input === 'string' || typeof input === 'number';
    return named && output !== '-' && isSameFile(output, input);
  }

  #wouldReplaceInput(): Failure {
    return new Failure(this.words.replacing.notAllowed(this.flags.output ?? ''));
  }
}
