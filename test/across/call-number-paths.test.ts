import { summarizeRecord } from '@signatura/catalogue';
import { describeRecord } from '@signatura/collection';
import { readCopies } from '@signatura/holdings';
import { buildInventoryBook } from '@signatura/inventory';
import { buildLabels } from '@signatura/labels';
import { createRecord, readRecords, writeRecords } from '@signatura/records';
import { formatCallNumber, renderCallNumber, renderHolding } from '@signatura/shelfmark';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ShelfOrder } from '../../packages/shelfmark/src/order/shelf-order.ts';
import { CopyScanner } from '../../packages/shelfmark/src/render/copy-scanner.ts';
import { Renderer } from '../../packages/shelfmark/src/render/renderer.ts';
import { copy, field, record } from '../fields.ts';

// biome-ignore format: a list
const text = fc.constantFrom(
  'Č', 'dl', 'II', '129340', '821.163', '3(075)', 'ANDRIĆ I.', 'TWAIN M.', 'Ђак', 'a b', 'H2O', 'antastika', '*Java',
);
const slip = fc.constantFrom('', ' ', ' x', 'x ', 'a  b', 'c\u030c', '\u00a0', '\\', '(n)5', '\t');
const piece = fc
  .tuple(fc.constantFrom(...'llifnnsxua5dzD8Č ('), fc.oneof({ weight: 5, arbitrary: text }, slip))
  .map((both) => both.join(''));
const subfieldD = fc.array(piece, { maxLength: 4 }).map((all) => all.join('\\'));
const subfieldsD = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(subfieldD) },
  fc.array(subfieldD, { maxLength: 3 }),
);

const fieldOf = (texts, indicator2, number) => ({
  tag: '996',
  indicator1: ' ',
  indicator2,
  subfields: [
    ...texts.map((value) => ({ code: 'd', value })),
    { code: 'f', value: String(number) },
    { code: 'o', value: '20240101' },
  ],
});

test.each(['53(075)', '54321', 'fantastika'])('%s shows as stored, with a finding', (stored) => {
  const { display, findings } = renderCallNumber(stored, { indicator: 8 });
  expect([display, findings.map(({ rule }) => rule)]).toEqual([stored, ['unknown-element']]);
});

test('a changed property of a holding is what shows', () => {
  const changed = { ...copy('996 #7 $d lČ\\n1'), callNumber: { sublocation: 'Š', format: '2' } };
  expect(renderHolding(changed).display).toBe('Ш II');
});

