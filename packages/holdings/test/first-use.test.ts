import { expect, test, vi } from 'vitest';
import { field } from '../../../test/fields.ts';

// A column's obligations are compiled at first use, so each case starts from fresh modules.
test.each([
  ['996 #1 $d n1', 'circulation', true],
  ['996 #1 $d n1', 'serials-register', false],
  ['997 01 $d n1', 'serials-register', true],
  ['998 #1 $d 1', 'online-catalogue', true],
  ['998 #1 $d 1', 'circulation', false],
])('%s is asked for the data of %s: %s', async (line, name, isAsked) => {
  vi.resetModules();
  const { Rulebook } = await import('../src/rules/rulebook.ts');
  const { found } = new Rulebook().check(field(line), [name]);
  expect([...new Set(found.map(({ rule }) => rule))]).toEqual(
    isAsked ? [`required-for-${name}`] : [],
  );
});
