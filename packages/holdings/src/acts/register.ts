import type { Copy } from '../field/holding.ts';
import { earlierWriteOffs } from '../lifecycle/reinstatement.ts';
import { type CodeBook, stateIn } from '../table/code-book.ts';
import type { ActReader } from './act-reader.ts';
import type { ActNote } from './note.ts';

/** The acts that wrote this copy off, oldest first. A reinstated copy stays in its act. */
export function actsOf(copy: Copy, reader: ActReader, codes: CodeBook): ActNote[] {
  const now = stateIn(codes, copy) === 'written-off' ? [{ writtenOff: copy.statusDate }] : [];
  const spells = [...earlierWriteOffs(copy), ...now];
  return spells.length > 0 ? reader.match(copy, spells).flatMap((act) => act ?? []) : [];
}

type Version = Pick<ActNote, 'date' | 'reason'>;

/** The days and reasons that a file gives for each act. A sound act has one of each. */
export class ActRegister {
  readonly #acts = new Map<string, Map<string, { version: Version; copies: number }>>();

  constructor(
    private readonly reader: ActReader,
    private readonly codes: CodeBook,
  ) {}

  /** Counts a copy in, or out again. */
  count(copy: Copy, change: 1 | -1): void {
    for (const { year, number, date, reason } of actsOf(copy, this.reader, this.codes)) {
      const versions = this.#acts.get(`${year} ${number}`) ?? new Map();
      const key = `${date} ${reason}`;
      const copies = (versions.get(key)?.copies ?? 0) + change;
      if (copies > 0) versions.set(key, { version: { date, reason }, copies });
      else versions.delete(key);
      this.#acts.set(`${year} ${number}`, versions);
    }
  }

  versionsOf(year: string, number: string): Version[] {
    return [...(this.#acts.get(`${year} ${number}`)?.values() ?? [])].map(({ version }) => version);
  }
}
