import type { DataField, Field } from '@signatura/records';
import type { Language } from '@signatura/scripts';
import { authorFields } from './author.ts';
import type { Edition } from './editions.ts';

const CODES: Readonly<Record<Language, string>> = { bg: 'bul', sr: 'srp', mk: 'mac' };
const INDICATORS: Readonly<Record<string, string>> = { 101: '0 ', 200: '0 ', 700: ' 1' };
const CYRILLIC = /\p{Script=Cyrillic}/u;

/** What every new record has, unless a column gives its own. */
function usualValues(
  { values, copies }: Edition,
  library: Language | undefined,
): Record<string, string> {
  const isSerial = copies.some(({ field }) => field.tag === '997');
  const year = /^\D*(\d{4})\D*$/.exec(values['210d'] ?? '')?.[1];
  const language = copies.find((copy) => copy.language)?.language ?? library;
  const usual: Record<string, string> = {
    '001a': 'n',
    '001b': 'a',
    '001c': isSerial ? 's' : 'm',
    '001d': '0',
    '101a': 'und',
  };
  if (year && !isSerial) Object.assign(usual, { '100b': 'd', '100c': year });
  if (language) usual['100h'] = CODES[language];
  usual['100l'] = CYRILLIC.test(values['200a'] ?? '') ? 'ca' : 'ba';
  return usual;
}

/** The fields of a short COMARC record, without its copies. `library` is its letter table, if known. */
export function describe(
  edition: Edition,
  library: Language | undefined,
  guessesSurname: boolean,
): DataField[] {
  const values = Object.assign(usualValues(edition, library), edition.values);
  const fields: (DataField & { subfields: DataField['subfields'][number][] })[] = [];
  for (const path of Object.keys(values).sort()) {
    const [tag, code, value = ''] = [path.slice(0, 3), path.charAt(3), values[path]];
    const last = fields.at(-1);
    if (path === '700a' && !values['700b'])
      fields.push(...(authorFields(value, guessesSurname) as typeof fields));
    else if (last?.tag === tag) last.subfields.push({ code, value });
    else {
      const [indicator1 = ' ', indicator2 = ' '] = INDICATORS[tag] ?? '';
      fields.push({ tag, indicator1, indicator2, subfields: [{ code, value }] });
    }
  }
  return fields;
}

/** The copies go where their tags belong. */
export function withCopies(fields: readonly Field[], copies: readonly DataField[]): Field[] {
  const after = fields.findLastIndex(({ tag }) => tag <= '997') + 1;
  return [...fields.slice(0, after), ...copies, ...fields.slice(after)];
}
