import { BEGINS_WITH_CODE } from './line-kinds.ts';

const FIELD = /^=?(\d{3})[\s#□\\_\d$[]/;

/**
 * Whether a double-spaced record may begin so. Holdings fields between blank lines are a record
 * each.
 */
export function mayOpenSpacedRecord(line: string): boolean {
  return (FIELD.exec(line)?.[1] ?? '999') < '900';
}

/**
 * Tells a blank line that ends a record from one that follows every line of a double-spaced dump.
 * The first two fields decide, and any two lines that touch prove the file single-spaced.
 */
export class Spacing {
  private state: 'unknown' | 'double' | 'single' = 'unknown';
  private blanks = 0;
  private hasHeading = false;
  /** The first field of the record in hand. */
  private opening = '';

  constructor(private readonly onDouble: () => void) {}

  get isSingle(): boolean {
    return this.state === 'single';
  }

  /** Whether this blank line must wait for the next line to give it a meaning. */
  holdsBlank(): boolean {
    return ++this.blanks === 1;
  }

  /** Takes a line with text. Says whether a blank line that was held back ends a record. */
  endsRecordBefore(text: string, isHeading: boolean, isIndented: boolean): boolean {
    const { blanks } = this;
    const tag = isHeading ? undefined : FIELD.exec(text)?.[1];
    const isBegun = this.opening !== '' || this.hasHeading;
    this.blanks = 0;
    if (blanks === 0 && isBegun && !isHeading && !isIndented) this.state = 'single';
    const isPadding = blanks === 1 && !isHeading && this.goesOn(text, tag, isIndented);
    if (isHeading || (blanks > 0 && !isPadding && this.opening !== '')) {
      if (this.state === 'unknown' && this.opening !== '') this.state = 'single';
      this.opening = '';
      this.hasHeading = isHeading;
    }
    if (tag) this.opening ||= text;
    return blanks === 1 && !isPadding;
  }

  private goesOn(text: string, tag: string | undefined, isIndented: boolean): boolean {
    const first = FIELD.exec(this.opening)?.[1];
    if (first === undefined) return false;
    if (tag === undefined) {
      const isPart = isIndented || BEGINS_WITH_CODE.test(text) || /^=?[A-Z]{3}\s/.test(text);
      return this.state === 'double' && isPart;
    }
    if (this.state === 'double') return this.hasHeading || tag !== first;
    if (!this.hasHeading && !(mayOpenSpacedRecord(this.opening) && tag > first)) return false;
    this.state = 'double';
    this.onDouble();
    return true;
  }
}
