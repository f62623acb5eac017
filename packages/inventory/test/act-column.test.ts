import { expect, test } from 'vitest';
import { bookOf, column, entered } from './books.ts';

const OURS = '$r Акт за отчисляване № 4/02.03.2026: физически изхабени';
const ACT = 'Номер и дата на акта за отчисляване';
const cells = async (options) => {
  const copies = entered(`$q 9 $r Акт № 1/2020 $r Дар ${OURS} $t 20260302`);
  const book = await bookOf(copies, { layout: 'bg', ...options });
  return [...column(book, ACT), [...book.rows()][0].at(-1)];
};

test('the book shows our own note of an act with no profile', async () => {
  const [act, note] = await cells({});
  expect(act).toBe('№ 4/02.03.2026: физически изхабени');
  expect(note).toMatch(/^Акт № 1\/2020; Дар(?!.*№ 4)/);
});

test('with a profile it shows both forms, and each once', async () => {
  const [act, note] = await cells({ writeOffAct: { subfield: 'r', startsWith: 'Акт' } });
  expect(act).toBe('№ 1/2020; № 4/02.03.2026: физически изхабени');
  expect(note).toMatch(/^Дар(?!.*№)/);
});

test("an act that was recorded in another language shows in the book's", async () => {
  const copies = entered('$q 9 $t 20260302 $r Write-off act no. 4/02.03.2026: worn out');
  const book = await bookOf(copies, { layout: 'bg' });
  expect(column(book, ACT)).toEqual(['№ 4/02.03.2026: физически изхабени']);
});
