import { readdirSync, readFileSync } from 'node:fs';
import { readRecords } from '@signatura/records';
import { expect, test } from 'vitest';
import { shared } from '../../../test/shared.ts';
import { parseNumbering, writeNumbering } from '../src/index.ts';

/** Where UNIMARC and MARC 21 records number a volume or an issue. */
const NUMBERED = /^(?:200[hv]|207a|225[hv]|4\d\dv|245n|362a|773g|8[013]\dv|997[jklm])$/;

test("at least 95% of other people's numberings with a digit give an issue", async () => {
  const texts = new Set<string>();
  for (const file of readdirSync(shared('corpus/records'))) {
    if (file.endsWith('.tsv')) continue;
    for await (const record of readRecords(readFileSync(shared(`corpus/records/${file}`)), {
      onFinding: () => {},
    }))
      for (const { tag, subfields = [] } of record.fields)
        for (const { code, value } of subfields)
          if (NUMBERED.test(tag + code) && /\d/.test(value)) texts.add(value);
  }
  const unread = [...texts].filter((text) => parseNumbering(text).issues.length === 0);
  expect(texts.size).toBeGreaterThan(20);
  expect(unread.length / texts.size).toBeLessThanOrEqual(0.05);
  for (const text of texts) expect(writeNumbering(parseNumbering(text))).toBe(text);
});
