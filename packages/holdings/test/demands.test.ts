import { expect, test } from 'vitest';
import { copy, field, records } from '../../../test/fields.ts';
import { checkCopy, createCopyIndex, readCopies } from '../src/index.ts';
import { compileObligations, DEFINITIONS } from '../src/rules/obligations.ts';
import { Rulebook } from '../src/rules/rulebook.ts';
import { layoutOf } from '../src/table/layout.ts';

// The expected values are those of the table in docs/functions.md.

test.each([
  ['circulation', '996', 'd d\\l d\\n d\\u f 9'],
  ['inventory-book', '996', 'f o v y y\\g y\\h 1 1\\m 1\\q 2 3'],
  ['serials-register', '997', 'd j k l m'],
  ['online-catalogue', '998 local monograph', 'b c'],
])('%s reads in %s: %s', (name, column, paths) => {
  const pathsOf = (all) => all.flatMap(({ entry, elements }) => [entry.path, ...pathsOf(elements)]);
  const obligations = compileObligations(layoutOf(column), DEFINITIONS[name]);
  expect(pathsOf(obligations).sort()).toEqual(paths.split(' ').sort());
});

const ENTERED = '996 #1 $f 1 $o 20200101';

// biome-ignore format: a case a line
test.each([
  ['circulation', '996 ## $d lA $f 1 $9 1', ['error d\\n']],
  ['circulation', '996 ## $d lA\\u82 $f 1 $9 1', []],
  ['circulation', '996 #1 $d lA\\u82 $f 1', ['error d\\n', 'warning 9']],
  ['inventory-book', `${ENTERED} $v a $1 q20200101 $2 Shop $3 1,00`, ['error y', 'error 1\\m']],
  ['inventory-book', `${ENTERED} $v a $1 m1\\q20200101 $1 q20200101 $2 Shop $3 1,00`, ['error 1\\m']],
])('%s asks of %s for %j', (name, line, expected) => {
  const { found } = new Rulebook().check(field(line), [name]);
  const lacks = found.filter(({ rule }) => rule === `required-for-${name}`);
  expect(lacks.map(({ severity, path }) => `${severity} ${path}`).sort()).toEqual(expected.sort());
});

test.each([
  ['$v c $y g1\\h20200101', ['1', '2']],
  ['$v a $1 m1\\q20200101 $2 Shop', ['y']],
])('a copy with %s is excused %j', (subfields, paths) => {
  const excused = new Rulebook().excused(copy(`${ENTERED} ${subfields}`));
  expect(excused.map(({ path }) => path)).toEqual(paths);
});

test('the priced copy of an invoice answers for its price, date and supplier, and no more', () => {
  const file = records(['996 #1 $f 1 $v a $1 m7'], ['996 #1 $f 2 $1 m7\\q20200101 $3 EUR 5,00']);
  const lacks = (index) =>
    checkCopy(readCopies(file[0])[0], { functions: ['inventory-book'], index }).map(
      ({ record, path }) => `${record} ${path}`.trim(),
    );
  expect(lacks(createCopyIndex(file))).toEqual(['1 996o']);
  expect(lacks(undefined)).toEqual(['996o', '9961\\q', '9962', '9963']);
});

test('a spread copy does not clash with its own entry in the index', () => {
  const file = records(['996 #1 $f 1']);
  const spread = { ...readCopies(file[0])[0], inventoryNotes: ['Signed'] };
  expect(checkCopy(spread, { index: createCopyIndex(file) })).toEqual([]);
});
