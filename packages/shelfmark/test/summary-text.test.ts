import { expect, test } from 'vitest';
import { copy } from '../../../test/fields.ts';
import { renderHolding } from '../src/index.ts';

test.each([
  ['Č I 5', 'Ч I 5'],
  ['Č V 5 a', 'Ч V 5 а'],
  ['Č dl X 5', 'Ч дл X 5'],
  ['I 12345', 'I 12345'],
  ['Č-V-0154', 'Ч-V-0154'],
  ['V 821.111 POE', 'В 821.111 ПОЕ'],
  ['82 ANDRIĆ I 5', '82 АНДРИЋ И 5'],
  ['Č –V 5', 'Ч В 5'],
])('in 998d, the format of %s stays Latin', (stored, display) => {
  expect(renderHolding(copy(`998 #7 $d ${stored}`)).display).toBe(display);
});
