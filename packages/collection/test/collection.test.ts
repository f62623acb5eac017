import { readFileSync } from 'node:fs';
import { applyEvent, createCopyIndex } from '@signatura/holdings';
import { readRecords } from '@signatura/records';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { field, line, record } from '../../../test/fields.ts';
import { openCollection } from '../src/index.ts';

const date = '20260102';
const gift = (number) => `996 #1 $d lA\\n${number} $f ${number} $o 20200101 $v c $y g1\\h20200101`;
const bought = (number, more = '') =>
  `996 #1 $d lA\\n${number} $f ${number} $o 20200101 $v a $1 m7${more}`;
const carrier = (price) => bought(1, `\\q20200101 $2 X $3 ${price}`);
const fileOf = (...copies) => copies.map((copy) => `200 ## $a Title\n${copy}\n`).join('\n');
const open = (...copies) => openCollection(fileOf(...copies));
const text = (collection) => new TextDecoder().decode(collection.toBytes());
const rules = ({ findings }) => findings.map(({ step, rule }) => `${step} ${rule}`);
const edit = (copy, values) => ({ type: 'edit', copy, values });
const writeOff = (copy) => ({ type: 'write-off', copy, date });
const prices = (collection) => collection.select().map(({ copy }) => copy.prices?.[0].amount);

test("two copies swap numbers in one change, though neither could take the other's alone", async () => {
  const collection = await open(gift(1), gift(2));
  expect(rules(collection.apply([edit('1', { f: '2' })]))).toEqual([
    '0 duplicate-inventory-number',
  ]);
  expect(collection.apply([edit('1', { f: '2' }), edit('2', { f: '1' })]).accepted).toBe(true);
  expect(collection.find('2').map(({ place }) => place)).toEqual([{ record: 0, copy: 0 }]);
});

test('a change is all or nothing, and names every refusal', async () => {
  const collection = await open(gift(1), gift(2));
  const result = collection.apply([
    writeOff('1'),
    writeOff('9'),
    { type: 'order', copy: '2', date },
  ]);
  expect(rules(result)).toEqual(['1 invalid-event', '2 event-not-possible']);
  expect([result.accepted, collection.canUndo]).toEqual([false, false]);
  expect(text(collection)).toBe(fileOf(gift(1), gift(2)));
});

test.each([
  [null],
  [{ type: 'write-off', copy: '1' }],
  [{ type: 'write-off', copy: 1, date }],
  [{ type: 'burn', copy: '1' }],
  [edit({ record: 0, copy: 1 }, {})],
  [edit('1', { colour: 'red' })],
  [edit('1', { r: null })],
  [{ type: 'edit', copy: '1', field: { tag: '996' } }],
  [{ type: 'add-copy', record: 1, field: field(gift(2)) }],
  [{ type: 'add-copy', record: 0, field: field('998 ## $c 1') }],
  [{ type: 'add-record', record: { fields: [] } }],
  [{ type: 'set-fields', record: 0, tag: '996', fields: [] }],
  [{ type: 'set-fields', record: 0, tag: '998', fields: [field(gift(2))] }],
])('the malformed step %j is refused', async (step) => {
  expect(rules((await open(gift(1))).apply([step]))).toEqual(['0 invalid-event']);
});

test('a preview shows each subfield before and after', async () => {
  const collection = await open(gift(1));
  const { effects } = collection.preview([{ ...writeOff('1'), values: { 'd\\l': 'B', r: 'Wet' } }]);
  expect(effects).toMatchObject([{ step: 0, record: '1', from: 'available', to: 'written-off' }]);
  expect(effects[0].subfields).toEqual([
    { path: '996d', before: ['lA\\n1'], after: ['lB\\n1'] },
    { path: '996q', before: [], after: ['9'] },
    { path: '996r', before: [], after: ['Wet'] },
    { path: '996t', before: [], after: [date] },
  ]);
});

