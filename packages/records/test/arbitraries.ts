import fc from 'fast-check';
import { createRecord } from '../src/index.ts';

/** Pieces that mean something in one of the formats. */
const TRICKY = [
  ...'$ \\#□[]{}<>&"\'=\t\n\r\u00a0\u0085\u2028\ufeff\ufffd\u0098Č'.split(''),
  ...[
    '$a',
    ' $a ',
    '$1',
    ' $',
    '  [f]',
    '{dollar}',
    '{U+0041}',
    '&amp;',
    ']]>',
    '</record>',
    '\r\n',
  ],
  ...[
    'a',
    'b',
    '0',
    '7',
    '##',
    'ID=1',
    'LDR',
    '\u2028200 ## $a',
    '$12.50',
    '"fields":',
    '{"200":',
    'Чаша',
    'c\u030c',
    '📚',
    '---',
  ],
];

const piece = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...TRICKY) },
  { weight: 1, arbitrary: fc.string({ maxLength: 6 }) },
  { weight: 1, arbitrary: fc.string({ unit: 'grapheme', maxLength: 3 }) },
);
const value = fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join(''));
const tag = fc.constantFrom('000', '001', '005', '100', '200', '996', '997', 'CAT', 'x9z');
const indicator = fc.constantFrom(...'   0178|#\\_$["<a{');
const code = fc.constantFrom(...'adfx39A$ <"[{ч📚');

const dataField = fc.record(
  {
    tag,
    indicator1: indicator,
    indicator2: indicator,
    subfields: fc.array(fc.record({ code, value }, { noNullPrototype: true }), { maxLength: 4 }),
  },
  { noNullPrototype: true },
);

// ISO 2709 cannot tell such a value from bare indicators, and its writer refuses it.
const controlField = fc
  .record({ tag, value }, { noNullPrototype: true })
  .filter(
    (item) => item.tag.startsWith('00') || item.value.length !== 2 || !item.value.includes(' '),
  );

const leader = fc.constantFrom(undefined, '00000nam  2200000   450 ', '01234cas a2200123#i<4500');

export const records = fc.array(
  fc
    .tuple(
      fc.array(fc.oneof(dataField, dataField, controlField), { minLength: 1, maxLength: 5 }),
      leader,
    )
    .map(([fields, leader]) => createRecord(fields, { leader })),
  { minLength: 1, maxLength: 4 },
);

export const chunkSize = fc.constantFrom(1, 3, 17, 200, 65_536);
