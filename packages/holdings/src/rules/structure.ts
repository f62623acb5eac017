import type { DataField, Subfield } from '@signatura/records';
import { indicatorScripts, mixedScriptWord } from '@signatura/scripts/internal';
import type { CodeBook } from '../code-book.ts';
import { readDate } from '../date.ts';
import { splitElements, tidy } from '../elements.ts';
import type { Holding } from '../holding.ts';
import type { Entry, Layout } from '../layout.ts';
import { elementsOf } from '../parse.ts';
import { readPrice, readShare } from '../price.ts';
import { type Breach, breach } from './breach.ts';

const WHOLE = 100 * 10_000;
const SUMMARY_INDICATORS: readonly string[] = ['1', '2', '7', '8'];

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

function checkText(entry: Entry, text: string, codes: CodeBook): Breach | undefined {
  const { kind, path } = entry;
  if (text === '') return breach('empty-value', path);
  if (kind === 'date') {
    const { problem } = readDate(text);
    return problem && breach(`${problem}-date`, path, text);
  }
  if (kind === 'price') {
    const { problem } = readPrice(text);
    return (
      problem && breach(problem === 'ambiguous' ? 'ambiguous-price' : 'invalid-price', path, text)
    );
  }
  if (kind === 'share') {
    return readShare(text) === undefined ? breach('invalid-share', path, text) : undefined;
  }
  const list = codes.get(entry.key);
  if (list) return list.has(text) ? undefined : breach('unknown-code', path, text);
  const mixed = mixedScriptWord(text);
  return mixed === undefined ? undefined : breach('mixed-script', path, mixed);
}

function checkElements(entry: Entry, stored: string, codes: CodeBook, found: Breach[]): void {
  const elements = splitElements(stored);
  if (elements.length === 0) found.push(breach('empty-value', entry.path));
  checkItems(elements, entry.elements ?? new Map(), entry.path, codes, found);
  // A subfield that is mandatory when its data exist must be whole once it is there.
  if (entry.obligation !== 'E' || elements.length === 0) return;
  for (const element of entry.elements?.values() ?? []) {
    const present = elements.some(({ code, value }) => code === element.code && value !== '');
    if (element.obligation === 'E' && !present) {
      found.push(breach('incomplete-subfield', element.path));
    }
  }
}

/** Checks the subfields of a field, or the sub-elements of the subfield `parent`. */
export function checkItems(
  items: readonly Subfield[],
  layout: Layout,
  parent: string,
  codes: CodeBook,
  found: Breach[],
): void {
  const level = parent ? 'element' : 'subfield';
  const seen: Entry[] = [];
  for (const { code, value } of items) {
    const entry = layout.get(code);
    if (!entry) {
      const path = parent ? `${parent}\\${code}` : code;
      const allowed = parent ? [...layout.keys()].join(' ') : '';
      found.push(breach(`unknown-${level}`, path, parent ? code + value : value, allowed));
      continue;
    }
    if (!seen.includes(entry)) seen.push(entry);
    else if (!entry.repeatable) found.push(breach(`repeated-${level}`, entry.path, value));
    // Sub-elements where this field has none are reported one by one, like any unknown ones.
    if (elementsOf(entry, value)) checkElements(entry, value, codes, found);
    else {
      const fault = checkText(entry, parent ? value : tidy(value), codes);
      if (fault) found.push(fault);
    }
  }
}

/** What must hold of any holding, whichever functions are on. */
export function checkStructure(holding: Holding, layout: Layout, codes: CodeBook): Breach[] {
  const found: Breach[] = [];
  checkIndicators(holding.field, codes, found);
  checkItems(holding.field.subfields, layout, '', codes, found);
  let shares = 0;
  for (const { share } of holding.funders ?? []) shares += (share && readShare(share)) || 0;
  if (shares > WHOLE) found.push(breach('shares-over-100', '4\\P', String(shares / 10_000)));
  return found;
}
