import type { Copy } from '@signatura/holdings';
import {
  type Entry,
  layoutOfTag,
  readHolding,
  splitElements,
  tidy,
} from '@signatura/holdings/internal';
import type { DataField, Subfield } from '@signatura/records';

/** A value that the typed copy leaves out. `repeats` is its entry, when the table has its code. */
interface Stray {
  readonly repeats?: Entry;
  /** Its code, when the table lacks it. */
  readonly code?: string;
  readonly text: string;
}

/** Parses the copies of a file, and notes what each has beyond the table. */
export class CopyReader {
  /** Of the copy last read. */
  readonly found: Stray[] = [];

  read(field: DataField): Copy {
    if (this.found.length > 0) this.found.length = 0;
    return readHolding(field, layoutOfTag(field.tag), this) as Copy;
  }

  unknown({ code, value }: Subfield): void {
    this.found.push({ code, text: value });
  }

  repeated(entry: Entry, text: string): void {
    this.found.push({ repeats: entry, text });
  }
}

/** What no other column shows: subfields with a code that the table lacks, or a forbidden repeat. */
export function straySubfields(copy: Copy): string {
  const layout = layoutOfTag(copy.tag);
  const seen = new Set<string>();
  const strays = copy.field.subfields.filter(({ code, value }) => {
    const entry = layout.get(code);
    const repeated = seen.has(code) && !entry?.list;
    seen.add(code);
    if (!entry || repeated) return true;
    const codes = entry.elements
      ? splitElements(value, entry.elements).map((element) => element.code)
      : [];
    return codes.some((one, at) => !entry.elements?.has(one) || codes.indexOf(one) < at);
  });
  return strays.map(({ code, value }) => `$${code} ${tidy(value)}`).join(' ');
}
