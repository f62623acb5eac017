import type { Finding } from '@signatura/records';
import type { InputRole } from '../run/job.ts';

export const ENCODING_FLAGS: Readonly<Record<InputRole, string>> = {
  main: '--encoding',
  side: '--list-encoding',
};

type Reason = (file: string, flag: string) => string;

const REASONS: Readonly<Record<string, Reason>> = {
  'encoding-contradicted': (file, flag) =>
    `the bytes of ${file} contradict ${flag}. Correct or leave out the flag`,
  'invalid-bytes': (file, flag) =>
    `some bytes of ${file} could not be decoded. Mend them, name the right encoding with ${flag}`,
  'marc-8': (file, flag) => `${file} may be in MARC-8. Name its encoding with ${flag}`,
  'double-encoded': (file) => `${file} holds double-encoded text. Export it again`,
  'encoding-guessed': (file, flag) => `the encoding of ${file} is a guess. Confirm it with ${flag}`,
};

/** What speaks against replacing an input: a wrong reading could not be undone afterwards. */
export class DecodingDoubts {
  /** Set by a command whose result has the same bytes, however the main input was decoded. */
  keepsBytes = false;
  readonly #ofMain = new Map<string, string>();
  #ofSide: string | undefined;

  note({ rule }: Finding, file: string, role: InputRole): void {
    const reason = REASONS[rule]?.(file, ENCODING_FLAGS[role]);
    if (!reason) return;
    if (role === 'main') this.#ofMain.set(rule, reason);
    // A list is never replaced itself, and a guess that nothing speaks against is used.
    else if (rule !== 'encoding-guessed') this.#ofSide ??= reason;
  }

  get reason(): string | undefined {
    const harmless = this.keepsBytes ? ['encoding-guessed', 'double-encoded'] : [];
    const rule = Object.keys(REASONS).find(
      (name) => this.#ofMain.has(name) && !harmless.includes(name),
    );
    return this.#ofMain.get(rule ?? '') ?? this.#ofSide;
  }
}
