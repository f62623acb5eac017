import { expect, it } from 'vitest';
import { withoutNonFilingMarks } from '../src/model/non-filing.ts';

it.each([
  ['#The #rise', 'The rise'],
  ['≠The ≠rise', 'The rise'],
  ['\u0098The \u009crise', 'The rise'],
  ['\u0088The \u0089rise', 'The rise'],
  ["#L'#altra faccia", "L'altra faccia"],
  ['#The# rise', 'The rise'],
  ['Essays : #the #rise', 'Essays : the rise'],
  ['C# and F#', 'C# and F#'],
  ['C# and F# in practice', 'C# and F# in practice'],
  ['Symphonies #1 and #2', 'Symphonies #1 and #2'],
  ['x ≠ y ≠ z', 'x ≠ y ≠ z'],
  ['#metoo', '#metoo'],
])('%j is shown as %j', (stored, shown) => {
  expect(withoutNonFilingMarks(stored)).toBe(shown);
});
