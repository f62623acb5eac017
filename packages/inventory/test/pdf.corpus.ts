import { spawnSync } from 'node:child_process';
import { readRecords } from '@signatura/records';
import { expect, test } from 'vitest';
import { buildAct, writeAct } from '../src/index.ts';
import { bookOf, column, entered, fileOf, sampleBook } from './books.ts';

function poppler(tool: string, args: string[], input: Buffer): string {
  const { stdout, stderr } = spawnSync(tool, args, { input, encoding: 'utf8' });
  expect(stderr).toBe('');
  return stdout;
}

async function pagesOf(book, mode = '-layout'): Promise<string[]> {
  const text = poppler('pdftotext', [mode, '-', '-'], await fileOf(book, 'pdf'));
  return text
    .replace(/[ \u00a0]+/g, ' ')
    .split('\f')
    .slice(0, -1);
}

test('A4 landscape, with its fonts embedded', async () => {
  const pdf = await fileOf(sampleBook(), 'pdf');
  expect(poppler('pdfinfo', ['-'], pdf)).toContain('841.89 x 595.28 pts (A4)');
  const fonts = poppler('pdffonts', ['-'], pdf).trim().split('\n').slice(2);
  expect(fonts).toEqual(Array(2).fill(expect.stringMatching(/DejaVu.* yes +yes +yes/)));
});

test.each([
  ['bg', 'Инвентарен номер', 'Страница', 'от'],
  ['rs', 'Инвентарни број', 'Страна', 'од'],
  ['full', 'Inventory number', 'Page', 'of'],
])('%s has every copy, under headings, on numbered pages', async (layout, heading, page, of) => {
  const book = await sampleBook({ layout });
  const pages = await pagesOf(book, '-raw');
  for (const number of column(book, heading)) {
    expect(pages.find((text) => text.includes(number))?.replaceAll('\n', ' ')).toContain(heading);
  }
  for (const [at, text] of pages.entries()) {
    expect(text.replaceAll('\n', ' ')).toContain(`${page} ${at + 1} ${of} ${pages.length}`);
  }
  expect(pages.join()).toContain('Č II 104');
  expect(pages.join()).toContain('Ч II 101');
});

test('each page carries forward the sum of the prices printed so far', async () => {
  const copies = entered(...Array.from({ length: 90 }, (_, at) => `$3 EUR ${at % 9},10`));
  const pages = (await pagesOf(bookOf(copies, { layout: 'bg' }))).filter((text) =>
    text.includes('Title'),
  );
  expect(pages.length).toBeGreaterThan(2);
  let [count, cents, carried] = [0, 0, ''];
  for (const text of pages) {
    if (carried) expect(text).toContain(`Пренос ${carried}`);
    for (const [, whole, part] of text.matchAll(/Title (\d),(\d\d) EUR/g)) {
      count++;
      cents += Number(whole + part);
    }
    carried = `${count} екз.; ${(cents / 100).toFixed(2).replace('.', ',')} EUR`;
    expect(text).toContain(`${text === pages.at(-1) ? 'Общо' : 'За пренасяне'} ${carried}`);
  }
  expect(carried).toBe('90 екз.; 369,00 EUR');
});

test.each(['bg', 'full'])('in %s, a note longer than a page loses no word', async (layout) => {
  const words = Array.from({ length: 2500 }, (_, at) => `w${at}`);
  const pages = await pagesOf(bookOf(entered(`$r ${words.join(' ')}`, ''), { layout }), '-raw');
  expect(pages.join(' ').match(/\bw\d+/g)).toEqual(words);
});

test('the closing pages name gaps, numbers used twice and prices left out', async () => {
  const book = bookOf(['$f 1 $o 20240101 $3 free', '$f 5 $o 20240101', '$f 5']);
  const pages = await pagesOf(book);
  expect(pages[1]).toContain('Inventory book · Listed apart');
  const closing = pages.slice(2).join('');
  for (const line of [' 2 4 3', ' 5 7, 7', ' 1 7 The price "free" cannot be read']) {
    expect(closing.replaceAll('\n', '\n ')).toContain(line);
  }
});

/** The words of the first page, each with the box that Poppler finds for it. */
async function boxesOf(book) {
  const xml = poppler('pdftotext', ['-bbox', '-l', '1', '-', '-'], await fileOf(book, 'pdf'));
  return [...xml.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax=".*?">(.*?)</g)].map(
    ([, left, top, right, text]) => ({ left: +left, top: +top, right: +right, text }),
  );
}

test.each([1, 400])('with %i copies, the page number ends at the right margin', async (count) => {
  const boxes = await boxesOf(bookOf(entered(...Array(count).fill('')), { layout: 'bg' }));
  const foot = boxes.filter(({ top }) => top > 550);
  expect(Math.max(...foot.map(({ right }) => right))).toBeCloseTo((285 * 72) / 25.4, 0);
});

test('long notes get the width that short call numbers leave', async () => {
  const copies = entered(`$d n1 $r ${'note '.repeat(30)}`);
  const boxes = await boxesOf(bookOf(copies, { layout: 'rs' }));
  const lines = new Set(boxes.filter(({ text }) => text === 'note').map(({ top }) => top));
  expect(lines.size).toBeLessThanOrEqual(4);
});

test('widths in a profile are followed, whatever the cells hold', async () => {
  const columns = [
    { value: 'title', width: 120 },
    { value: 'note', width: 40 },
  ];
  const boxes = await boxesOf(bookOf(entered(`$r ${'note '.repeat(90)}`), { columns }));
  expect(boxes.find(({ text }) => text === 'note').left).toBeGreaterThan(550);
});

test('the problems tell apart copies that have no number', async () => {
  const closing = (await pagesOf(bookOf(['$o 20240101', '$o 20240101']))).join('');
  expect(closing).toMatch(/field 996, copy 1 7 .*\n+ ?field 996, copy 2 7 /);
});

test('in a crowded register, a long remark breaks before a year or a short word does', async () => {
  const serial = '997 07 $f 1 $o 20220701 $k 2021/2022 $m 1-3,5+7/8<UO>,11 $v a $3 RSD 1200,00';
  const book = bookOf([serial], { layout: 'rs', in: 'EUR' }, '102 ## $a yug\n200 1# $a Letopis');
  const [page] = await pagesOf(book, '-raw');
  for (const word of ['2021/2022', 'куповина', 'Југославија']) expect(page).toContain(word);
});

test('the headings of a table never stand alone at the foot of a page', async () => {
  const note = '$q 9 $t 20260302 $r Write-off act no. 3/02.03.2026: worn out';
  // Somewhere in this range, the table of problems reaches the foot of the first page.
  for (let count = 30; count < 46; count++) {
    const copies = Array.from(
      { length: count },
      (_, at) =>
        `996 #1 $f ${at + 1} $o 20200101 $3 ${at === 0 ? 'WORDY '.repeat(20) : 'EUR 1,00'} ${note}`,
    );
    const act = await buildAct(readRecords(copies.join('\n')), { act: 3, year: 2026, in: 'EUR' });
    const pieces: Uint8Array[] = [];
    for await (const piece of writeAct(act, { format: 'pdf' })) pieces.push(piece);
    const pages = poppler('pdftotext', ['-', '-'], Buffer.concat(pieces)).split('\f');
    expect(pages.find((page) => page.includes('Problems'))).toContain('WORDY');
  }
});
