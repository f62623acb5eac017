import type { Fault } from '../reporter.ts';
import { excerpt } from '../strings.ts';

export const invalidJson: Fault = {
  rule: 'broken-record',
  say: (m) => m.json.invalidJson,
};

export const notMarcJson = (json: string): Fault => ({
  rule: 'broken-record',
  say: (m) => m.json.notMarcJson(excerpt(json)),
});

export const repeatedKey = (key: string): Fault => ({
  rule: 'broken-record',
  say: (m) => m.json.repeatedKey(excerpt(key)),
});

export const tooDeep = (line: number, limit: number): Fault => ({
  rule: 'too-deep',
  say: (m) => m.json.tooDeep(line, limit),
});

export const noList: Fault = {
  rule: 'no-room',
  say: (m) => m.json.noList,
};
