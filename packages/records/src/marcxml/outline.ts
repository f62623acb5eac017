import type { Span } from '../source/tape.ts';
import { isMarcElement, localName } from './record-builder.ts';
import { XmlTokenizer } from './tokenizer.ts';

/** A leader, a field or a subfield in the text of a record. */
export interface Element extends Span {
  readonly name: string;
  readonly local: string;
  readonly attributes: string;
  /** Where its start tag ends. */
  readonly content: number;
  readonly subfields: Element[];
}

/** Finds the fields of a record that has been read without an error. */
export function outline(xml: string): Element[] {
  const fields: Element[] = [];
  const open: Element[] = [];
  const tokenizer: XmlTokenizer = new XmlTokenizer({
    open(name: string, attributes: string): void {
      const local = localName(name);
      if (!isMarcElement(local)) return;
      const { offset: start, tagEnd: end } = tokenizer;
      const element = { name, local, attributes, start, end, content: end, subfields: [] };
      (open.at(-1)?.subfields ?? fields).push(element);
      open.push(element);
    },
    close(name: string): void {
      const element = isMarcElement(localName(name)) ? open.pop() : undefined;
      if (element) element.end = tokenizer.tagEnd;
    },
    text: () => undefined,
    malformed: () => undefined,
    takeContent: (_, at) => at,
  });
  tokenizer.write(xml, true);
  return fields;
}
