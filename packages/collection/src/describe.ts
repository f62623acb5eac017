import { type CatalogueOptions, type CodedValue, describeCodedData } from '@signatura/catalogue';
import { itemDisplay, type RecordKind } from '@signatura/catalogue/internal';
import { type CodeOptions, displayNumbering } from '@signatura/holdings';
import {
  createCodeBook,
  type Entry,
  elementsOf,
  entryName,
  type Layout,
  layoutOfTag,
  readDate,
  splitElements,
  tidy,
} from '@signatura/holdings/internal';
import type { DataField, MarcRecord, Subfield } from '@signatura/records';
import { refuseClone } from '@signatura/records/internal';
import { type Script, transliterate } from '@signatura/scripts';
import { indicatorScripts, showMarked } from '@signatura/scripts/internal';
import type { ShelfmarkOptions } from '@signatura/shelfmark';
import { Renderer } from '@signatura/shelfmark/internal';
import { MESSAGES } from './messages/index.ts';

/**
 * The language and the scripts in which `describeRecord` puts a record into words.
 *
 * @example
 * const options: DescribeOptions = { locale: 'bg', subjectScript: 'cyrillic' };
 */
export interface DescribeOptions
  extends ShelfmarkOptions,
    CodeOptions,
    Pick<CatalogueOptions, 'titleScript'> {
  readonly kind?: RecordKind;
  /** The script of the library's subject headings, which many holdings values follow. */
  readonly subjectScript?: Script | 'as-stored';
}

/**
 * A record in words: its coded data, and each 996, 997 and 998 with its values.
 *
 * @example
 * const { holdings }: RecordDescription = describeRecord(record);
 * const callNumbers = holdings.map(({ display }) => display);
 */
export interface RecordDescription {
  readonly codedData: readonly CodedValue[];
  readonly holdings: readonly {
    readonly tag: string;
    readonly display: string;
    readonly values: readonly CodedValue[];
  }[];
}

const NUMBERING = /^997[jklm]$/;

function describeField(
  field: DataField,
  record: MarcRecord,
  renderer: Renderer,
  options: DescribeOptions,
): RecordDescription['holdings'][number] {
  const { locale = 'en', subjectScript, scriptMarks } = options;
  const { unknownCode, letterTable } = MESSAGES[locale].describe;
  const subject = subjectScript === 'as-stored' ? undefined : subjectScript;
  const codes = createCodeBook(options);
  const { scripts } = renderer.style(field.indicator2, renderer.languageOf(record));
  const { display, parts } = renderer.field(field, record);
  const unshown = [...parts];

  /** A value in the script that the table's display column gives it. */
  function shown(entry: Entry, text: string): string {
    if (entry.key === 'callNumberText') return display;
    if (entry.path.startsWith('d\\')) {
      const at = unshown.findIndex(({ element }) => element === entry.key);
      return at < 0 ? text : (unshown.splice(at, 1)[0]?.text ?? text);
    }
    if (entry.display === 'D') return itemDisplay(record, options)(text);
    // A code is always Latin; a supplier or funder typed in full is its own meaning.
    const isCode = entry.display === '-/SH' && (codes.has(entry.key) || text.length < 3);
    // In a number or a code, a star or a dash is no script mark.
    if (entry.display === 'L' || isCode) return scripts.text(text, 'latin');
    const part1 = entry.display === 'part1' && indicatorScripts(field.indicator2)?.part1;
    if (part1) return showMarked(text, part1, scripts, scriptMarks, 'code');
    return subject && entry.display.endsWith('SH')
      ? showMarked(text, subject, scripts, scriptMarks)
      : text;
  }

  function meaningOf(entry: Entry, text: string): string | undefined {
    if (entry.kind === 'date') return readDate(text).date?.replace(/(....)(..)/, '$1-$2-');
    const code = codes.get(entry.key)?.get(text);
    const label = code?.label[locale];
    if (!label || !subject) return label;
    if (code.local) return scripts.text(label, subject);
    return letterTable ? transliterate(label, { to: subject, language: letterTable }) : label;
  }

  function describeItems(items: readonly Subfield[], layout: Layout, prefix: string): CodedValue[] {
    return items.flatMap(({ code, value }) => {
      const [entry, path, text] = [layout.get(code), prefix + code, tidy(value)];
      if (!entry) return { path, name: unknownCode, value: text };
      const elements = elementsOf(entry, value);
      if (elements) return describeItems(splitElements(value, elements), elements, `${path}\\`);
      const meaning = meaningOf(entry, text);
      return {
        path,
        name: entryName(entry, locale),
        value: shown(entry, NUMBERING.test(path) ? displayNumbering(text) : text),
        ...(meaning && { meaning }),
      };
    });
  }

  return {
    tag: field.tag,
    display,
    values: describeItems(field.subfields, layoutOfTag(field.tag), field.tag),
  };
}

/**
 * Returns a record's coded data and its holdings in stored order, each value with its name and,
 * for a code, its meaning.
 *
 * @example
 * for await (const record of readRecords('996 #1 $d f2\\n5 $f 1')) {
 *   describeRecord(record).holdings[0]?.display; // => 'II 5'
 * }
 */
export function describeRecord(
  record: MarcRecord,
  options: DescribeOptions = {},
): RecordDescription {
  refuseClone(record);
  const renderer = new Renderer(options);
  return {
    codedData: describeCodedData(record, options),
    holdings: record
      .dataFields('996', '997', '998')
      .map((field) => describeField(field, record, renderer, options)),
  };
}
