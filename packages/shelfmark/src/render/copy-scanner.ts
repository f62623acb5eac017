import { isPlain, opensWithCode, tidy } from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import { FieldCursor } from '@signatura/records/internal';
import { DISPLAY_ORDER } from '../element.ts';
import { holdingsIn, type Scanned, type ScannedCopy, scannedIn } from './renderer.ts';
import { blank, ENTRIES, PLACES, type StoredCallNumber } from './stored.ts';

const BACKSLASH = 0x5c;
const CALL_NUMBER = 0x64;
const INVENTORY_NUMBER = 0x66;
const LOCATION = DISPLAY_ORDER.indexOf('sublocation');
const RUNNING_NUMBER = DISPLAY_ORDER.indexOf('runningNumber');
const UDC = DISPLAY_ORDER.indexOf('udc');
/** So many bytes make a small integer. */
const SHORT_CODE = 3;
const MOST_CODES = 4096;

/** Decodes one element. Codes are few, and a longer text mostly repeats that of the copy before. */
class ElementTexts {
  readonly #codes = new Map<number, string>();
  #bytes: Uint8Array = new Uint8Array();
  #start = 0;
  #length = 0;
  #text: string | undefined;

  /** Gives undefined if the text needs tidying, so that the general reader takes over. */
  at(cursor: FieldCursor, start: number, end: number): string | undefined {
    if (end - start <= SHORT_CODE) return this.#code(cursor, start, end);
    const { bytes } = cursor;
    let same = end - start === this.#length;
    for (let at = end - start - 1; same && at >= 0; at--) {
      same = bytes[start + at] === this.#bytes[this.#start + at];
    }
    if (same) return this.#text;
    const text = cursor.decode(start, end);
    this.#bytes = bytes;
    this.#start = start;
    this.#length = end - start;
    this.#text = isPlain(text) ? text : undefined;
    return this.#text;
  }

  #code(cursor: FieldCursor, start: number, end: number): string | undefined {
    let key = 1;
    for (let at = start; at < end; at++) key = (key << 8) | (cursor.bytes[at] ?? 0);
    const known = this.#codes.get(key);
    if (known !== undefined) return known;
    const text = cursor.decode(start, end);
    if (text === '' || !isPlain(text)) return undefined;
    if (this.#codes.size < MOST_CODES) this.#codes.set(key, text);
    return text;
  }
}

/** Whether the element that stands first really has a code, where `fantastika` only seems to. */
function opensCoded({ texts }: StoredCallNumber, first: number): boolean {
  // The usual case, which `opensWithCode` always accepts: a location, then a number or a class.
  if (first === LOCATION && (texts[RUNNING_NUMBER] ?? texts[UDC]) !== undefined) return true;
  let later = '';
  for (let place = 0; place < texts.length; place++) {
    if (place !== first && texts[place] !== undefined) later += ENTRIES[place]?.code;
  }
  return opensWithCode(ENTRIES[first]?.code ?? '', texts[first] ?? '', later);
}

/**
 * Reads the call numbers of a whole file. A well-formed one in UTF-8 ISO 2709 is taken straight
 * from its bytes, which saves about a third of a render. Any other goes through its decoded field.
 */
export class CopyScanner {
  readonly #copies = new FieldCursor(['996', '997']);
  readonly #holdings = new FieldCursor(['996', '997', '998']);
  readonly #elements: readonly ElementTexts[] = ENTRIES.map(() => new ElementTexts());

  copiesOf(record: MarcRecord): ScannedCopy[] {
    const scanned = this.#scan(this.#copies, record) as ScannedCopy[] | undefined;
    return scanned ?? record.dataFields('996', '997').map(scannedIn);
  }

  /** The copies with the fields 998 among them, for `Renderer.record`. */
  holdingsOf(record: MarcRecord): Scanned[] {
    return this.#scan(this.#holdings, record) ?? holdingsIn(record);
  }

  #scan(cursor: FieldCursor, record: MarcRecord): Scanned[] | undefined {
    if (!cursor.open(record) || cursor.codec.name !== 'utf-8') return undefined;
    const scanned: Scanned[] = [];
    while (cursor.next()) {
      const isSummary = cursor.tag === '998';
      const copy = isSummary ? undefined : this.#fromBytes(cursor);
      const field = copy ? undefined : cursor.dataField();
      if (copy) scanned.push(copy);
      else if (field) scanned.push(isSummary ? field : scannedIn(field));
    }
    return scanned;
  }

  #fromBytes(cursor: FieldCursor): ScannedCopy | undefined {
    let stored: StoredCallNumber | undefined;
    let inventoryNumber = '';
    for (let at = cursor.firstSubfield, end = at; at >= 0 && at < cursor.end; at = end) {
      end = cursor.endOfSubfield(at);
      const code = cursor.bytes[at + 1];
      if (code === INVENTORY_NUMBER) inventoryNumber ||= tidy(cursor.decode(at + 2, end));
      if (code !== CALL_NUMBER) continue;
      stored = stored ? undefined : this.#callNumber(cursor, at + 2, end);
      if (!stored) return undefined;
    }
    if (!stored) return undefined;
    const indicator2 = cursor.indicator(2);
    return { tag: cursor.tag, indicator2, inventoryNumber, stored, faulty: undefined };
  }

  #callNumber(cursor: FieldCursor, start: number, end: number): StoredCallNumber | undefined {
    const { bytes } = cursor;
    const stored = blank();
    for (let at = start, stop = at; at < end; at = ++stop) {
      const place = PLACES[bytes[at] ?? 0];
      if (place === undefined || stored.texts[place] !== undefined) return undefined;
      while (stop < end && bytes[stop] !== BACKSLASH) stop++;
      const text = this.#elements[place]?.at(cursor, at + 1, stop);
      if (text === undefined) return undefined;
      stored.texts[place] = text;
    }
    return start < end && opensCoded(stored, PLACES[bytes[start] ?? 0] ?? 0) ? stored : undefined;
  }
}
