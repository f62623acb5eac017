import { LIMITS } from '../format.ts';
import { Refusal } from '../reporter.ts';
import { countLineFeeds } from '../strings.ts';
import { endlessMarkup } from './faults.ts';

export interface XmlHandler {
  /** `attributes` is their text as written. */
  open(name: string, attributes: string): void;
  close(name: string): void;
  /** Text as written. It is literal when it comes from a CDATA section. */
  text(text: string, isLiteral: boolean): void;
  /** A `<` that begins no tag. It is cut off when the file ends before the tag can. */
  malformed(markup: string, isCutOff: boolean): void;
  /** A chance to take the content of the element just opened. Gives the place to go on from. */
  takeContent(text: string, at: number): number;
}

const NAME = String.raw`[^\s<>/=!?"'&\d.-][^\s<>/="'&]*`;
const START_TAG = new RegExp(
  String.raw`<(${NAME})((?:\s+${NAME}\s*=\s*(?:"[^<"]*"|'[^<']*')){0,200})\s*(/?)>`,
  'y',
);
const END_TAG = new RegExp(String.raw`</(${NAME})\s*>`, 'y');
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
/** A declaration up to its end or to the `[` of a DTD, whose own declarations follow one by one. */
const DECLARATION = /<![A-Z]+\s[^"'<>[]*(?:(?:"[^"]*"|'[^']*')[^"'<>[]*){0,200}[>[]/y;

const SECTIONS = [
  { opener: '<!--', closer: '-->' },
  { opener: '<![CDATA[', closer: ']]>' },
  { opener: '<?', closer: '?>' },
] as const;

/** An attribute's value as written, but for line ends and tabs, which XML reads as spaces. */
export function attribute(attributes: string, name: string): string | undefined {
  ATTRIBUTE.lastIndex = 0;
  for (let match = ATTRIBUTE.exec(attributes); match; match = ATTRIBUTE.exec(attributes)) {
    if (match[1] === name) return (match[2] ?? match[3] ?? '').replace(/\r\n|[\t\n\r]/g, ' ');
  }
  return undefined;
}

/** Cuts XML into tags and text. After a fault it goes on, so that one record costs only itself. */
export class XmlTokenizer {
  private buffer = '';
  /** Where the current token starts in the buffer. */
  private at = 0;
  /** Where the last tag ends in the file. */
  tagEnd = 0;
  private dropped = 0;
  private linesCounted = 1;
  private countedTo = 0;

  constructor(private readonly handler: XmlHandler) {}

  get line(): number {
    if (this.at > this.countedTo) {
      this.linesCounted += countLineFeeds(this.buffer, this.countedTo, this.at);
      this.countedTo = this.at;
    }
    return this.linesCounted;
  }

  /** The place of the current token in the file, in characters. */
  get offset(): number {
    return this.dropped + this.at;
  }

  /** How much text waits for the end of its token. */
  get waiting(): number {
    return this.buffer.length;
  }

  write(piece: string, isLast: boolean): void {
    const text = this.buffer + piece;
    this.buffer = text;
    while (this.at < text.length) {
      const next =
        text.charCodeAt(this.at) === 0x3c
          ? this.markup(text, isLast)
          : this.characters(text, isLast);
      if (next < 0) break;
      this.at = next;
    }
    const { line, at } = this;
    this.buffer = text.slice(at);
    this.dropped += at;
    this.at = 0;
    this.countedTo = 0;
    if (this.buffer.length > (isLast ? 0 : LIMITS.record))
      throw new Refusal(endlessMarkup(line, this.buffer));
  }

  /** Each of these gives the place after its token, or -1 to wait for more. */
  private characters(text: string, isLast: boolean): number {
    let end = text.indexOf('<', this.at);
    if (end < 0 && isLast) end = text.length;
    if (end < 0) {
      if (text.length - this.at < LIMITS.line) return -1;
      // Very long text is handed on in parts, cut neither in a reference nor in a line end.
      const reference = text.lastIndexOf('&');
      end = reference > text.length - 128 ? reference : text.length - (text.endsWith('\r') ? 1 : 0);
    }
    this.handler.text(text.slice(this.at, end), false);
    return end;
  }

  private markup(text: string, isLast: boolean): number {
    const { at, handler } = this;
    const second = text.charAt(at + 1);
    if (second === '!' || second === '?') return this.section(text, isLast);
    const pattern = second === '/' ? END_TAG : START_TAG;
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (!match) return this.fault(text, isLast || text.includes('<', at + 1));
    const [tag, name = '', attributes, selfClosing] = match;
    this.tagEnd = this.dropped + at + tag.length;
    if (attributes !== undefined) handler.open(name, attributes);
    if (attributes !== undefined && !selfClosing) return handler.takeContent(text, at + tag.length);
    handler.close(name);
    return at + tag.length;
  }

  private section(text: string, isLast: boolean): number {
    const { at } = this;
    const section = SECTIONS.find(({ opener }) => text.startsWith(opener, at));
    if (section) {
      const start = at + section.opener.length;
      const end = text.indexOf(section.closer, start);
      if (end < 0) return -1;
      if (section.closer === ']]>') this.handler.text(text.slice(start, end), true);
      return end + section.closer.length;
    }
    DECLARATION.lastIndex = at;
    return DECLARATION.test(text) ? DECLARATION.lastIndex : this.fault(text, isLast);
  }

  private fault(text: string, isComplete: boolean): number {
    if (!isComplete && text.length - this.at < LIMITS.line) return -1;
    const markup = text.slice(this.at, this.at + 200);
    this.handler.malformed(markup, markup.length < 200 && !/.[<>]/s.test(markup));
    return this.at + 1;
  }
}