test('every character of subfield d is shown or named in a finding', () => {
  const asStored = { scripts: { format: 'as-stored' } } as const;
  fc.assert(
    fc.property(subfieldsD, (texts) => {
      const [holding] = readCopies(createRecord([fieldOf(texts, ' ', 1)]));
      const { parts, findings } = renderHolding(holding, asStored);
      const named = findings.flatMap(({ message }) => message.match(/"[^"]*"/g) ?? []);
      const left = [...[...parts.map((part) => part.text), ...named].join('').normalize()];
      for (const stored of texts.flatMap((all) => all.normalize().split(/\\|(?=\([a-z5]\))/))) {
        const value = stored.trim().replace(/^\([lifnsxua5d]\)|^[lifnsxua5d]/, '');
        for (const character of value.replace(/\s/g, '')) {
          expect(left, `${character} of ${stored}`).toContain(character);
          left.splice(left.indexOf(character), 1);
        }
      }
    }),
    { numRuns: 2000 },
  );
});

async function throughIso2709(made) {
  const pieces: Uint8Array[] = [];
  for await (const bytes of writeRecords([made], { format: 'iso2709' })) pieces.push(bytes);
  for await (const read of readRecords(Buffer.concat(pieces), { encoding: 'utf-8' })) return read;
}

test('the typed holding and every quick path give the same call number', async () => {
  const copies = fc.array(fc.tuple(subfieldsD, fc.constantFrom(...' 13678')), {
    minLength: 10,
    maxLength: 20,
  });
  const language = fc.constantFrom('100 ## $h mac $i b1 $l cc', '101 0# $a bul', '101 0# $a eng');
  await fc.assert(
    fc.asyncProperty(copies, language, async (all, coded) => {
      const made = createRecord([
        field(coded),
        field('200 1# $a Uvod u *Java'),
        field('998 #7 $d CO 5'),
        ...all.map(([texts, indicator], at) => fieldOf(texts, indicator, at + 1)),
      ]);
      // A library's own word turns the plain transliteration off.
      const byRules = { record: made, words: ['ффф'] };
      const typed = readCopies(made).map((one) => ({ one, ...renderHolding(one, byRules) }));
      const expected = typed.map(({ display }) => display);
      const read = await throughIso2709(made);
      const renderer = new Renderer();
      const language = renderer.languageOf(read);

      const scanned = new CopyScanner().copiesOf(read);
      expect(
        scanned.map(({ indicator2, stored }) =>
          renderer.style(indicator2, language).display(stored),
        ),
      ).toEqual(expected);
      expect(renderer.displays(scanned, language)).toEqual(expected);
      expect(renderer.record(read, new CopyScanner().holdingsOf(read))).toEqual(
        renderer.record(made),
      );
      for (const [at, { one, display, findings }] of typed.entries()) {
        if (findings.length > 0) expect(scanned[at].faulty).toBeDefined();
        const options = { language, indicator: one.field.indicator2 };
        if (findings.length === 0)
          expect(formatCallNumber(one.callNumber ?? {}, options)).toBe(display);
      }
      expect(summarizeRecord(read)).toEqual(summarizeRecord(made));
      expect(
        describeRecord(read)
          .holdings.map(({ display }) => display)
          .slice(1),
      ).toEqual(expected);
      const book = await buildInventoryBook([read], { columns: [{ value: 'callNumber' }] });
      expect([...book.rows()].map(([cell]) => cell)).toEqual(expected);
      const { labels } = await buildLabels([read], { stock: '100x70' });
      expect(labels.length).toBeGreaterThan(0);
      for (const label of labels)
        expect(label.callNumber).toBe(expected[label.inventoryNumber - 1]);
    }),
    { numRuns: 40 },
  );
});

test('duplicates show and file as each would alone', () => {
  const marked = fc.tuple(
    fc.constantFrom('', 'lČ\\n5', 'lČ\\n6', 'Č\\n5', 'u82\\aANDRIĆ'),
    fc.constantFrom('', '\\da', '\\db', '\\dлј'),
    fc.constantFrom('1', '7'),
  );
  const options = { separators: { duplicate: '/' } };
  fc.assert(
    fc.property(fc.array(marked, { maxLength: 12 }), (all) => {
      const made = createRecord(all.map(([d, mark, ind], at) => fieldOf([d + mark], ind, at)));
      const copies = new CopyScanner().copiesOf(made);
      const order = new ShelfOrder();
      expect(new Renderer(options).displays(copies, 'sr')).toEqual(
        readCopies(made).map((one) => renderHolding(one, options).display),
      );
      expect(copies.map(({ stored, indicator2 }) => order.ofStored(stored, indicator2))).toEqual(
        made.dataFields('996').map((one) => new ShelfOrder().ofField(one)),
      );
    }),
  );
});

test('script marks count everywhere but in 996d and 997d', () => {
  const book = record(
    '100 ## $h srp $i b1 $l cb',
    '200 1# $a Uvod u *Java',
    '700 #1 $a Twain $b Mark',
    '996 #8 $d u523.44 *Ceres $n Poklon *British Council',
    '998 #8 $d CO *821.111 DICKENS',
  );
  expect(summarizeRecord(book)).toEqual({ title: 'Увод у Java', author: 'Twain, Mark' });
  const [item, summary] = describeRecord(book, { subjectScript: 'cyrillic' }).holdings;
  expect(item.values.map(({ value }) => value)).toEqual([
    '523.44 *Церес',
    'Поклон British Council',
  ]);
  expect(summary.display).toBe('ЦО 821.111 DICKENS');
});
