import { expect, test } from 'vitest';
import { readDate } from '../src/values/date.ts';
import { readPrice, writePrice } from '../src/values/price.ts';

test.each([
  ['20020510', '20020510'],
  ['10.05.2002', '20020510'],
  ['10.5.2002 г.', '20020510'],
  ['10. 5. 2002.', '20020510'],
  ['2002-05-10', '20020510'],
  ['2002/5/10', '20020510'],
  ['2002-05-10 00:00:00', '20020510'],
  ['25/04/2002', '20020425'],
  ['04/25/2002', '20020425'],
  ['03/03/2002', '20020303'],
  ['20000229', '20000229'],
  ['03/04/2002', 'ambiguous'],
  ['19000229', 'invalid'],
  ['20020431', 'invalid'],
  ['20021301', 'invalid'],
  ['00000000', 'invalid'],
  ['10.05.02', 'invalid'],
  ['2002', 'invalid'],
  ['2002051a', 'invalid'],
  ['', 'invalid'],
])('the date %j is %s', (typed, expected) => {
  const { date, problem } = readDate(typed);
  expect(date ?? problem).toBe(expected);
});

test.each([
  ['12,50', { amount: '12.50' }],
  ['12.50', { amount: '12.50' }],
  ['1.234,50', { amount: '1234.50' }],
  ['1,234.50', { amount: '1234.50' }],
  ['1.234.567', { amount: '1234567' }],
  ['1 234', { amount: '1234' }],
  ['0,125', { amount: '0.125' }],
  ['1 234,50 лв.', { amount: '1234.50', currency: 'BGN', sign: 'лв.' }],
  ['EUR 12,50 <note 3>', { amount: '12.50', currency: 'EUR', note: 'note 3' }],
  ['€12', { amount: '12', currency: 'EUR' }],
  ['500,- din.', { amount: '500', currency: 'RSD', sign: 'din.' }],
  ['SIT 1200', { amount: '1200', currency: 'SIT' }],
])('the price %j', (text, expected) => {
  expect(readPrice(text)).toEqual(expected);
  expect(readPrice(writePrice(expected))).toEqual(expected);
});

test.each([
  ['1.234', 'ambiguous'],
  ['EUR 1,234', 'ambiguous'],
  ['oko 12', 'unreadable'],
  ['12,5,0', 'unreadable'],
  ['-5', 'unreadable'],
  ['EUR', 'unreadable'],
  ['EUR 5 лв.', 'unreadable'],
  ['12 50', 'unreadable'],
  ['1.234.50', 'unreadable'],
])('the price %j is %s', (text, problem) => {
  expect(readPrice(text)).toEqual({ problem, text });
});

test.each(['EUR 12,50', 'BGL 0.05', 'RSD 007,00', 'DIN 5,00', 'LEV 5,00', 'XYZ 5,00'])(
  'the usual form %s reads as the general patterns read it',
  (text) => {
    // A note keeps a price from the quick path.
    expect({ ...readPrice(text), note: 'n' }).toEqual(readPrice(`${text} <n>`));
  },
);
