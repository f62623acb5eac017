import {
  checkStructure,
  createCodeBook,
  DuplicateMarks,
  explain,
  layoutOfTag,
  tidy,
} from '@signatura/holdings/internal';
import type { DataField, Finding, MarcRecord } from '@signatura/records';
import { recordName, subfieldValue } from '@signatura/records/internal';
import type { Language } from '@signatura/scripts';
import { languageOfCode } from '@signatura/scripts/internal';
import { type CallNumberPart, DUPLICATE, joinParts } from '../element.ts';
import { readersLanguage, type ShelfmarkOptions } from '../options.ts';
import { collapseMarks } from './duplicates.ts';
import { differOnlyInMark, readStored, type StoredCallNumber } from './stored.ts';
import { Style } from './style.ts';
import { summaryParts } from './summary-text.ts';

/**
 * A call number as it is shown.
 *
 * @example
 * const { display, parts }: RenderedCallNumber = renderCallNumber('lČ\\n5', { indicator: 5 });
 */
export interface RenderedCallNumber {
  readonly display: string;
  readonly parts: readonly CallNumberPart[];
  /** What is wrong with the stored text. The display is the best that it allows. */
  readonly findings: readonly Finding[];
}

/**
 * One line of a catalogue: the copies that differ only in their duplicate mark, or one 998.
 *
 * @example
 * const line = ({ display, copies }: RecordCallNumber): string => `${display} (${copies})`;
 */
export interface RecordCallNumber extends RenderedCallNumber {
  readonly tag: string;
  /** How many 996 or 997 fields it stands for. None for 998. */
  readonly copies: number;
  readonly inventoryNumbers: readonly string[];
}

/** What a list of call numbers needs of a 996 or 997. */
export interface ScannedCopy {
  readonly tag: string;
  readonly indicator2: string;
  readonly inventoryNumber: string;
  readonly stored: StoredCallNumber;
  /** The field, when its call number is malformed and there are findings to make. */
  readonly faulty: DataField | undefined;
}

/** A copy, or a field 998. */
export type Scanned = ScannedCopy | DataField;

/** The copies that differ only in their duplicate mark. The first stands for them, without its mark. */
interface Group {
  readonly first: ScannedCopy;
  copies: number;
  readonly marks: string[];
  readonly inventoryNumbers: string[];
  readonly findings: Finding[];
}

export function inventoryNumberOf(field: DataField): string {
  for (const { code, value } of field.subfields) {
    const number = code === 'f' && tidy(value);
    if (number) return number;
  }
  return '';
}

/** A field's call number. Of a repeated subfield d the first with codes counts, as in a typed holding. */
export function storedIn(field: DataField): StoredCallNumber {
  let stored: StoredCallNumber | undefined;
  for (const { code, value } of field.subfields) {
    if (code !== 'd') continue;
    const next = readStored(value);
    const repeated = stored !== undefined;
    // Text without codes gives way to a subfield that has them. Its finding names it.
    const stands = stored?.texts.some(Boolean) || (stored?.strays && !next.texts.some(Boolean));
    if (!stored || !stands) stored = next;
    if (repeated) stored.malformed = true;
  }
  return stored ?? readStored('');
}

export function scannedIn(field: DataField): ScannedCopy {
  const { tag, indicator2 } = field;
  const stored = storedIn(field);
  const faulty = stored.malformed ? field : undefined;
  return { tag, indicator2, inventoryNumber: inventoryNumberOf(field), stored, faulty };
}

export function holdingsIn(record: MarcRecord): Scanned[] {
  const fields = record.dataFields('996', '997', '998');
  return fields.map((field) => (field.tag === '998' ? field : scannedIn(field)));
}

function isStoredAlike(one: ScannedCopy, other: ScannedCopy): boolean {
  const isAlike = one.tag === other.tag && one.indicator2 === other.indicator2;
  return isAlike && differOnlyInMark(one.stored, other.stored);
}

