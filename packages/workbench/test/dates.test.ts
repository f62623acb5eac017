import { expect, test } from 'vitest';
import { isNoDate, typedDate } from '../src/ui/dates.ts';

test.each(['05.03.2026', '5.3.2026 г.', '5. 3. 2026.', '5,3,2026', '05032026', '2026-03-05'])(
  '%s is the 5th of March',
  (text) => expect(typedDate(text)).toBe('2026-03-05'),
);

test.each(['05/03/2026', '31.02.2026', '5.3.26', '15.09.202', '2026'])('%s is not taken', (text) =>
  expect(isNoDate(typedDate(text))).toBe(true),
);
