import type { Fault } from '../reporter.ts';
import { excerpt } from '../strings.ts';

export const badMarkup = (text: string): Fault => ({
  rule: 'broken-record',
  en: `"${excerpt(text)}" is not well-formed XML. In a value, write < as &lt;.`,
  bg: `„${excerpt(text)}“ не е правилен XML. В стойност пишете < като &lt;.`,
});

export const misplaced = (markup: string, parent: string): Fault => ({
  rule: 'broken-record',
  en: `"${excerpt(markup)}" cannot stand inside <${excerpt(parent)}>. Look for a missing or misspelt tag.`,
  bg: `„${excerpt(markup)}“ не може да стои в <${excerpt(parent)}>. Потърсете липсващ или сгрешен таг.`,
});

export const unknownEntity = (reference: string): Fault => ({
  rule: 'unknown-entity',
  en: `${excerpt(reference)} is not a character of XML's own, and entities from a DTD are never expanded. Write the text itself.`,
  bg: `${excerpt(reference)} не е собствен знак на XML, а същности от DTD не се разгръщат. Напишете самия текст.`,
});

export const bareAmpersand: Fault = {
  rule: 'bare-ampersand',
  en: 'it holds an & that is not written as &amp;. It was read as text.',
  bg: 'съдържа &, който не е записан като &amp;. Прочетен е като текст.',
};

export const unknownElement = (name: string): Fault => ({
  rule: 'unknown-markup',
  en: `<${excerpt(name)}> is not an element of MARCXML, and was passed over.`,
  bg: `<${excerpt(name)}> не е елемент на MARCXML и е прескочен.`,
});

export const strayText = (text: string): Fault => ({
  rule: 'unknown-markup',
  en: `the text "${excerpt(text)}" stands in no field, and was passed over.`,
  bg: `текстът „${excerpt(text)}“ не е в поле и е прескочен.`,
});

export const diagnostic = (text: string): Fault => ({
  rule: 'missing-record',
  en: `the server sent a diagnostic in its place: "${excerpt(text)}". Ask for the record again.`,
  bg: `вместо него сървърът е изпратил съобщение за грешка: „${excerpt(text)}“. Поискайте записа отново.`,
});

export const notMarc = (name: string): Fault => ({
  rule: 'missing-record',
  en: `<${excerpt(name)}> stands in its place, and is not MARCXML. Export the record as MARCXML.`,
  bg: `на мястото му стои <${excerpt(name)}>, което не е MARCXML. Експортирайте записа като MARCXML.`,
});

export const tooDeep = (line: number, limit: number): Fault => ({
  rule: 'too-deep',
  en: `Reading stopped at line ${line}: the XML is nested deeper than the limit of ${limit} elements.`,
  bg: `Четенето е спряно на ред ${line}: XML е вложен по-дълбоко от допустимите ${limit} елемента.`,
});

export const endlessMarkup = (line: number, text: string): Fault => ({
  rule: 'unclosed-markup',
  en: `Reading stopped at line ${line}: "${excerpt(text)}" is never closed, or is too long.`,
  bg: `Четенето е спряно на ред ${line}: „${excerpt(text)}“ не е затворено или е твърде дълго.`,
});

export const unclosedFile = (name: string): Fault => ({
  rule: 'truncated-file',
  en: `The file ends before </${excerpt(name)}>, so records may be missing from its end.`,
  bg: `Файлът свършва преди </${excerpt(name)}> и в края му може да липсват записи.`,
});

export const noCollection: Fault = {
  rule: 'no-room',
  en: 'the file holds one record, and no <collection> for another. Convert the file first.',
  bg: 'файлът съдържа един запис и няма <collection> за друг. Първо го преобразувайте.',
};

export const sharedPacking: Fault = {
  rule: 'no-room',
  en: 'it is packed in one string with other records, so it cannot be changed there. Convert the file first.',
  bg: 'пакетиран е в един низ с други записи и не може да се промени там. Първо преобразувайте файла.',
};