test('a collection refuses what applyEvent refuses with an index, in the same words', async () => {
  const collection = await open(carrier('EUR 9,00'), bought(2), `${gift(3)} $q 2`, gift(3));
  const index = createCopyIndex(collection.records);
  const renumber = {
    type: 'edit',
    edit: (draft) => void Object.assign(draft, { inventoryNumber: '2' }),
  };
  for (const [at, event] of [
    [0, { type: 'write-off', date }],
    [0, renumber],
    [2, { type: 'release', date }],
  ]) {
    const { place, copy } = collection.get({ record: at, copy: 0 });
    const { findings } = applyEvent(copy, event, { index });
    expect(findings.length).toBeGreaterThan(0);
    expect(collection.apply([{ ...event, copy: place }]).findings).toMatchObject(findings);
  }
});

describe('the price of a whole invoice', () => {
  const invoice = () => open(carrier('EUR 10,00'), bought(2), bought(3));

  test('cannot leave with one copy, but may with all', async () => {
    const collection = await invoice();
    const { findings } = collection.apply([writeOff('1')]);
    expect(findings).toMatchObject([{ rule: 'carries-invoice-price', inventoryNumber: '1' }]);
    expect(findings[0].message).toContain('"share-price"');
    expect(collection.apply(['1', '2', '3'].map(writeOff))).toMatchObject({ findings: [] });
  });

  test('keeps its number, unless all its copies change it', async () => {
    const collection = await invoice();
    const renumber = (copy) => edit(copy, { '1\\m': '8' });
    expect(rules(collection.apply([renumber('1')]))).toEqual(['0 invoice-relied-on']);
    expect(collection.apply(['1', '2', '3'].map(renumber)).accepted).toBe(true);
  });

  test('is shared to the cent, and then one copy may go', async () => {
    const collection = await invoice();
    const result = collection.apply([{ type: 'share-price', copy: '1' }, writeOff('1')]);
    expect(result.findings).toEqual([]);
    expect(prices(collection)).toEqual(['3.34', '3.33', '3.33']);
    expect(line(collection.find('2')[0].copy.field)).toBe(
      bought(2, '\\q20200101 $2 X $3 EUR 3,33'),
    );
    expect(collection.find('1')[0].copy.inventoryNotes).toEqual([
      "The invoice's price EUR 10,00 is shared among 3 copies",
    ]);
    expect(rules(collection.apply([{ type: 'share-price', copy: '2' }]))).toEqual([
      '0 nothing-to-share',
    ]);
  });

  test('warns of a copy on order that would be left with no value', async () => {
    const collection = await open(carrier('EUR 10,00'), bought(2, ' $q 1'), bought(3));
    const result = collection.apply([{ type: 'share-price', copy: '1' }]);
    expect([result.accepted, ...rules(result)]).toEqual([true, '0 price-for-ordered-copy']);
    const alone = await open(carrier('EUR 10,00'), bought(2, ' $q 1'));
    expect(rules(alone.apply([writeOff('1')]))).toEqual(['0 price-for-ordered-copy']);
  });

  test('is not shared when its price cannot be read', async () => {
    const collection = await open(carrier('ten'), bought(2));
    const before = text(collection);
    expect(collection.apply([{ type: 'share-price', copy: '1' }]).accepted).toBe(false);
    expect(text(collection)).toBe(before);
  });

  test('gives no share to a copy that is gone', async () => {
    const collection = await open(carrier('10,00 лв.'), bought(2), bought(3, ' $q 9'));
    collection.apply([{ type: 'share-price', copy: '1' }]);
    expect(prices(collection)).toEqual(['5.00', '5.00', undefined]);
    expect(text(collection)).toContain('$3 5,00 лв.');
  });

  test('always adds up again', async () => {
    const anyInvoice = [fc.integer({ min: 0, max: 9_999_999 }), fc.integer({ min: 1, max: 12 })];
    const addsUp = fc.asyncProperty(...anyInvoice, async (cents, mates) => {
      const others = Array.from({ length: mates }, (_, at) => bought(at + 2));
      const collection = await open(carrier(`EUR ${(cents / 100).toFixed(2)}`), ...others);
      collection.apply([{ type: 'share-price', copy: '1' }]);
      const shares = prices(collection).map((amount) => Math.round(amount * 100));
      expect(shares.reduce((a, b) => a + b)).toBe(cents);
      expect(Math.max(...shares) - Math.min(...shares)).toBeLessThan(2);
    });
    await fc.assert(addsUp, { numRuns: 25 });
  });
});

