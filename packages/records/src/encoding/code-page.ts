import type { Codec } from './codec.ts';
import { CP852_ROWS } from './cp852.ts';
import { accentsFirst, composeAccents, ISO_5426_ROWS } from './iso5426.ts';
import { type Encoding, isLegacy, type LegacyEncoding } from './names.ts';
import { UTF8 } from './utf8.ts';
import { WINDOWS_1252_ROWS } from './windows-1252.ts';

const REPLACEMENT = 0xfffd;
const ARGUMENTS_AT_ONCE = 2048;
const ACCENTS = { first: 0x300, last: 0x36f, most: 8 } as const;

/** An encoding of one byte for each character. */
export class CodePage implements Codec {
  /** The character of each byte. */
  readonly units: Uint16Array;
  private readonly hasGaps: boolean;
  private readonly bytes = new Map<number, number>();

  /** The upper half starts at byte 80. `_` is a gap, and what it leaves out is Latin-1. */
  constructor(
    readonly name: string,
    upperHalf: string,
  ) {
    const upper = upperHalf.replaceAll('_', '\ufffd');
    this.units = Uint16Array.from(
      { length: 256 },
      (_, byte) => upper.charCodeAt(byte - 128) || byte,
    );
    this.hasGaps = this.units.includes(REPLACEMENT);
    this.units.forEach((unit, byte) => {
      if (unit !== REPLACEMENT && !this.bytes.has(unit)) this.bytes.set(unit, byte);
    });
  }

  decode(bytes: Uint8Array, start: number, end: number): string {
    let text = '';
    for (let from = start; from < end; from += ARGUMENTS_AT_ONCE) {
      const units = new Array<number>(Math.min(ARGUMENTS_AT_ONCE, end - from));
      for (let at = 0; at < units.length; at++) units[at] = this.units[bytes[from + at] ?? 0] ?? 0;
      text += String.fromCharCode.apply(undefined, units);
    }
    return text;
  }

  findInvalid(bytes: Uint8Array, start: number, end: number): number {
    if (!this.hasGaps) return -1;
    for (let at = start; at < end; at++) if (this.units[bytes[at] ?? 0] === REPLACEMENT) return at;
    return -1;
  }

  wholeLength(bytes: Uint8Array): number {
    return bytes.length;
  }

  findMissing(text: string): string | undefined {
    return [...text.normalize('NFC')].find((character) =>
      [...this.spell(character)].some((part) => !this.bytes.has(part.codePointAt(0) ?? 0)),
    );
  }

  encode(text: string): Uint8Array {
    return Uint8Array.from(this.spell(text), (part) => this.bytes.get(part.charCodeAt(0)) ?? 0x3f);
  }

  /** The text in the characters that the table has. */
  protected spell(text: string): string {
    return text.normalize('NFC');
  }
}

/** A code page that stores an accent as a byte before its letter. */
export class AccentCodePage extends CodePage {
  override decode(bytes: Uint8Array, start: number, end: number): string {
    return composeAccents(super.decode(bytes, start, end));
  }

  override wholeLength(bytes: Uint8Array): number {
    const tail = bytes.subarray(-ACCENTS.most);
    const lastLetter = tail.findLastIndex((byte) => {
      const unit = this.units[byte] ?? 0;
      return unit < ACCENTS.first || unit > ACCENTS.last;
    });
    return bytes.length - tail.length + lastLetter + 1;
  }

  protected override spell(text: string): string {
    return accentsFirst(text);
  }
}

function build(name: LegacyEncoding): CodePage {
  if (name === 'iso-5426') return new AccentCodePage(name, ISO_5426_ROWS.join(''));
  if (name === 'cp852') return new CodePage(name, CP852_ROWS.join(''));
  if (name === 'windows-1252') return new CodePage(name, WINDOWS_1252_ROWS.join(''));
  const upperBytes = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
  const upper = new TextDecoder(name).decode(upperBytes);
  // The web reads ISO 8859-9 as Windows-1254, which has letters in the place of the controls.
  const controls = name === 'iso-8859-9' ? String.fromCharCode(...upperBytes.subarray(0, 32)) : '';
  return new CodePage(name, controls + upper.slice(controls.length));
}

const built = new Map<LegacyEncoding, CodePage>();

export function codePage(name: LegacyEncoding): CodePage {
  const page = built.get(name) ?? build(name);
  built.set(name, page);
  return page;
}

export function codecOf(encoding: Encoding): Codec {
  return isLegacy(encoding) ? codePage(encoding) : UTF8;
}

/** The two pairs of marks around words not filed on mean the same. */
function meaningOf(unit: number): number {
  if (unit === 0x88) return 0x98;
  return unit === 0x89 ? 0x9c : unit;
}

/** The offset of the first byte that these encodings do not all read alike, or -1. */
export function findDisputed(bytes: Uint8Array, rivals: readonly LegacyEncoding[]): number {
  const [first, ...others] = rivals.map((name) => codePage(name).units.map(meaningOf));
  const disputed = first?.map((unit, byte) => Number(others.some((other) => other[byte] !== unit)));
  for (let at = 0; at < bytes.length; at++) if (disputed?.[bytes[at] ?? 0]) return at;
  return -1;
}
