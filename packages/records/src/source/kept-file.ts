import type { Codec } from '../encoding/codec.ts';
import { UTF8 } from '../encoding/utf8.ts';
import type { RecordFormat } from '../format.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import type { RecordSource, SourceFile, Storage, Stored } from './record-source.ts';
import type { Part } from './splice.ts';
import { type Excerpt, joined, Tape } from './tape.ts';

/** `Outline` is what the parser knows of a record, beyond its text. */
export class KeptRecord<Outline> implements RecordSource {
  constructor(
    readonly file: KeptFile<Outline>,
    readonly gap: Excerpt,
    readonly body: Excerpt,
    readonly layout: Outline,
  ) {}

  get before(): Stored | undefined {
    return this === this.file.first ? undefined : this.gap.stored();
  }

  get stored(): Stored {
    return this.body.stored();
  }

  rewrite(changed: MarcRecord, codec: Codec): Stored {
    const stored = (part: Part): Stored =>
      typeof part === 'string' ? encoded(part, codec) : this.body.stored(part.start, part.end);
    return joined(this.file.rewrite(this, changed, codec).map(stored));
  }
}

function encoded(text: string, codec: Codec): Stored {
  return codec === UTF8 ? text : codec.encode(text);
}

/** A file of XML, JSON or line text, cut into its records and what stands between them. */
export abstract class KeptFile<Outline> implements SourceFile {
  abstract readonly format: RecordFormat;
  storage?: Storage;
  readonly tape: Tape = new Tape();
  /** The model for records that are added. */
  first: KeptRecord<Outline> | undefined;
  /** What stands between the first two records that have no skipped one between them. */
  protected usualGap: Excerpt | undefined;
  private position = -1;

  get head(): Stored {
    return this.first?.gap.stored() ?? '';
  }

  get tail(): Stored {
    return this.tape.rest.stored();
  }

  /** Call it for each record in turn, with its bounds in the file. */
  keep(position: number, start: number, end: number, layout: Outline): KeptRecord<Outline> {
    const kept = new KeptRecord(this, this.tape.cut(start), this.tape.cut(end), layout);
    this.first ??= kept;
    if (position === this.position + 1) this.usualGap ??= kept.gap;
    this.position = position;
    return kept;
  }

  serialize(record: MarcRecord, codec: Codec): Stored {
    if (!this.first) throw new TypeError('A file without records has no style to follow.');
    return encoded(this.imitate(this.first, record, codec), codec);
  }

  abstract between(previous: Stored): Stored;

  abstract rewrite(kept: KeptRecord<Outline>, changed: MarcRecord, codec: Codec): Part[];

  protected abstract imitate(model: KeptRecord<Outline>, record: MarcRecord, codec: Codec): string;

  /** While the file has been all ASCII, the rest of it may yet prove to be in any encoding. */
  protected get isUndecided(): boolean {
    return this.storage?.encoding === undefined;
  }
}

/** Replaces each character that the file cannot hold. */
export function escapeMissing(
  text: string,
  codec: Codec,
  isAsciiOnly: boolean,
  spell: (character: string) => string,
): string {
  if (codec === UTF8 && !isAsciiOnly) return text;
  return text.replace(/\P{ASCII}/gu, (character) =>
    isAsciiOnly || /\p{M}/u.test(character) || codec.findMissing(character)
      ? spell(character)
      : character,
  );
}
