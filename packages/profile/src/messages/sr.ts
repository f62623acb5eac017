// Serbian, model-translated.
import type { Messages } from './en.ts';

export const sr: Messages = {
  notJson: (line, column) =>
    `Профил није исправан JSON у реду ${line}, колони ${column}. Ту потражите запету, заграду или наводник који недостаје, или обрнуту косу црту која није удвојена.`,
  notObject: 'Профил је један JSON објекат, на пример { "defaultLanguage": "sr" }.',
  newer: (version) =>
    `Профил има верзију ${version}, а ова Signatura чита верзију 1. Ажурирајте програм Signatura.`,
  unknownKey: (path, nearest) =>
    `Профил садржи непознат кључ „${path}“.${nearest && ` Да ли сте мислили на „${nearest}“?`}`,
  misplacedKey: (path, right) =>
    `Профил садржи непознат кључ „${path}“. Да ли сте мислили на „${right}“, ${right.includes('.') ? `унутар "${right.split('.')[0]}": { … }` : 'на највишем нивоу'}?`,
  repeatedKey: (key, line) => `Профил понавља кључ „${key}“ у реду ${line}. Спојите их у један.`,
  missingKey: (path) => `У профилу недостаје кључ „${path}“.`,
  wrongValue: (path, received, expected) =>
    `У профилу „${path}“ има вредност ${received}. Очекује се: ${expected}.`,
  expected: {
    number: 'број',
    wholeNumber: 'цео број',
    range: (least, most) => `од ${least} до ${most}`,
    string: 'текст под наводницима',
    someText: 'текст који није празан',
    boolean: 'true или false',
    array: 'листа у [ ]',
    items: (least) => `листа дужине најмање ${least}`,
    object: 'кључеви и вредности у { }',
  },
  patterns: {
    separator: 'текст без табулатора и без краја реда',
    word: 'једна реч ћирилицом, са * после основе',
    currency: 'ознака валуте, на пример "EUR"',
    rate: 'курс већи од нуле, као текст са тачком, на пример "117.20"',
    date: 'датум, на пример "2025-12-31"',
    column: (names) => `потпоље као "f", "d\\\\l" или "200a", или једно од ${names}`,
    subfield: 'потпоље поља 996 или 997, на пример "r"',
    stock: 'табак као "a4-70x37", величина као "50x30" или мере у { }',
  },
};
