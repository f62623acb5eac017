import { describe, expect, test, vi } from 'vitest';
import { copy, line, records } from '../../../test/fields.ts';
import { applyEvent, readCopies } from '../src/index.ts';
import { ChangeRules } from '../src/lifecycle/change-rules.ts';

const set = (changes) => (draft) => void Object.assign(draft, changes);

test('a state lists the events that lead out of it or change the copy', () => {
  const rules = new ChangeRules({});
  expect(rules.eventsIn('desideratum')).toEqual(['order', 'accession', 'edit']);
  expect(rules.eventsIn('written-off')).toEqual(['reinstate', 'edit']);
});

describe('one step of a change', () => {
  const step = (subfields, event) =>
    new ChangeRules({}).step(copy(`996 #1 ${subfields}`), event, { record: '5' });
  const accession = { type: 'accession', date: '20240102' };

  test('leaves open what the priced copy of its invoice may supply, and nothing else', () => {
    expect(step('$f 1 $o 20240102 $q 1 $v a $1 m7', accession).result.accepted).toBe(true);
    expect(step('$f 1 $q 1 $v a $1 m7', accession).result.findings).toMatchObject([
      { record: '5', path: '996o' },
    ]);
  });

  test('warns about the event, and not yet about the copy', () => {
    const event = { type: 'write-off', date: '20240102', edit: set({ binding: 'z' }) };
    expect(step('$q 3 $t 20250101', event).warnings).toMatchObject([
      { rule: 'dated-into-earlier-year' },
    ]);
    expect(step('$q 3', { type: 'start-revision', date: '20240102' }).warnings).toEqual([]);
  });
});

test.each([
  ['$f 1', '$f 2', 'duplicate-inventory-number 1'],
  ['$f 1', '$f 3 $s z', 'unknown-code 3'],
  [undefined, '$f 2', 'duplicate-inventory-number 2'],
])('a refused copy goes by its old number: from %s to %s', (was, is, expected) => {
  const [other, old, next] = records(
    ['996 #1 $f 2'],
    [`996 #1 ${was} $q 1`],
    [`996 #1 ${is} $q 1`],
  );
  const before = was && { record: old, at: 0 };
  const change = { before, after: { record: next, at: 0 }, needs: [] };
  const [findings] = new ChangeRules({}).judgeWhole([change], [other, old], [other, next]);
  expect(findings.map(({ rule, inventoryNumber }) => `${rule} ${inventoryNumber}`)).toEqual([
    expected,
  ]);
});

describe('sharing a price', () => {
  function shared(copies: string[], options = {}) {
    const [record] = records(copies.map((subfields) => `996 #1 ${subfields}`));
    const { edits, findings } = new ChangeRules(options).sharePrice({ record, at: 0 }, [record]);
    if (edits.length === 0) return findings.map(({ rule, path }) => `${rule} ${path}`).join();
    return edits.map(({ copy: { at }, event }) =>
      line(applyEvent(readCopies(record)[at], event, { functions: [] }).copy.field).slice(7),
    );
  }

  test('gives each copy its part, and the date of its own invoice', () => {
    const carrier = '$1 m7\\q20200101 $1 m8\\q20200202 $2 Shop $3 EUR 7,00 $3 EUR 3,00';
    expect(shared([carrier, '$1 m7 $1 m9', '$1 m8'])).toEqual([
      "$r The invoice's price EUR 7,00; EUR 3,00 is shared among 3 copies $1 m7\\q20200101 $1 m8\\q20200202 $2 Shop $3 EUR 3,34",
      '$1 m7\\q20200101 $1 m9 $2 Shop $3 EUR 3,33',
      '$1 m8\\q20200202 $2 Shop $3 EUR 3,33',
    ]);
  });

  test('names the currency where a bare number would mean another', () => {
    const options = { currency: 'EUR', formerCurrencies: [{ currency: 'BGN', until: '20251231' }] };
    const copies = ['$o 20251201 $1 m7 $3 9,00', '$o 20251201 $1 m7', '$o 20260105 $1 m7'];
    expect(shared(copies, options).map((one) => one.split('$3 ')[1])).toEqual([
      '3,00',
      '3,00',
      'BGN 3,00',
    ]);
  });

  test.each(['', ' $3 free', ' $3 EUR 9,00 $3 free'])('needs readable prices: "%s"', (prices) => {
    expect(shared([`$1 m7${prices}`, '$1 m7'])).toBe('nothing-to-share 9963');
  });
});

test('a volume with no year opens no next one, and the finding names its record', () => {
  const last = copy('997 01 $f 1');
  expect(new ChangeRules({}).nextYear(last, [last], '5')).toMatchObject({
    rule: 'no-year',
    record: '5',
  });
});

test('a shared price warns of the years whose accounts it changes', () => {
  const [record] = records([
    '996 #1 $o 20250101 $1 m7 $3 EUR 9,00',
    '996 #1 $o 20240101 $1 m7',
    '996 #1 $1 m7',
  ]);
  expect(new ChangeRules({}).sharePrice({ record, at: 0 }, [record]).findings).toMatchObject([
    { rule: 'shared-across-years', path: '9963', message: expect.stringContaining('(2024, 2025)') },
  ]);
});

test('rules that stay open past midnight know the new day', () => {
  vi.useFakeTimers({ now: new Date(2031, 11, 5, 23, 59) });
  try {
    const rules = new ChangeRules({});
    vi.setSystemTime(new Date(2031, 11, 6, 0, 1));
    const event = { type: 'write-off', date: '20311206' };
    const { result } = rules.step(copy('996 #1 $f 1'), event, { record: '5' });
    expect([result.accepted, result.warnings]).toEqual([true, undefined]);
  } finally {
    vi.useRealTimers();
  }
});
