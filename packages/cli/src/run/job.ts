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
import { isSameFile } from '../files/same-file.ts';
import type { CommonFlags } from '../flags/flags.ts';
import { MESSAGES, type Messages } from '../messages/index.ts';
import { plain } from '../printing/lines.ts';
import { Failure, fileFailure } from './failure.ts';
import type { Terminal } from './terminal.ts';

const WARNINGS_OF_A_KIND = 20;
const PROGRESS_EVERY_MS = 250;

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
  readonly locale: Locale;
  readonly words: Messages;
  readonly doubts: DecodingDoubts;
  /** Whether `-o` names a main input that has been opened. */
  replacesInput = false;
  readonly #warnings = new Map<string, number>();
  #stdinTaken = false;
  #progressAt = Date.now();
  #progressShown = false;

  constructor(
    readonly terminal: Terminal,
    readonly flags: CommonFlags,
    readonly profile: Profile,
  ) {
    this.locale = profile.locale ?? 'en';
    this.words = MESSAGES[this.locale];
    this.doubts = new DecodingDoubts(this.words);
  }

  nameOf(file: string | undefined): string {
    return file === undefined || file === '-' ? this.words.files.standardInput : file;
  }

  /** A line on standard error. */
  say(message: string): void {
    this.#clearProgress();
    this.terminal.stderr.write(`${plain(message)}\n`);
  }

  /** Shows every error, and the first warnings of each kind. */
  readonly report = (finding: Finding, file?: string): void => {
    if (finding.severity === 'error') this.exitCode = 1;
    else {
      const count = (this.#warnings.get(finding.rule) ?? 0) + 1;
      this.#warnings.set(finding.rule, count);
      if (count > WARNINGS_OF_A_KIND) return;
    }
    const label = this.words[finding.severity];
    this.say(`${file ? `${file}: ` : ''}${label}: ${finding.message}`);
  };

  /** One line that rewrites itself, on a terminal only. */
  progress(text: string): void {
    if (!this.terminal.stderr.isTTY || Date.now() - this.#progressAt < PROGRESS_EVERY_MS) return;
    this.#progressAt = Date.now();
    this.#progressShown = true;
    this.terminal.stderr.write(`\r${text}…\x1b[K`);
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
      this.replacesInput = true;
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
      this.stream = readRecords(this.bytes(file), {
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
        this.recordsRead += batch.length;
        if (batch.length > 0 && !undecided)
          for (const finding of early.splice(0)) onFinding(finding, name);
        this.progress(this.words.records(this.recordsRead));
        yield batch;
      }
      // Doubt about the encoding may come late. Half a result must not pass for the whole.
      if (this.recordsRead > before && !undecided) continue;
      for (const finding of early) this.report(finding, name);
      throw new Failure(early.length > 0 ? '' : this.words.files.noRecords(name));
    }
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
    if (!/\.gz$/i.test(file)) return writeAtomically(file, fill);
    const { throughGzip } = await import('../files/gzip-sink.ts');
    return writeAtomically(file, (sink) => throughGzip(sink, fill));
  }

  close(): void {
    this.#clearProgress();
    for (const [rule, count] of this.#warnings) {
      if (count > WARNINGS_OF_A_KIND)
        this.say(this.words.moreWarnings(count - WARNINGS_OF_A_KIND, rule));
    }
  }

  /** Standard output, whatever `-o` says. */
  print(piece: Uint8Array | string): Promise<void> {
    this.#clearProgress();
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

  #clearProgress(): void {
    if (this.#progressShown) this.terminal.stderr.write('\r\x1b[K');
    this.#progressShown = false;
  }
}
