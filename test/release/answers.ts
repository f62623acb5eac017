import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'vitest';

export const FIXTURES = join(import.meta.dirname, 'fixtures');
export const fixture = (name: string) => readFileSync(join(FIXTURES, name));

/** Wording may change in any version, and so may the place of each stroke on a label. */
const FREE = new Set(['message', 'drawing', 'fonts']);
/** Lists that may gain members. Every other list must keep its length. */
const OPEN = new Set(['findings', 'ambiguities', 'codedData', 'values', 'atLeast']);

const isObject = (value) => typeof value === 'object' && value !== null;

/** What is left of `now` without its additions, so that a failure shows only what was lost. */
function withoutAdditions(now, released, key = '') {
  if (!isObject(now) || !isObject(released)) return now;
  if (!Array.isArray(now)) {
    const names = Object.keys(released);
    return Object.fromEntries(names.map((n) => [n, withoutAdditions(now[n], released[n], n)]));
  }
  // `values` is also the name of a total's sums, where another currency is no addition.
  if (!OPEN.has(key) || released[0]?.amount) {
    return now.map((item, at) => withoutAdditions(item, released[at]));
  }
  let kept = 0;
  for (const item of now) {
    const next = released[kept];
    if (kept < released.length && isDeepStrictEqual(withoutAdditions(item, next), next)) kept++;
  }
  return kept === released.length ? released : now;
}

/**
 * Compares results with the answers that version 0.1.0 gave. With RECORD_ANSWERS=1, and
 * SIGNATURA_BUILD set to a build of that version, a case that has no answer yet gets one.
 */
export function answersIn(name: string) {
  const file = join(FIXTURES, 'answers', `${name}.json`);
  const answers = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  return (title: string, result: unknown) => {
    const now = JSON.parse(JSON.stringify(result, (key, v) => (FREE.has(key) ? typeof v : v)));
    if (process.env.RECORD_ANSWERS && process.env.SIGNATURA_BUILD && !(title in answers)) {
      answers[title] = now;
      const lines = Object.entries(answers).map((pair) => pair.map((x) => JSON.stringify(x)));
      writeFileSync(file, `{\n${lines.map((pair) => pair.join(': ')).join(',\n')}\n}\n`);
    }
    expect(answers, 'a recorded answer').toHaveProperty([title]);
    expect(withoutAdditions(now, answers[title])).toEqual(answers[title]);
  };
}
