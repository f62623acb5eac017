import type { Locale } from '@signatura/records';

export interface ProfileMessages {
  readonly notJson: (line: number, column: number) => string;
  readonly notObject: string;
  readonly newer: (version: number) => string;
  readonly unknownKey: (path: string, nearest: string) => string;
  readonly repeatedKey: (key: string, line: number) => string;
  readonly missingKey: (path: string) => string;
  readonly wrongValue: (path: string, received: string, expected: string) => string;
}

// biome-ignore format: a message a line
export const MESSAGES: Readonly<Record<Locale, ProfileMessages>> = {
  en: {
    notJson: (line, column) => `The profile is not valid JSON at line ${line}, column ${column}. Look there for a missing comma, bracket or quotation mark, or a backslash that is not doubled.`,
    notObject: 'A profile is one JSON object, such as { "defaultLanguage": "bg" }.',
    newer: (version) => `The profile has version ${version}, and this Signatura reads version 1. Update Signatura.`,
    unknownKey: (path, nearest) => `The profile has the unknown key "${path}".${nearest && ` Did you mean "${nearest}"?`}`,
    repeatedKey: (key, line) => `The profile repeats the key "${key}" at line ${line}. Join the two.`,
    missingKey: (path) => `The profile lacks the key "${path}".`,
    wrongValue: (path, received, expected) => `In the profile, "${path}" is ${received}. Expected: ${expected}.`,
  },
  bg: {
    notJson: (line, column) => `Профилът не е валиден JSON на ред ${line}, колона ${column}. Потърсете там липсваща запетая, скоба или кавичка, или неудвоена обратна наклонена черта.`,
    notObject: 'Профилът е един JSON обект, например { "defaultLanguage": "bg" }.',
    newer: (version) => `Профилът е от версия ${version}, а тази Signatura чете версия 1. Обновете Signatura.`,
    unknownKey: (path, nearest) => `Профилът съдържа непознат ключ „${path}“.${nearest && ` Може би „${nearest}“?`}`,
    repeatedKey: (key, line) => `Профилът повтаря ключа „${key}“ на ред ${line}. Обединете двата.`,
    missingKey: (path) => `В профила липсва ключът „${path}“.`,
    wrongValue: (path, received, expected) => `В профила „${path}“ е ${received}. Очаква се: ${expected}.`,
  },
};
