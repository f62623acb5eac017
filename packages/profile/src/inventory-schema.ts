import { entryAt, readDate } from '@signatura/holdings/internal';
import type { InventoryField, InventorySettings } from '@signatura/inventory';
import * as v from 'valibot';

// Spelled out, so that reading a profile does not load the reports. The type keeps it complete.
// biome-ignore format: one list
const FIELDS: Readonly<Record<InventoryField, true>> = {
  inventoryNumber: true, accessionDate: true, description: true, author: true, title: true,
  subtitle: true, volume: true, place: true, country: true, publisher: true, year: true,
  serialVolume: true, issues: true, dimensions: true, standardNumber: true, binding: true,
  bound: true, acquisitionMethod: true, status: true, price: true, amount: true, currency: true,
  callNumber: true, location: true, stockBookEntry: true, writeOffAct: true, countedAs: true,
  record: true, tag: true, indicators: true, otherSubfields: true, note: true, remarks: true,
  issueCount: true, blank: true,
};

type Content = NonNullable<InventorySettings['contentByLocation']>[string];

// biome-ignore format: one list
const CONTENTS: Readonly<Record<Content, true>> = {
  children: true, general: true, philosophy: true, religion: true, 'social-sciences': true,
  'natural-sciences': true, medicine: true, technology: true, agriculture: true, art: true,
  sport: true, linguistics: true, 'literary-studies': true, history: true, geography: true,
  fiction: true, 'childrens-non-fiction': true, 'childrens-fiction': true,
};

export const FIELD_NAMES: string = Object.keys(FIELDS).join(', ');
const RECORD_SUBFIELD = /^(?!99[67])\d{3}[a-z\d]$/;

function isCopySubfield(path: string): boolean {
  return ['996', '997'].some((tag) => entryAt(tag, path.startsWith(tag) ? path.slice(3) : path));
}

function described<T>(description: string, schema: v.GenericSchema<T>): v.GenericSchema<T> {
  return v.pipe(schema, v.description(description));
}

const text = v.pipe(v.string(), v.minLength(1));
const currency = v.pipe(v.string(), v.regex(/^[A-Z]{3}$/, 'currency'));

const date = v.pipe(
  v.string(),
  v.check((typed) => readDate(typed).date !== undefined, 'date'),
);

const columnValue = v.pipe(
  v.string(),
  v.check(
    (value) => Object.hasOwn(FIELDS, value) || isCopySubfield(value) || RECORD_SUBFIELD.test(value),
    'column',
  ),
);

// biome-ignore format: a key a line
const column = v.strictObject({
  value: described(`A subfield of the copy (f, d\\l) or of the record (200a), or one of ${FIELD_NAMES}.`, columnValue),
  heading: v.optional(described('The heading, in place of the usual one.', v.string())),
  width: v.optional(described('The width, in characters.', v.pipe(v.number(), v.minValue(3), v.maxValue(150)))),
});

// biome-ignore format: a key a line
const source = v.strictObject({
  subfield: described('The subfield of 996 and 997, such as r.', v.pipe(v.string(), v.check(isCopySubfield, 'subfield'))),
  startsWith: v.optional(described('Takes only the values that start with these words.', text)),
});

const formerCurrency = v.strictObject({
  currency: described('Its ISO 4217 code.', currency),
  until: described('The last day to which it applies.', date),
});

// biome-ignore format: a key a line
const rate = v.strictObject({
  from: described('The ISO 4217 code of the prices.', currency),
  to: described('The code of the currency to count in.', currency),
  rate: described('How many of the first make one of the second, as text: "117.20".', v.pipe(v.string(), v.regex(/^(?!0*\.?0*$)\d{1,12}(?:\.\d{1,12})?$/, 'rate'))),
});

// biome-ignore format: a key a line
const entries = {
  layout: v.optional(described('The layout. The default is custom when there are columns, else full.', v.picklist(['bg', 'rs', 'full', 'custom']))),
  columns: v.optional(described('The columns of the layout custom.', v.pipe(v.array(column), v.minLength(1)))),
  bookLanguage: v.optional(described('The language of the layout custom.', v.picklist(['en', 'bg', 'sr']))),
  libraryName: v.optional(described('Printed on every page.', text)),
  currency: v.optional(described('The currency of a price that names none.', currency)),
  formerCurrencies: v.optional(described('What stood in place of currency on earlier days.', v.array(formerCurrency))),
  oldPrices: v.optional(described('Whether prices from before a redenomination are in the money of their day, or were revalued.', v.picklist(['original', 'revalued']))),
  rates: v.optional(described('Rates for --in, where the law has fixed none.', v.array(rate))),
  stockBookEntry: v.optional(described('Where the entry in the book of stock movement (КДБФ) is kept.', source)),
  fillStockBookEntry: v.optional(described('Whether the inventory book takes that entry from the movement book, where none is recorded.', v.boolean())),
  contentByLocation: v.optional(described('The column of the КДБФ for all the copies of a location.', v.record(text, v.picklist(Object.keys(CONTENTS) as Content[])))),
  writeOffAct: v.optional(described('Where the number and date of the write-off act are kept.', source)),
  commission: v.optional(described('Who signs acts and protocols: a line for each member.', v.array(text))),
  director: v.optional(described('Who approves acts and protocols.', text)),
  openAccess: v.optional(described("Whether more than half the stock is on open access, which doubles Bulgaria's natural loss.", v.boolean())),
  seriesDigits: v.optional(described('How many leading digits of an inventory number name its series.', v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(20)))),
  csvSeparator: v.optional(described('What parts the cells in CSV. With a semicolon, amounts have a decimal comma.', v.picklist([',', ';', '\t']))),
} satisfies Record<keyof InventorySettings, unknown>;

export const inventorySchema: v.GenericSchema<InventorySettings> = v.strictObject(entries);
