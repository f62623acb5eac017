import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { shared } from '../../../test/shared.ts';
import { transliterate } from '../src/index.ts';

function percentRight(rows, language) {
  const right = rows.filter(
    ([latin, cyrillic]) => transliterate(latin, { to: 'cyrillic', language }) === cyrillic,
  );
  return (100 * right.length) / rows.length;
}

// The rules were written from the odd lines. Do not read the even ones: they are the held-out half.
it.each([
  ['sr', 'ambiguous', 95],
  ['mk', 'ambiguous', 80],
  ['bg', 'ambiguous', 99],
  ['sr', 'control', 99.6],
  ['mk', 'control', 99.6],
  ['bg', 'control', 99.6],
])('%s %s words are at least %d per cent right', (language, list, least) => {
  const rows = readFileSync(shared('corpus/words', `${language}-${list}.tsv`), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  const heldOut = percentRight(
    rows.filter((_, index) => index % 2 === 1),
    language,
  );
  const all = percentRight(rows, language);
  console.info(
    `${language} ${list}: ${all.toFixed(1)}% of ${rows.length}, held out ${heldOut.toFixed(1)}%`,
  );
  expect(all).toBeGreaterThanOrEqual(least);
  expect(heldOut).toBeGreaterThanOrEqual(least);
});
