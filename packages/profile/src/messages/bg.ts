import type { Messages } from './en.ts';

export const bg: Messages = {
  notJson: (line, column) =>
    `Профилът не е валиден JSON на ред ${line}, колона ${column}. Потърсете там липсваща запетая, скоба или кавичка, или неудвоена обратна наклонена черта.`,
  notObject: 'Профилът е един JSON обект, например { "defaultLanguage": "bg" }.',
  newer: (version) =>
    `Профилът е от версия ${version}, а тази Signatura чете версия 1. Обновете Signatura.`,
  unknownKey: (path, nearest) =>
    `Профилът съдържа непознат ключ „${path}“.${nearest && ` Може би „${nearest}“?`}`,
  misplacedKey: (path, right) =>
    `Профилът съдържа непознат ключ „${path}“. Може би „${right}“, ${right.includes('.') ? `вътре в "${right.split('.')[0]}": { … }` : 'на най-горното ниво'}?`,
  repeatedKey: (key, line) => `Профилът повтаря ключа „${key}“ на ред ${line}. Обединете двата.`,
  missingKey: (path) => `В профила липсва ключът „${path}“.`,
  wrongValue: (path, received, expected) =>
    `В профила „${path}“ е ${received}. Очаква се: ${expected}.`,
  expected: {
    number: 'число',
    wholeNumber: 'цяло число',
    range: (least, most) => `от ${least} до ${most}`,
    string: 'текст в кавички',
    someText: 'непразен текст',
    boolean: 'true или false',
    array: 'списък в [ ]',
    items: (least) => `списък с дължина поне ${least}`,
    object: 'ключове и стойности в { }',
  },
  patterns: {
    separator: 'текст без табулация и без нов ред',
    word: 'една дума на кирилица, със * след основа',
    currency: 'код на валута, например "EUR"',
    rate: 'курс над нулата, като текст с точка, например "117.20"',
    date: 'дата, например "2025-12-31"',
    column: (names) => `подполе като "f", "d\\\\l" или "200a", или едно от ${names}`,
    subfield: 'подполе на 996 или 997, например "r"',
    stock: 'лист като "a4-70x37", размер като "50x30" или собствени размери в { }',
  },
};
