/** The name of a pattern or a check, which a schema gives as its message. */
export type Pattern =
  'separator' | 'word' | 'currency' | 'rate' | 'date' | 'column' | 'subfield' | 'stock';

type Kind = 'number' | 'wholeNumber' | 'string' | 'someText' | 'boolean' | 'array' | 'object';

export interface Messages {
  readonly notJson: (line: number, column: number) => string;
  readonly notObject: string;
  readonly newer: (version: number) => string;
  readonly unknownKey: (path: string, nearest: string) => string;
  readonly misplacedKey: (path: string, right: string) => string;
  readonly repeatedKey: (key: string, line: number) => string;
  readonly missingKey: (path: string) => string;
  readonly wrongValue: (path: string, received: string, expected: string) => string;
  readonly expected: Readonly<Record<Kind, string>> & {
    readonly range: (least: number, most: number) => string;
    readonly items: (least: number) => string;
  };
  readonly patterns: Readonly<Record<Exclude<Pattern, 'column'>, string>> & {
    readonly column: (names: string) => string;
  };
}

export const en: Messages = {
  notJson: (line, column) =>
    `The profile is not valid JSON at line ${line}, column ${column}. Look there for a missing comma, bracket or quotation mark, or a backslash that is not doubled.`,
  notObject: 'A profile is one JSON object, such as { "defaultLanguage": "bg" }.',
  newer: (version) =>
    `The profile has version ${version}, and this Signatura reads version 1. Update Signatura.`,
  unknownKey: (path, nearest) =>
    `The profile has the unknown key "${path}".${nearest && ` Did you mean "${nearest}"?`}`,
  misplacedKey: (path, right) =>
    `The profile has the unknown key "${path}". Did you mean "${right}", ${right.includes('.') ? `inside "${right.split('.')[0]}": { … }` : 'at the top level'}?`,
  repeatedKey: (key, line) => `The profile repeats the key "${key}" at line ${line}. Join the two.`,
  missingKey: (path) => `The profile lacks the key "${path}".`,
  wrongValue: (path, received, expected) =>
    `In the profile, "${path}" is ${received}. Expected: ${expected}.`,
  expected: {
    number: 'a number',
    wholeNumber: 'a whole number',
    range: (least, most) => `from ${least} to ${most}`,
    string: 'text in quotation marks',
    someText: 'text that is not empty',
    boolean: 'true or false',
    array: 'a list in [ ]',
    items: (least) => `a list of ${least} or more`,
    object: 'keys and values in { }',
  },
  patterns: {
    separator: 'text with no tab and no line end',
    word: 'one word in Cyrillic, with * after a stem',
    currency: 'a currency code such as "EUR"',
    rate: 'a rate above zero, as text with a point, such as "117.20"',
    date: 'a date such as "2025-12-31"',
    column: (names) => `a subfield such as "f", "d\\\\l" or "200a", or one of ${names}`,
    subfield: 'a subfield of 996 or 997, such as "r"',
    stock: 'a sheet such as "a4-70x37", a size such as "50x30", or measures in { }',
  },
};
