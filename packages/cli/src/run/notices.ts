import type { Finding } from '@signatura/records';
import type { Messages } from '../messages/index.ts';
import { plain } from '../printing/lines.ts';
import type { Terminal } from './terminal.ts';

const WARNINGS_OF_A_KIND = 20;
const PROGRESS_EVERY_MS = 250;

/** What a run writes to standard error: its messages, and a line of progress that makes way for them. */
export class Notices {
  readonly #warnings = new Map<string, number>();
  #progressAt = Date.now();
  #progressShown = false;

  constructor(
    readonly stream: Terminal['stderr'],
    readonly words: Messages,
  ) {}

  say(message: string): void {
    this.clearProgress();
    this.stream.write(`${plain(message)}\n`);
  }

  report({ severity, rule, message }: Finding, file?: string): void {
    if (severity === 'warning') {
      const count = (this.#warnings.get(rule) ?? 0) + 1;
      this.#warnings.set(rule, count);
      if (count > WARNINGS_OF_A_KIND) return;
    }
    this.say(`${file ? `${file}: ` : ''}${this.words[severity]}: ${message}`);
  }

  progress(text: string): void {
    if (!this.stream.isTTY || Date.now() - this.#progressAt < PROGRESS_EVERY_MS) return;
    this.#progressAt = Date.now();
    this.#progressShown = true;
    this.stream.write(`\r${text}…\x1b[K`);
  }

  clearProgress(): void {
    if (this.#progressShown) this.stream.write('\r\x1b[K');
    this.#progressShown = false;
  }

  /** Says how many warnings of each kind were held back. */
  close(): void {
    this.clearProgress();
    for (const [rule, count] of this.#warnings) {
      if (count > WARNINGS_OF_A_KIND)
        this.say(this.words.moreWarnings(count - WARNINGS_OF_A_KIND, rule));
    }
  }
}