/** Renders with one library's options. Make one and keep it: it compiles each style once. */
export class Renderer {
  readonly #styles: Record<Language, Map<string, Style>> = {
    sr: new Map(),
    mk: new Map(),
    bg: new Map(),
  };

  readonly #marks: DuplicateMarks;

  /** `readers` is the language of those who will read the output, such as a book's. */
  constructor(
    readonly options: ShelfmarkOptions = {},
    readonly readers: Language = readersLanguage(options),
  ) {
    this.#marks = new DuplicateMarks(options);
  }

  /** The letter table of a record's call numbers. Every path that shows one asks here. */
  languageOf(record: MarcRecord | undefined): Language {
    return (
      this.options.language ??
      languageOfCode(record?.value('100', 'h')) ??
      this.options.defaultLanguage ??
      languageOfCode(record?.value('101', 'a')) ??
      this.readers
    );
  }

  style(indicator: string, language: Language): Style {
    const styles = this.#styles[language];
    let style = styles?.get(indicator);
    if (!style) {
      style = new Style(indicator, language, this.options);
      styles.set(indicator, style);
    }
    return style;
  }

  /** What the rules say of a field's call number. Ask only about one that is `malformed`. */
  findings(field: DataField, record: MarcRecord | undefined): Finding[] {
    const all = checkStructure(field, layoutOfTag(field.tag), createCodeBook()).found;
    const found = all.filter(({ path }) => path.startsWith('d'));
    const inventoryNumber = inventoryNumberOf(field);
    const place = { record: record ? recordName(record) : '', tag: field.tag, inventoryNumber };
    return found.map((item) => explain(item, place, this.options.locale));
  }

  /** One 996, 997 or 998. */
  field(field: DataField, record?: MarcRecord): RenderedCallNumber {
    const style = this.style(field.indicator2, this.languageOf(record));
    if (field.tag === '998') {
      const text = subfieldValue(field, 'd') ?? '';
      const parts = summaryParts(text, field.indicator2, style.scripts, this.options);
      return { display: joinParts(parts), parts, findings: [] };
    }
    const stored = storedIn(field);
    const parts = style.parts(stored);
    const findings = stored.malformed ? this.findings(field, record) : [];
    return { display: joinParts(parts), parts, findings };
  }

  /** The display of each copy. Duplicates share the text of the unmarked copy before them. */
  displays(copies: readonly ScannedCopy[], language: Language): string[] {
    let unmarked: ScannedCopy | undefined;
    let shared = '';
    return copies.map((copy) => {
      const style = this.style(copy.indicator2, language);
      const mark = copy.stored.texts[DUPLICATE];
      if (mark === undefined) {
        unmarked = copy;
        shared = style.display(copy.stored);
        return shared;
      }
      const isDuplicate = unmarked && isStoredAlike(unmarked, copy);
      return isDuplicate ? style.withMark(shared, mark) : style.display(copy.stored);
    });
  }

  /** A record's displays, in the order in which each first stands. */
  record(
    record: MarcRecord,
    holdings: readonly Scanned[] = holdingsIn(record),
  ): RecordCallNumber[] {
    if (holdings.length === 0) return [];
    const language = this.languageOf(record);
    const lines: RecordCallNumber[] = [];
    for (const item of this.#grouped(holdings, record, language)) {
      if ('first' in item) lines.push(this.#collapse(item, language));
      else if (subfieldValue(item, 'd')) {
        const { display, parts, findings } = this.field(item, record);
        if (display)
          lines.push({ display, parts, findings, tag: '998', copies: 0, inventoryNumbers: [] });
      }
    }
    return lines;
  }

  /** Takes each copy's duplicate mark out of its call number, and gives it to its group. */
  #grouped(
    holdings: readonly Scanned[],
    record: MarcRecord,
    language: Language,
  ): (Group | DataField)[] {
    const items: (Group | DataField)[] = [];
    const keyOf = ({ tag, indicator2, stored }: ScannedCopy): string =>
      tag + this.style(indicator2, language).display(stored);
    let group: Group | undefined;
    // Most records have one group, and need no display to find it.
    let byDisplay: Map<string, Group> | undefined;
    for (const copy of holdings) {
      if (!('stored' in copy)) {
        items.push(copy);
        continue;
      }
      const mark = copy.stored.texts[DUPLICATE];
      copy.stored.texts[DUPLICATE] = undefined;
      if (group && !isStoredAlike(group.first, copy)) {
        byDisplay ??= new Map([[keyOf(group.first), group]]);
        group = byDisplay.get(keyOf(copy));
      }
      if (!group) {
        group = { first: copy, copies: 0, marks: [], inventoryNumbers: [], findings: [] };
        byDisplay?.set(keyOf(copy), group);
        items.push(group);
      }
      group.copies++;
      if (mark !== undefined) group.marks.push(mark);
      if (copy.inventoryNumber) group.inventoryNumbers.push(copy.inventoryNumber);
      if (copy.faulty) group.findings.push(...this.findings(copy.faulty, record));
    }
    return items;
  }

  #collapse(group: Group, language: Language): RecordCallNumber {
    const { first, copies, marks, inventoryNumbers, findings } = group;
    const { tag, indicator2, stored } = first;
    stored.texts[DUPLICATE] = collapseMarks(marks, this.#marks, language) || undefined;
    const parts = this.style(indicator2, language).parts(stored);
    return { display: joinParts(parts), parts, findings, tag, copies, inventoryNumbers };
  }
}
