import type { DataField, MarcRecord } from '@signatura/records';
import { append, tidy } from './headings.ts';
import type { RecordSummary } from './record-summary.ts';

/** A full stop that ends a field, and not an initial, a short abbreviation or an ellipsis. */
const CLOSING_STOP = /(?<=[\p{L}\p{M}]{3}|[\d)\]])\.$/u;
/** A sign of the next part, which some files store with no space before it. */
const CLOSING_SIGN = /[:;=/]$/;

/** The subfields with these codes, without the punctuation that MARC 21 stores at their ends. */
function textOf(field: DataField | undefined, codes: string, separator = ' '): string {
  const parts = (field?.subfields ?? [])
    .filter(({ code }) => codes.includes(code))
    .map(({ value }) => tidy(value).replace(CLOSING_SIGN, '').replace(CLOSING_STOP, ''));
  return parts.reduce((text, part) => append(text, separator, part), '');
}

/** What another system's MARC 21 record says of itself. Its text shows as stored. */
export function summarizeMarc21(record: MarcRecord): RecordSummary {
  const first = (...tags: string[]): DataField | undefined => record.dataFields(...tags)[0];
  const title = first('245');
  // In 264, indicator 2 tells the publisher from the printer and the holder of the copyright.
  const imprint =
    first('260') ?? record.dataFields('264').find(({ indicator2 }) => indicator2 === '1');
  const summary: RecordSummary = {
    title: textOf(title, 'a'),
    subtitle: textOf(title, 'b'),
    volume: textOf(title, 'np', ', '),
    author:
      textOf(first('100'), 'ab') || textOf(first('110'), 'ab', '. ') || textOf(first('111'), 'a'),
    place: textOf(imprint, 'a', ' ; '),
    publisher: textOf(imprint, 'b', ' ; '),
    year: textOf(imprint, 'c') || textOf(first('264'), 'c'),
    dimensions: textOf(first('300'), 'c').replace(/\.?(?: \+)?$/, ''),
    isbn: textOf(first('020'), 'a').split(' ')[0],
    issn: textOf(first('022'), 'a'),
  };
  return Object.fromEntries(Object.entries(summary).filter(([, text]) => text));
}
