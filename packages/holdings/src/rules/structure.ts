import type { DataField, Subfield } from '@signatura/records';
import { indicatorScripts, mixedScriptWord } from '@signatura/scripts/internal';
import { elementText } from '../field/elements.ts';
import type { Holding } from '../field/holding.ts';
import { type Listener, readHolding, type Values } from '../field/parse.ts';
import type { CodeBook } from '../table/code-book.ts';
import type { Entry, Layout } from '../table/layout.ts';
import { readDate } from '../values/date.ts';
import { type Price, readShare } from '../values/price.ts';
import { type Breach, breach } from './breach.ts';
import { comparePrices, priceFault } from './prices.ts';

const WHOLE = 100 * 10_000;
const SUMMARY_INDICATORS: readonly string[] = ['1', '2', '7', '8'];
/** A code after another sign. Serbian and Japanese code pages have Đ and ¥ in the backslash's place. */
const STRANDED_CODE = /[ /|Đ¥＼](?:[fnu]\d|a\p{Lu}{2})/u;

function checkIndicators(field: DataField, codes: CodeBook, found: Breach[]): void {
  const { tag, indicator1, indicator2 } = field;
  const valid =
    tag === '998' ? SUMMARY_INDICATORS.includes(indicator2) : indicatorScripts(indicator2);
  if (!valid) {
    const allowed = tag === '998' ? SUMMARY_INDICATORS.join(', ') : '1-8';
    found.push(breach('invalid-indicator', '/2', indicator2.trim(), allowed));
  }
  if (indicator1.trim() !== '' && !(tag === '997' && codes.get('bound')?.has(indicator1))) {
    found.push(breach('unknown-code', '/1', indicator1));
  }
}

function valueFault(
  entry: Entry,
  text: string,
  value: unknown,
  codes: CodeBook,
): Breach | undefined {
  const { kind, path } = entry;
  if (text === '') return breach('empty-value', path);
  if (kind === 'date') {
    const { problem } = readDate(text);
    return problem && breach(`${problem}-date`, path, text);
  }
  if (kind === 'price') return priceFault(value as Price, path, text);
  if (kind === 'share') {
    return readShare(text) === undefined ? breach('invalid-share', path, text) : undefined;
  }
  const list = codes.get(entry.key);
  if (list) return list.has(text) ? undefined : breach('unknown-code', path, text);
  const isInCallNumber = path.startsWith('d\\') && entry.key !== 'title';
  const stranded = isInCallNumber ? STRANDED_CODE.exec(text) : null;
  if (stranded) return breach('missing-backslash', path, text, stranded[0].charAt(1));
  const mixed = mixedScriptWord(text);
  return mixed === undefined ? undefined : breach('mixed-script', path, mixed);
}

/** Judges subfields and sub-elements as the parser meets them. */
class StructureCheck implements Listener {
  readonly found: Breach[] = [];

  constructor(readonly codes: CodeBook) {}

  unknown(item: Subfield, parent: Entry | undefined): void {
    const { code, value } = item;
    const allowed = [...(parent?.elements?.keys() ?? [])].join(' ');
    this.found.push(
      parent
        ? breach('unknown-element', parent.path + (code && `\\${code}`), elementText(item), allowed)
        : breach('unknown-subfield', code, value),
    );
  }

  repeated({ path }: Entry, text: string): void {
    this.found.push(breach(path.length > 1 ? 'repeated-element' : 'repeated-subfield', path, text));
  }

  value(entry: Entry, text: string, value: unknown): void {
    const fault = valueFault(entry, text, value, this.codes);
    if (fault) this.found.push(fault);
  }

  group(entry: Entry, isEmpty: boolean, values: Values | undefined): void {
    if (isEmpty) this.found.push(breach('empty-value', entry.path));
    // A subfield that is mandatory when its data exist must be whole once it is there.
    if (isEmpty || entry.obligation !== 'E') return;
    for (const { obligation, key, path } of entry.elements?.values() ?? []) {
      if (obligation !== 'E' || values?.[key] !== undefined) continue;
      this.found.push(breach('incomplete-subfield', path));
    }
  }
}

export interface Judged {
  readonly holding: Holding;
  readonly found: Breach[];
}

/** Parses a field, and finds what must hold of any holding, whichever functions are on. */
export function checkStructure(field: DataField, layout: Layout, codes: CodeBook): Judged {
  const check = new StructureCheck(codes);
  const { found } = check;
  checkIndicators(field, codes, found);
  const holding = readHolding(field, layout, check);
  comparePrices(holding, found);
  if (!holding.funders) return { holding, found };
  let shares = 0;
  for (const { share } of holding.funders) shares += (share && readShare(share)) || 0;
  if (shares > WHOLE) found.push(breach('shares-over-100', '4\\P', String(shares / 10_000)));
  return { holding, found };
}
