import type { Fault } from '../reporter.ts';
import { excerpt } from '../strings.ts';

export const wrongLength = (stated: string, actual: number): Fault => ({
  rule: 'wrong-length',
  en: `its leader gives the length "${excerpt(stated)}", but it has ${actual} bytes. It was read by its terminators.`,
  bg: `маркерът му посочва дължина „${excerpt(stated)}“, а той има ${actual} байта. Прочетен е по разделителите.`,
});

export const wrongDirectory: Fault = {
  rule: 'wrong-length',
  en: 'the lengths or addresses of its fields are wrong, as when characters are counted for bytes. It was read by its terminators.',
  bg: 'дължините или адресите на полетата му са грешни, както при броене на знаци вместо байтове. Прочетен е по разделителите.',
};

export const directoryOrder: Fault = {
  rule: 'directory-order',
  en: 'its fields are not stored in the order of its directory. The order of the directory was kept.',
  bg: 'полетата му не са записани в реда на указателя. Запазен е редът на указателя.',
};

export const missingTerminator: Fault = {
  rule: 'missing-terminator',
  en: 'its last terminator is missing. All its fields were read.',
  bg: 'липсва последният му разделител. Всичките му полета са прочетени.',
};

export const oddIndicators = (tag: string): Fault => ({
  rule: 'indicator-count',
  path: tag,
  en: `field ${tag} does not begin with two indicators and a subfield. A missing indicator was read as a blank, and other text as $a.`,
  bg: `поле ${tag} не започва с два индикатора и подполе. Липсващ индикатор е прочетен като празен, а друг текст като $a.`,
});

export const brokenDirectory: Fault = {
  rule: 'broken-record',
  en: 'its leader or its directory is damaged. Export it again.',
  bg: 'маркерът или указателят му е повреден. Експортирайте го отново.',
};

export const fieldCount = (listed: number): Fault => ({
  rule: 'broken-record',
  en: `its terminators do not match the ${listed} fields of its directory. Export it again.`,
  bg: `разделителите му не отговарят на ${listed} полета в указателя. Експортирайте го отново.`,
});

export const endless = (limit: number): Fault => ({
  rule: 'record-too-long',
  en: `it does not end within the limit of ${limit} bytes.`,
  bg: `не завършва в допустимите ${limit} байта.`,
});

export const filler = (byte: number): Fault => ({
  rule: 'filler',
  en: `Filler or line ends stand between records, first at byte ${byte}. They were passed over.`,
  bg: `Между записите има запълващи знаци или нови редове, най-напред при байт ${byte}. Те са прескочени.`,
});

export const strayText = (byte: number, text: string): Fault => ({
  rule: 'ignored-text',
  en: `The text "${excerpt(text)}" at byte ${byte} belongs to no record, and was passed over.`,
  bg: `Текстът „${excerpt(text)}“ при байт ${byte} не принадлежи на запис и е прескочен.`,
});

export const fieldTooLong = (tag: string, length: number): Fault => ({
  rule: 'field-too-long',
  path: tag,
  en: `field ${tag} has ${length} bytes, and ISO 2709 holds 9999 at most. Write MARCXML instead.`,
  bg: `поле ${tag} има ${length} байта, а ISO 2709 допуска най-много 9999. Използвайте MARCXML.`,
});

export const recordTooLong = (length: number): Fault => ({
  rule: 'record-too-long',
  en: `it has ${length} bytes, and ISO 2709 holds 99999 at most. Write MARCXML instead.`,
  bg: `има ${length} байта, а ISO 2709 допуска най-много 99999. Използвайте MARCXML.`,
});

export const looksLikeIndicators = (tag: string): Fault => ({
  rule: 'invalid-field',
  path: tag,
  en: `in ISO 2709 the value of the control field ${tag} would be read as indicators. Write MARCXML instead.`,
  bg: `в ISO 2709 стойността на контролното поле ${tag} би се прочела като индикатори. Използвайте MARCXML.`,
});
