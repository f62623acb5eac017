import type { Finding } from '@signatura/records';
import type { DoubtRule, Messages } from '../messages/en.ts';

/** A `side` file is a list that goes with the main input. */
export type InputRole = 'main' | 'side';

export const ENCODING_FLAGS: Readonly<Record<InputRole, string>> = {
  main: '--encoding',
  side: '--list-encoding',
};

/** The gravest first. */
const RULES: readonly DoubtRule[] = [
  'encoding-contradicted',
  'encoding-mixed',
  'invalid-bytes',
  'marc-8',
  'double-encoded',
  'encoding-guessed',
];

/** What speaks against replacing an input: a wrong reading could not be undone afterwards. */
export class DecodingDoubts {
  /** Set by a command whose result has the same bytes, however the main input was decoded. */
  keepsBytes = false;
  readonly #ofMain = new Map<string, string>();
  #ofSide: string | undefined;

  constructor(readonly words: Messages) {}

  note({ rule }: Finding, file: string, role: InputRole): void {
    const doubt = RULES.find((known) => known === rule);
    if (!doubt) return;
    const reason = this.words.replacing.doubts[doubt](file, ENCODING_FLAGS[role]);
    if (role === 'main') this.#ofMain.set(rule, reason);
    // A list is never replaced itself, and a guess that nothing speaks against is used.
    else if (rule !== 'encoding-guessed') this.#ofSide ??= reason;
  }

  get reason(): string | undefined {
    const harmless = this.keepsBytes
      ? ['encoding-guessed', 'encoding-mixed', 'double-encoded']
      : [];
    const rule = RULES.find((name) => this.#ofMain.has(name) && !harmless.includes(name));
    return this.#ofMain.get(rule ?? '') ?? this.#ofSide;
  }
}
