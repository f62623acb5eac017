import type { Locale } from '@signatura/records';
import { FIELD_NAMES } from './inventory-schema.ts';

/** The name of a pattern or a check, which a schema gives as its message. */
export type Pattern = 'separator' | 'word' | 'currency' | 'date' | 'column' | 'subfield' | 'stock';

type Kind = 'number' | 'wholeNumber' | 'string' | 'someText' | 'boolean' | 'array' | 'object';

export interface ProfileMessages {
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
  readonly patterns: Readonly<Record<Pattern, string>>;
}

// biome-ignore format: a message a line
export const MESSAGES: Readonly<Record<Locale, ProfileMessages>> = {
  en: {
    notJson: (line, column) => `The profile is not valid JSON at line ${line}, column ${column}. Look there for a missing comma, bracket or quotation mark, or a backslash that is not doubled.`,
    notObject: 'A profile is one JSON object, such as { "defaultLanguage": "bg" }.',
    newer: (version) => `The profile has version ${version}, and this Signatura reads version 1. Update Signatura.`,
    unknownKey: (path, nearest) => `The profile has the unknown key "${path}".${nearest && ` Did you mean "${nearest}"?`}`,
    misplacedKey: (path, right) => `The profile has the unknown key "${path}". Did you mean "${right}", ${right.includes('.') ? `inside "${right.split('.')[0]}": { … }` : 'at the top level'}?`,
    repeatedKey: (key, line) => `The profile repeats the key "${key}" at line ${line}. Join the two.`,
    missingKey: (path) => `The profile lacks the key "${path}".`,
    wrongValue: (path, received, expected) => `In the profile, "${path}" is ${received}. Expected: ${expected}.`,
    expected: {
      number: 'a number', wholeNumber: 'a whole number', range: (least, most) => `from ${least} to ${most}`,
      string: 'text in quotation marks', someText: 'text that is not empty', boolean: 'true or false',
      array: 'a list in [ ]', items: (least) => `a list of ${least} or more`, object: 'keys and values in { }',
    },
    patterns: {
      separator: 'text with no tab and no line end',
      word: 'one word in Cyrillic, with * after a stem',
      currency: 'a currency code such as "EUR"',
      date: 'a date such as "2025-12-31"',
      column: `a subfield such as "f", "d\\\\l" or "200a", or one of ${FIELD_NAMES}`,
      subfield: 'a subfield of 996 or 997, such as "r"',
      stock: 'a sheet such as "a4-70x37", a size such as "50x30", or measures in { }',
    },
  },
  bg: {
    notJson: (line, column) => `Профилът не е валиден JSON на ред ${line}, колона ${column}. Потърсете там липсваща запетая, скоба или кавичка, или неудвоена обратна наклонена черта.`,
    notObject: 'Профилът е един JSON обект, например { "defaultLanguage": "bg" }.',
    newer: (version) => `Профилът е от версия ${version}, а тази Signatura чете версия 1. Обновете Signatura.`,
    unknownKey: (path, nearest) => `Профилът съдържа непознат ключ „${path}“.${nearest && ` Може би „${nearest}“?`}`,
    misplacedKey: (path, right) => `Профилът съдържа непознат ключ „${path}“. Може би „${right}“, ${right.includes('.') ? `вътре в "${right.split('.')[0]}": { … }` : 'на най-горното ниво'}?`,
    repeatedKey: (key, line) => `Профилът повтаря ключа „${key}“ на ред ${line}. Обединете двата.`,
    missingKey: (path) => `В профила липсва ключът „${path}“.`,
    wrongValue: (path, received, expected) => `В профила „${path}“ е ${received}. Очаква се: ${expected}.`,
    expected: {
      number: 'число', wholeNumber: 'цяло число', range: (least, most) => `от ${least} до ${most}`,
      string: 'текст в кавички', someText: 'непразен текст', boolean: 'true или false',
      array: 'списък в [ ]', items: (least) => `списък с дължина поне ${least}`, object: 'ключове и стойности в { }',
    },
    patterns: {
      separator: 'текст без табулация и без нов ред',
      word: 'една дума на кирилица, със * след основа',
      currency: 'код на валута, например "EUR"',
      date: 'дата, например "2025-12-31"',
      column: `подполе като "f", "d\\\\l" или "200a", или едно от ${FIELD_NAMES}`,
      subfield: 'подполе на 996 или 997, например "r"',
      stock: 'лист като "a4-70x37", размер като "50x30" или собствени размери в { }',
    },
  },
};
