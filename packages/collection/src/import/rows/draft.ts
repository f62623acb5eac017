import { codeOrder, type Entry, foldCode, layoutOfTag } from '@signatura/holdings/internal';
import type { Subfield } from '@signatura/records';
import type { Slot } from '../columns/values.ts';
import type { Place, Report } from '../report.ts';

export type CopyTag = '996' | '997';

interface Position {
  readonly rank: number;
  readonly subfield: Entry;
  readonly entry: Entry;
}

/** Each slot that a field has, in the order in which it is stored. */
function positionsIn(tag: CopyTag): ReadonlyMap<Slot, Position> {
  const positions = new Map<Slot, Position>();
  for (const subfield of layoutOfTag(tag).values()) {
    const { elements = new Map<string, Entry>() } = subfield;
    for (const entry of [
      subfield,
      ...codeOrder(elements).flatMap((code) => elements.get(code) ?? []),
    ]) {
      const slot = entry.key === 'issues' ? '997m' : entry.path;
      positions.set(slot, { rank: positions.size, subfield, entry });
    }
  }
  return positions;
}

const POSITIONS: Readonly<Record<CopyTag, ReadonlyMap<Slot, Position>>> = {
  996: /* @__PURE__ */ positionsIn('996'),
  997: /* @__PURE__ */ positionsIn('997'),
};

/** What one row says, slot by slot, on its way to a record and a field. */
export class RowDraft {
  /** The subfields of the record, by path. */
  readonly edition: Record<Slot, string> = {};
  /** An empty text keeps a place, so that each invoice's number and date stay side by side. */
  readonly copy = new Map<Slot, string[]>();
  /** The values that take more work, with the heading that each came under. */
  readonly other = new Map<Slot, { readonly text: string; readonly heading: string }>();

  constructor(
    readonly place: Place,
    readonly report: Report,
  ) {}

  get(slot: Slot): string | undefined {
    return this.copy.get(slot)?.[0];
  }

  add(slot: Slot, text: string): void {
    const texts = this.copy.get(slot);
    if (texts) texts.push(text);
    else this.copy.set(slot, [text]);
  }

  /** For a subfield that a copy has once. A second value that differs becomes a note. */
  put(slot: Slot, text: string, heading: string): void {
    const first = this.get(slot);
    if (first === undefined) this.copy.set(slot, [text]);
    else if (foldCode(first) !== foldCode(text)) this.keepSecond(text, first, heading);
  }

  keepSecond(text: string, first: string, heading: string): void {
    const { report, place } = this;
    report.warnOnce('second-value', () => report.words.secondValue(text, first), place, heading);
    this.note(heading, text);
  }

  note(heading: string, text: string): void {
    this.add('n', `${heading}: ${text}`);
  }

  /** Keeps a cell that its subfield cannot take. */
  keepMisfit(heading: string, text: string): void {
    this.report.warn('kept-as-note', this.report.words.keptAsNote(text), this.place, heading);
    this.note(heading, text);
  }

  /** Whether it has a subfield that only a serial's field has. */
  get isSerial(): boolean {
    for (const slot of this.copy.keys()) if (!POSITIONS[996].has(slot)) return true;
    return false;
  }

  /** The subfields, in the order of the manual's table. */
  subfields(tag: CopyTag): Subfield[] {
    const positions = POSITIONS[tag];
    const filled: (readonly [Position, readonly string[]])[] = [];
    for (const [slot, texts] of this.copy) {
      if (!positions.has(slot)) this.keepMisfit(`$${slot}`, texts.join('; '));
    }
    for (const [slot, texts] of this.copy) {
      const position = positions.get(slot);
      if (position) filled.push([position, texts]);
    }
    filled.sort(([a], [b]) => a.rank - b.rank);
    const subfields: { code: string; value: string }[] = [];
    let start = 0;
    for (const [{ subfield, entry }, texts] of filled) {
      const { code } = subfield;
      if (subfields[start]?.code !== code) start = subfields.length;
      texts.forEach((text, at) => {
        const piece = text && entry !== subfield ? entry.code + text : text;
        const earlier = subfields[start + at];
        if (!earlier) subfields.push({ code, value: piece });
        else if (piece) earlier.value += earlier.value ? `\\${piece}` : piece;
      });
    }
    return subfields.filter(({ value }) => value !== '');
  }
}
