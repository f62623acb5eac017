import { expect, test } from 'vitest';
import { redo, startHistory, undo, withStep } from '../src/explorer/history.ts';

const field = (value) => ({
  tag: '996',
  indicator1: ' ',
  indicator2: '1',
  subfields: [{ code: 'f', value }],
});
const type = (history, value, path = 'f') => withStep(history, { field: field(value), path });
const start = startHistory(field(''));

test.each([
  ['typing in one place is one step', undo(type(type(start, '1'), '12')), ''],
  ['typing elsewhere is another', undo(type(type(start, '1'), '2', 'o')), '1'],
  ['redo goes forward again', redo(undo(type(start, '1'))), '1'],
  ['typing after undo ends redo', redo(type(undo(type(start, '1')), '2')), '2'],
  ['there is nothing before the start', undo(start), ''],
])('%s', (_, history, value) => {
  expect(history.present.field).toEqual(field(value));
});
