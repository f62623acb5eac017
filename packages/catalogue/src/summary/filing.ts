import type { MarcRecord } from '@signatura/records';
import { withoutNonFilingMarks } from '@signatura/records/internal';
import { joinSubfields, tidy } from './headings.ts';
import { summarizeRecord } from './summary.ts';

/** The name under which a work is filed, as stored. */
export interface MainEntry {
  /** A surname, a name in direct order (Елин Пелин), or the name of a body. */
  readonly name: string;
  readonly forename?: string;
  readonly isBody: boolean;
}

const MARKED_START = /^\s*(?:[\u0088\u0098]?[^\u0088\u0098]*?[\u0089\u009c]|([#≠]).*?\1)/;
const ENGLISH = /^(?:the|an|a(?! (?:is|to) ))\s+(?=\S)/i;
const FRENCH = /^(?:(?:les?|la|une?)\s+|l['’])(?=\S)/i;
const GERMAN = /^(?:der|die|das|eine?)\s+(?=\S)/i;

/**
 * By 101a, since English `Die hard` has no article. Most records leave theirs unmarked.
 * In an unknown language (`und`) only words that are hardly ever anything else count.
 */
const ARTICLES: ReadonlyMap<string, RegExp> = new Map([
  ['und', /^(?:(?:the|an|der|das|les?)\s+|l['’])(?=\S)/i],
  ['eng', ENGLISH],
  ['fre', FRENCH],
  ['fra', FRENCH],
  ['ger', GERMAN],
  ['deu', GERMAN],
  ['ita', /^(?:(?:il|lo|la|i|gli|le|un[oa]?)\s+|(?:l|un)['’])(?=\S)/i],
  ['spa', /^(?:el|l[oa]s|la|una?)\s+(?=\S)/i],
]);

function withoutMarkedStart(text: string): string {
  return tidy(withoutNonFilingMarks(text) === text ? text : text.replace(MARKED_START, ''));
}

/** The title from the word on which it is filed: `#The #rise` and `The rise` give `rise`. */
export function filingTitle(record: MarcRecord): string {
  const stored = record.value('200', 'a');
  const whole = tidy(stored ?? summarizeRecord(record, { titleScript: 'as-stored' }).title ?? '');
  // MARC 21 counts the characters that are not filed on.
  const skipped = stored ? 0 : Number(record.dataFields('245')[0]?.indicator2) || 0;
  const marked = stored ? withoutMarkedStart(stored) : whole.slice(skipped);
  if (marked !== whole) return marked || whole;
  const article = ARTICLES.get(record.value('101', 'a')?.trim().toLowerCase() || 'und');
  return article ? whole.replace(article, '') : whole;
}

/** Many files keep `Вазов, Иван` whole in subfield a. */
function person(heading: string, forename = ''): MainEntry | undefined {
  const [name = '', afterComma = ''] = heading.split(/\s*,\s*/);
  return name ? { name, forename: forename || afterComma, isBody: false } : undefined;
}

/**
 * 700 or 710. A work with only 701 or 711 has many authors and is filed under its title, unless
 * indicator 1 of 200 says that the title is not significant.
 */
export function mainEntry(record: MarcRecord): MainEntry | undefined {
  const [title] = record.dataFields('200');
  if (!title) return person(summarizeRecord(record, { titleScript: 'as-stored' }).author ?? '');
  const tags = title.indicator1 === '0' ? ['700', '710', '701', '711'] : ['700', '710'];
  const [field] = tags.flatMap((tag) => record.dataFields(tag));
  const name = withoutMarkedStart(field?.subfields.find(({ code }) => code === 'a')?.value ?? '');
  if (!field || !name) return undefined;
  if (field.tag.startsWith('71')) return { name, isBody: true };
  return person(name, joinSubfields(field, { b: ' ' }));
}
