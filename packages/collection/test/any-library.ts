import fc from 'fast-check';

// Few values of each kind, so that copies often clash, swap and share invoices.
const NUMBERS = ['1', '2', '02', '002', '3', '4', '5', '6', 'СД-7', 'sd 7', 'L1', '8', '9', '10'];
export const pick = (...values) => fc.constantFrom(...values);
const VALUES = {
  f: pick(...NUMBERS),
  9: pick(...NUMBERS, 'L2'),
  d: pick(
    'lA\\n1',
    'lА\\n01',
    'lA\\n1\\db',
    'lA\\n1\\dv',
    'lA\\n2',
    'lA\\n2\\x1',
    'lB\\n3',
    'lB\\n4',
  ),
  o: pick('20200101', '20250101', '20200231'),
  v: pick('a', 'a', 'c'),
  1: pick('m7\\q20200101', 'm7', 'm7\\q20210101', 'm8\\q20200101'),
  2: pick('X', 'Y'),
  3: pick('EUR 10,00', '7,01', '?'),
};
const often = (value) => fc.option(value, { freq: 4 });
export const copyLine = fc
  .record({
    tag: pick('996', '996', '996', '997'),
    q: pick('', '', '', '1', '2', '9'),
    values: fc.record({
      ...Object.fromEntries(Object.entries(VALUES).map(([code, value]) => [code, often(value)])),
      3: fc.option(VALUES[3], { freq: 2 }),
      9: fc.oneof(fc.constant(null), fc.constant(null), VALUES[9]),
    }),
  })
  .map(({ tag, q, values }) =>
    Object.entries({ ...values, q }).reduce(
      (line, [code, value]) => (value ? `${line} $${code} ${value}` : line),
      `${tag} #1 $n x`,
    ),
  );
export const recordLines = fc
  .array(copyLine, { maxLength: 3 })
  .map((lines) => ['200 ## $a Тест', ...lines]);
export const place = fc.record({ record: fc.nat(5), copy: pick(0, 0, 0, 1) });
export const value = fc.oneof(
  ...Object.entries(VALUES).map(([code, texts]) => fc.record({ [code]: often(texts) })),
);
