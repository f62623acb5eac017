import { CATALOGUE_RULES } from '@signatura/catalogue/internal';
import {
  CODE_LISTS,
  type CodeListName,
  entryAt,
  FUNCTIONS,
  RULES,
  STATES,
} from '@signatura/holdings/internal';
import { LOCALES } from '@signatura/records/internal';
import { LANGUAGES } from '@signatura/scripts/internal';
import { DISPLAY_ORDER, SHELFMARK_RULES } from '@signatura/shelfmark/internal';
import * as v from 'valibot';
import { importSchema } from './import-schema.ts';
import { inventorySchema } from './inventory-schema.ts';
import { labelsSchema } from './labels-schema.ts';
import type { Profile } from './profile.ts';
import { receivingSchema } from './receiving-schema.ts';

/** An optional key, with the words that an editor shows for it. */
function key<T extends v.GenericSchema>(
  description: string,
  schema: T,
): v.OptionalSchema<T, undefined> {
  return v.optional(v.pipe(schema, v.description(description)) as unknown as T);
}

function byName<Name extends string, T>(
  names: readonly Name[],
  schema: v.GenericSchema<T>,
): v.GenericSchema<Partial<Record<Name, T>>> {
  const entries = Object.fromEntries(names.map((name) => [name, v.optional(schema)]));
  return v.strictObject(entries) as unknown as v.GenericSchema<Partial<Record<Name, T>>>;
}

export const RULE_NAMES: readonly string[] = [
  ...Object.keys(RULES),
  ...CATALOGUE_RULES,
  ...SHELFMARK_RULES,
];
const LISTS = Object.keys(CODE_LISTS) as CodeListName[];
const SCRIPTS = ['latin', 'cyrillic', 'as-stored'] as const;

const text = v.pipe(v.string(), v.minLength(1));

const separator = v.pipe(v.string(), v.regex(/^[^\t\r\n]*$/, 'separator'));

const ruleKey = v.pipe(
  v.string(),
  v.check((name) => {
    const [rule = '', path] = name.split(':');
    const isPath = path === undefined || ['996', '997', '998'].some((tag) => entryAt(tag, path));
    return RULE_NAMES.includes(rule) && (isPath || rule.startsWith('unknown-'));
  }, 'rule'),
);

const word = v.pipe(v.string(), v.regex(/^(?:[\u0400-\u04ff][\u0300-\u036f]?)+\*?$/, 'word'));

const code = v.strictObject({
  label: key('What the code means, in your words.', text),
  state: key(
    'For status: the state of the lifecycle.',
    v.picklist(Object.keys(STATES) as (keyof typeof STATES)[]),
  ),
  use: key(
    'For availability and restriction: what a reader may do.',
    v.picklist(['loan', 'reading-room', 'none']),
  ),
  purchase: key('For acquisitionMethod: whether it needs an invoice.', v.boolean()),
});

// biome-ignore format: a key a line
const entries = {
  $schema: v.optional(v.string()),
  version: key('The version of the profile format.', v.literal(1)),
  locale: key('The language of messages and names.', v.picklist(LOCALES)),
  defaultLanguage: key("The library's letter table, used where 100h names none.", v.picklist(LANGUAGES)),
  language: key('The letter table, whatever a record says.', v.picklist(LANGUAGES)),
  words: key('Words in Cyrillic that settle how their Latin spelling is read.', v.array(word)),
  scripts: key('Fixes the script of a call-number element.', byName(DISPLAY_ORDER, v.picklist(SCRIPTS))),
  separators: key('What stands before a call-number element.', byName(DISPLAY_ORDER, separator)),
  runningNumberDigits: key('Pads running numbers with zeros.', v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(20))),
  duplicateSequence: key('The duplicate marks, in order.', v.pipe(v.array(text), v.minLength(2))),
  scriptMarks: key('The characters that switch script in 998d.', byName(['latin', 'cyrillic'], v.string())),
  filingAlphabet: key('The alphabet of shelf order.', v.picklist(['latin', ...LANGUAGES])),
  portable: key('Makes sort keys that keep their order under any usual database collation.', v.boolean()),
  titleScript: key('Whether titles and authors follow 100l and 100i.', v.picklist(['record', 'as-stored'])),
  subjectScript: key('The script of subject headings, for describe and for the notes in the inventory book.', v.picklist(SCRIPTS)),
  functions: key('The functions that are on.', v.array(v.picklist(FUNCTIONS))),
  strict: key('Asks for all that the table marks mandatory.', v.boolean()),
  rules: key('Changes or silences rules, by name or by name:path.', v.record(ruleKey, v.picklist(['error', 'warning', 'off']))),
  codes: key('Local codes, by list.', byName(LISTS, v.record(text, code))),
  replaceCodes: key('Lists that hold only the local codes.', v.array(v.picklist(LISTS))),
  barcodePrefix: key('What barcodes carry before the number, for stock-taking.', text),
  barcodeCheckDigit: key('The check digit that barcodes carry after the number.', v.picklist(['none', 'ean', 'luhn', 'codabar', 'mod-11', 'mod-43'])),
  institution: key("The library's code, for 998b.", text),
  import: key('How tables of copies are read.', importSchema),
  receiving: key('How new copies get their numbers and call numbers.', receivingSchema),
  inventory: key('The inventory book.', inventorySchema),
  labels: key('Labels.', labelsSchema),
};

export const profileSchema: v.GenericSchema<Profile & { $schema?: string }> =
  v.strictObject(entries);
