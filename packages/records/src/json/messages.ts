import type { Fault } from '../reporter.ts';
import { excerpt } from '../strings.ts';

export const invalidJson: Fault = {
  rule: 'broken-record',
  en: 'it is not valid JSON. Look for a missing quotation mark, comma or bracket.',
  bg: 'не е валиден JSON. Потърсете липсваща кавичка, запетая или скоба.',
};

export const notMarcJson = (json: string): Fault => ({
  rule: 'broken-record',
  en: `${excerpt(json)} is not MARC-in-JSON, where a record is {"fields":[{"200":{"ind1":" ","ind2":" ","subfields":[{"a":"…"}]}}]}.`,
  bg: `${excerpt(json)} не е MARC-in-JSON, където записът е {"fields":[{"200":{"ind1":" ","ind2":" ","subfields":[{"a":"…"}]}}]}.`,
});

export const tooDeep = (line: number, limit: number): Fault => ({
  rule: 'too-deep',
  en: `Reading stopped at line ${line}: the JSON is nested deeper than the limit of ${limit} objects.`,
  bg: `Четенето е спряно на ред ${line}: JSON е вложен по-дълбоко от допустимите ${limit} обекта.`,
});

export const noList: Fault = {
  rule: 'no-room',
  en: 'the file holds one record, and no list for another. Convert the file first.',
  bg: 'файлът съдържа един запис и няма списък за друг. Първо го преобразувайте.',
};