describe('additions', () => {
  test('a new copy is accessioned in the change that adds it and its record', async () => {
    const collection = await open(gift(1));
    const accession = {
      type: 'accession',
      date,
      values: { f: '2', o: date, v: 'c', y: `g1\\h${date}` },
    };
    const result = collection.apply([
      { type: 'add-record', record: record('200 ## $a New') },
      { type: 'add-copy', record: 1, field: field('996 #1 $d lA\\n2 $q 1'), events: [accession] },
      { type: 'release', copy: '2', date },
    ]);
    expect(result).toMatchObject({ accepted: true, records: [1] });
    expect(collection.find('2')).toMatchObject([{ state: 'available', place: { record: 1 } }]);
    expect(collection.undo()).toEqual([1]);
    expect([collection.find('2'), text(collection)]).toEqual([[], fileOf(gift(1))]);
  });

  test('an incomplete or clashing copy comes in only as it is', async () => {
    const collection = await open(gift(1));
    const step = { type: 'add-copy', record: 0, field: field('996 #1 $f 1') };
    const refused = new Set(rules(collection.apply([step])));
    expect(refused).toContain('0 duplicate-inventory-number');
    expect(refused).toContain('0 required-for-inventory-book');
    expect(collection.apply([{ ...step, asIs: true }]).accepted).toBe(true);
    expect(collection.findingsOf({ record: 0, copy: 1 })).toMatchObject([
      { rule: 'duplicate-inventory-number' },
    ]);
    expect(collection.decideLoan({ record: 0, copy: 0 }).use).toBe('reading-room');
  });
});

test('copies are found as people type them, and selected by what they lack', async () => {
  const collection = await open(`${gift('007')} $9 L1`, '996 #1 $d lB\\n8 $f 8 $q 3 $1 q20200101');
  const numbers = (found) => found.map(({ copy }) => copy.inventoryNumber);
  for (const typed of ['007', '7', ' l1 '])
    expect(numbers(collection.find(typed))).toEqual(['007']);
  expect(numbers(collection.select({ lacking: ['o'] }))).toEqual(['8']);
  expect(numbers(collection.select({ lacking: ['1\\q'] }))).toEqual(['007']);
  expect(numbers(collection.select({ locations: ['Б'], states: ['at-bindery'] }))).toEqual(['8']);
  expect(() => collection.select({ lacking: ['colour'] })).toThrow('"colour" names no subfield');
});

test('the sample comes back byte for byte, and in any other format', async () => {
  const bytes = readFileSync('samples/library.txt');
  const collection = await openCollection(readRecords(bytes));
  expect(Buffer.from(collection.toBytes()).equals(bytes)).toBe(true);
  for (const format of ['iso2709', 'marcxml', 'json']) {
    const other = await openCollection(collection.toBytes({ format }));
    expect(other.source.format).toBe(format);
    expect(other.records.map(({ fields }) => fields)).toEqual(
      collection.records.map(({ fields }) => fields),
    );
  }
});

test('a file with a skipped record is saved only if the loss is accepted', async () => {
  const whole = (await open(gift(1), gift(2))).toBytes({ format: 'iso2709' });
  const collection = await openCollection(whole.subarray(0, -30));
  expect(() => collection.toBytes()).toThrow('saving would lose it');
  expect((await openCollection(collection.toBytes({ acceptLoss: true }))).records).toHaveLength(1);
  await expect(openCollection('%PDF-1.4')).rejects.toThrow(RangeError);
});

