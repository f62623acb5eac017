import { Draft } from '../input/draft.ts';
import { isHoldingsTag } from '../input/lost-holdings.ts';
import { type Field, isDataField, subfieldValue } from '../model/field.ts';
import type { Span } from '../source/tape.ts';
import { secondTitle } from './faults.ts';
import { rejoined } from './systems.ts';

/** A record of line text whose end has not been met. */
export class OpenRecord {
  readonly draft: Draft;
  /** The record's ID, if an `ID=` line gave it. */
  id: string | undefined;
  /** In a dump of Aleph, the record's number, which begins each of its lines. */
  systemNumber: string | undefined;
  /** Where the leader's line stands in the file. */
  leader: Span | undefined;
  /** Its leader has no `LDR` before it, as YAZ writes it. Then spaces around a value are kept. */
  isExact = false;
  hasFields = false;
  size = 0;
  private lastPart: 'title' | 'holdings' | undefined;
  /** The lines of each field. A field that no line spells out has none. */
  readonly spans: (Span | undefined)[] = [];

  constructor(
    position: number,
    line: number,
    readonly span: Span,
  ) {
    this.draft = new Draft(position, { line });
  }

  add(field: Field, line: number, span: Span): void {
    const { draft, spans } = this;
    this.watchTitles(field.tag, line);
    const whole = this.systemNumber ? rejoined(draft.fields.at(-1), field) : undefined;
    if (!whole) {
      draft.add(field, { line });
      if (!draft.failed) spans.push(span);
      return;
    }
    draft.fields.splice(-1, 1, whole);
    spans.push({ start: spans.pop()?.start ?? span.start, end: span.end });
  }

  /** A title, its copies and another title are most likely two records with no blank line between. */
  private watchTitles(tag: string, line: number): void {
    if (tag === '200') {
      if (this.lastPart === 'holdings') this.draft.repair(secondTitle, { line });
      this.lastPart = 'title';
    } else if (this.lastPart && isHoldingsTag(tag)) this.lastPart = 'holdings';
  }

  /** Without blank lines between records, a second 000 or 001 is the only sign of the next. */
  endsBefore({ tag }: Field): boolean {
    if ((tag !== '000' && tag !== '001') || this.leader) return false;
    return this.draft.fields.some((field) => field.tag === tag);
  }

  /** Stores the ID of an `ID=` line or of Aleph as 000 $x, unless a field already holds an ID. */
  keepId(): void {
    const { fields } = this.draft;
    const id = this.id ?? this.systemNumber;
    const holdsId = (field: Field): boolean =>
      isDataField(field)
        ? field.tag === '000' && Boolean(subfieldValue(field, 'x'))
        : field.tag === '001' && this.id === undefined;
    if (id === undefined || fields.some(holdsId)) return;
    const subfields = [{ code: 'x', value: id }];
    fields.unshift({ tag: '000', indicator1: ' ', indicator2: ' ', subfields });
    this.spans.unshift(undefined);
  }
}

/** Prose can look like a control field: "100 best books", "and so on". */
export function isCredible(field: Field, record: OpenRecord | undefined): boolean {
  if (record?.leader) return true;
  if (isDataField(field)) return !/[a-z]/.test(field.tag);
  return record ? /^\d{3}$|^FMT$/.test(field.tag) : /^00\d$|^FMT$/.test(field.tag);
}
