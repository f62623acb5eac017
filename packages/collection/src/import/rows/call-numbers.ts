import type { CallNumber } from '@signatura/holdings';
import { splitCallNumber } from '@signatura/holdings/internal';
import { ENTRIES } from '@signatura/shelfmark/internal';
import { bare } from '../columns/vocabulary.ts';
import { asStored, CODES, CYRILLIC, DisplayReader, type Elements, keyOf } from './displays.ts';
import type { RowDraft } from './draft.ts';

/** The elements that a row has in columns of their own, or has been given. */
export function elementsOf(row: RowDraft): Elements {
  const elements: Elements = {};
  for (const entry of ENTRIES) {
    const text = row.get(entry.path);
    if (text) elements[keyOf(entry)] = text;
  }
  return elements;
}

/** In `821 КОНЕ в` for "Везилка", the last letter is the title's, and no duplicate mark. */
function withTitleLetter(read: CallNumber | undefined, title = ''): CallNumber | undefined {
  if (!read?.duplicate || read.title || !/^\p{Lu}{2,}$/u.test(read.author ?? '')) return read;
  const { duplicate, ...rest } = read;
  return title.toLowerCase().startsWith(duplicate) ? { ...rest, title: duplicate } : read;
}

/** Gives each row of a sheet its call number, from all the columns that hold a part of it. */
export class CallNumberReader extends DisplayReader {
  #last: readonly [text: string, hasMark: boolean, read: CallNumber | undefined] | undefined;

  /** With no code, the text shows as it is, and `check` goes on asking for its sub-elements. */
  #keepWhole(text: string, row: RowDraft, heading: string): void {
    const { report, place } = row;
    const advice =
      this.hasDigitsDoubt(text) && !text.includes('/') ? ` ${report.words.sayDigits}` : '';
    report.warn('call-number-kept-whole', report.words.keptWhole(text) + advice, place, heading);
    const whole = text.replaceAll('\\', '/');
    const [first] = splitCallNumber(`${whole}\\l?`);
    // A text that opens like a sub-element would lose its first letter, so it needs a code after all.
    const passesForCode = !!first?.code && CODES.includes(first.code);
    if (!passesForCode) row.add('d', whole);
    else row.put('d\\x', whole, heading);
  }

  /** Gives the row its sub-elements. The answer is indicator 2. */
  read(row: RowDraft, leavesOpen: boolean): string {
    const { report, place, other, edition } = row;
    const { text = '', heading = '' } = other.get('callNumber') ?? {};
    const hasMark = row.copy.has('d\\a');
    if (text && (this.#last?.[0] !== text || this.#last[1] !== hasMark))
      this.#last = [text, hasMark, asStored(text) ?? this.split(text, hasMark)];
    const typed = text ? withTitleLetter(this.#last?.[2], edition['200a']) : {};
    if (!typed) this.#keepWhole(text, row, heading);
    for (const entry of ENTRIES) {
      const element = typed?.[keyOf(entry)];
      if (element) row.put(entry.path, element, heading);
    }
    const location = other.get('location');
    if (location) row.put('d\\l', location.text.replaceAll('\\', '/'), location.heading);
    const udc = edition['675a'];
    if (udc && hasMark && !text && !row.copy.has('d\\u'))
      row.add('d\\u', udc.replaceAll('\\', '/'));
    const elements = elementsOf(row);
    const isPlaced =
      elements.runningNumber ?? elements.author ?? (leavesOpen ? undefined : elements.udc);
    if (!typed || (isPlaced === undefined && (leavesOpen || Object.keys(elements).length === 0)))
      return ' ';
    const indicator = this.indicator(elements, CYRILLIC.test(edition['200a'] ?? ''));
    if (!indicator) {
      const shown = text || this.display(elements, ' ');
      report.warn('call-number-mixed-script', report.words.mixedScript(shown), place, heading);
      return ' ';
    }
    if (/[-/]/.test(text) && !text.includes('\\')) {
      const shown = this.display(typed, indicator);
      if (shown.split(/[-/]/).length < text.split(/[-/]/).length && bare(shown) === bare(text))
        report.warnOnce(
          'call-number-punctuation',
          () => report.words.punctuation(text, shown),
          place,
          heading,
        );
    }
    return indicator;
  }
}