describe("a programmer's slips", () => {
  const open = () => openCollection('996 #1 $d lA\\n1 $f 1 $s f\n996 #1 $d lB\\n2 $f 2');

  test.each([
    [{ location: 'A' }, 'no condition "location"'],
    [{ locations: 'A' }, '"locations" takes a list'],
    [{ from: 1 }, '"from" takes a string'],
    [{ states: ['written off'] }, 'Unknown state "written off"'],
  ])('the selection %j throws', async (selection, message) => {
    const library = await open();
    expect(() => library.select(selection)).toThrow(message);
  });

  test('a misspelt key refuses its step, and so does a found copy in place of its place', async () => {
    const library = await open();
    const messageOf = (step) => library.apply([{ type: 'edit', ...step }]).findings[0].message;
    expect(messageOf({ copy: '1', value: { p: '4' } })).toMatch(/^No step has the key "value"/);
    expect(messageOf({ copy: library.find('1')[0] })).toMatch(/or its place\.$/);
  });

  test('a value that is undefined removes nothing', async () => {
    const library = await open();
    library.apply([{ type: 'edit', copy: '1', values: { s: undefined, p: '4' } }]);
    expect(library.find('1')[0].copy).toMatchObject({ binding: 'f', availability: '4' });
  });

  test('a copy that was handed out cannot be written to', async () => {
    const library = await open();
    for (const { copy } of [...library.find('1'), ...library.select({ locations: ['B'] })])
      expect(() => Object.assign(copy, { status: '9' })).toThrow(TypeError);
    expect(library.select({ states: ['available'] })).toHaveLength(2);
  });
});

test('applyEvent does not drop the values that only a collection takes', async () => {
  const [{ copy }] = (await openCollection('996 #1 $f 1')).find('1');
  const event = { type: 'write-off', date: '20260331', values: { r: 'worn' } };
  expect(() => applyEvent(copy, event)).toThrow('Only a step of a collection takes "values"');
});

test('a rehearsed change is the plain one, and is tried anew once the collection has changed', async () => {
  const change = [edit('1', { f: '3' }), writeOff('2')];
  const [plain, slow, overtaken] = await Promise.all([0, 1, 2].map(() => open(gift(1), gift(2))));
  const rehearsal = await slow.rehearse(change, async () => {});
  expect(rehearsal.apply()).toEqual(plain.apply(change));
  expect(text(slow)).toBe(text(plain));

  const early = await overtaken.rehearse([change[0]], () => undefined);
  const during = overtaken.rehearse([change[0]], async () => {});
  overtaken.apply([edit('2', { f: '3' })]);
  expect(rules(early.apply())).toEqual(['0 duplicate-inventory-number']);
  expect(rules((await during).result)).toEqual(['0 duplicate-inventory-number']);
});

test('a write-off that is dated back into an earlier year is accepted with a warning', async () => {
  const collection = await open(`${gift(1)} $q 3 $t 20260120`);
  const result = collection.apply([{ ...writeOff('1'), date: '20251230' }]);
  expect([result.accepted, ...rules(result)]).toEqual([true, '0 dated-into-earlier-year']);
});

test('a reinstatement cannot rewrite the years before the write-off in silence', async () => {
  const collection = await open(`${gift(1)} $q 9 $t 20240301 $3 BGN 5,00`);
  const back = (values) =>
    rules(collection.preview([{ type: 'reinstate', copy: '1', date, values }]));
  expect(back({})).toEqual([]);
  expect(back({ o: date })).toEqual(['0 accession-after-write-off']);
  expect(back({ 3: 'EUR 7,00' })).toEqual(['0 reinstated-at-other-price']);
});

test('a price that is shared among the copies of two years gets a warning', async () => {
  const collection = await open(carrier('BGN 10,00'), bought(2).replace('20200101', '20210101'));
  const result = collection.apply([{ type: 'share-price', copy: '1' }]);
  expect([result.accepted, ...rules(result)]).toEqual([true, '0 shared-across-years']);
});

test("a new date that changes a bare price's currency is told by the profile's calendar", async () => {
  const formerCurrencies = [{ currency: 'BGN', until: '20251231' }];
  const profile = { inventory: { currency: 'EUR', formerCurrencies } };
  const collection = await openCollection(fileOf(`${gift(1)} $3 10,00`), profile);
  expect(rules(collection.preview([edit('1', { o: '20251231' })]))).toEqual([]);
  const result = collection.preview([edit('1', { o: '20260101' })]);
  expect(rules(result)).toEqual(['0 currency-changes']);
  expect(result.findings[0].message).toMatch(/BGN 10,00.* EUR/);
});
