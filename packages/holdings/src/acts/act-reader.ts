import type { Copy, DateText } from '../field/holding.ts';
import { MESSAGES } from '../messages/index.ts';
import { entryAt } from '../table/layout.ts';
import { readDate } from '../values/date.ts';
import { type ActNote, readActNote } from './note.ts';
import { afterOpening } from './opening.ts';

interface ActSource {
  readonly subfield: string;
  readonly startsWith?: string;
}

/** Where a library has noted its acts by hand. */
export interface ActSettings {
  readonly writeOffAct?: ActSource;
  readonly inventory?: { readonly writeOffAct?: ActSource };
}

/** One time that a copy was written off. */
export interface WriteOffSpell {
  readonly writtenOff?: DateText | undefined;
  readonly reinstated?: DateText | undefined;
}

type Parts = Readonly<Record<string, unknown>>;

/** Each occurrence of `r`, `y\g` or `997n`. A document reads as its number, then its date. */
function textsAt(copy: Copy, source: string): string[] {
  const path = source.startsWith(copy.tag) ? source.slice(copy.tag.length) : source;
  const [subfield, entry] = [entryAt(copy.tag, path.charAt(0)), entryAt(copy.tag, path)];
  if (!subfield || !entry) return [];
  const elements = entry === subfield ? [...(entry.elements?.values() ?? [])] : [entry];
  return [(copy as unknown as Parts)[subfield.key] ?? []]
    .flat()
    .map((value) =>
      typeof value === 'string'
        ? value
        : elements.flatMap(({ key }) => (value as Parts)[key] ?? []).join('/'),
    );
}

/** Finds the acts that a copy names: in our own notes, and in the form that the profile gives. */
export class ActReader {
  readonly #own = Object.values(MESSAGES).map(({ acts }) => afterOpening(acts.opening));
  readonly source: ActSource | undefined;
  readonly #claim: (text: string) => string | undefined;

  constructor({ inventory, writeOffAct = inventory?.writeOffAct }: ActSettings = {}) {
    this.source = writeOffAct;
    this.#claim = afterOpening(writeOffAct?.startsWith);
  }

  /** The rest of a note that opens with our own words, in any language. */
  ownText(note: string): string | undefined {
    return this.#own.map((rest) => rest(note)).find(Boolean);
  }

  isOwnNote(note: string): boolean {
    return this.ownText(note) !== undefined;
  }

  notesOf(copy: Copy): ActNote[] {
    const byHand = this.source ? textsAt(copy, this.source.subfield) : [];
    return [
      ...byHand.filter((text) => !this.isOwnNote(text)).map(this.#claim),
      ...(copy.inventoryNotes ?? []).map((note) => this.ownText(note)),
    ].flatMap((text) => (text ? readActNote(text) : []));
  }

  /**
   * The act of each write-off, given oldest first. A note of the same day belongs to it. Failing
   * that, it has the last note from between the reinstatements around it, since an act typed by
   * hand may be dated some days from the status.
   */
  match(copy: Copy, spells: readonly WriteOffSpell[]): (ActNote | undefined)[] {
    const free = this.notesOf(copy);
    const take = (at: number): ActNote | undefined => (at < 0 ? undefined : free.splice(at, 1)[0]);
    const dayOf = (typed = ''): DateText | undefined => readDate(typed).date;
    const days = spells.map(({ writtenOff }) => dayOf(writtenOff));
    const exact = days.map((day) => take(free.findIndex(({ date }) => day && date === day)));
    return spells.map(({ reinstated }, at) => {
      const [since = '', until = '99999999'] = [spells[at - 1]?.reinstated, reinstated].map(dayOf);
      const fits = ({ date, year = '' }: ActNote): boolean => {
        const known = date ?? year;
        return known >= since.slice(0, known.length) && known <= until;
      };
      const readable = free.findLastIndex((note) => note.number !== undefined && fits(note));
      const note = exact[at] ?? take(readable < 0 ? free.findLastIndex(fits) : readable);
      const day = days[at];
      if (!note || note.date || !day?.startsWith(note.year ?? '')) return note;
      return { ...note, date: day, year: day.slice(0, 4) };
    });
  }
}
