import type { Finding, Locale } from '../finding.ts';
import type { Fault } from '../reporter.ts';
import { excerpt } from '../strings.ts';

export const encodingGuessed = (encoding: string): Fault => ({
  rule: 'encoding-guessed',
  en: `The file is not in UTF-8. It was read as ${encoding}, which fits its bytes best. If letters look wrong, name the right encoding with --encoding.`,
  bg: `Файлът не е в UTF-8. Прочетен е като ${encoding}, което най-добре отговаря на байтовете му. Ако буквите са грешни, посочете вярното кодиране с --encoding.`,
});

export const encodingAmbiguous = (byte: number, readings: readonly [string, string][]): Fault => {
  const list = readings.map(([name, word]) => `${name} ("${word}")`).join(', ');
  return {
    rule: 'encoding-ambiguous',
    en: `Reading stopped: the text at byte ${byte} is not UTF-8, and these encodings are as likely: ${list}. Name the right one with --encoding.`,
    bg: `Четенето е спряно: текстът при байт ${byte} не е в UTF-8, а тези кодирания са еднакво вероятни: ${list}. Посочете вярното с --encoding.`,
  };
};

export const encodingUnknown = (byte: number): Fault => ({
  rule: 'encoding-unknown',
  en: `Reading stopped: from byte ${byte} the file is not text in any known encoding. Save it as UTF-8, or name its encoding with --encoding.`,
  bg: `Четенето е спряно: от байт ${byte} файлът не е текст в познато кодиране. Запишете го в UTF-8 или посочете кодирането му с --encoding.`,
});

export const encodingContradicted = (
  named: string,
  likely: string,
  [read, meant]: readonly [string, string],
): Fault => ({
  rule: 'encoding-contradicted',
  en: `The file was read as ${named}, but its bytes look like ${likely}: "${excerpt(read)}" would be "${excerpt(meant)}". Correct or leave out --encoding.`,
  bg: `Файлът е прочетен като ${named}, но байтовете му приличат на ${likely}: „${excerpt(read)}“ би било „${excerpt(meant)}“. Поправете или махнете --encoding.`,
});

export const notUtf16 = (named: string): Fault => ({
  rule: 'encoding-contradicted',
  en: `The file was read as ${named}, but its bytes do not look like UTF-16. Correct or leave out --encoding.`,
  bg: `Файлът е прочетен като ${named}, но байтовете му не приличат на UTF-16. Поправете или махнете --encoding.`,
});

const SAVE_AS_UTF8: Readonly<Record<Locale, string>> = {
  en: 'Save the file as UTF-8.',
  bg: 'Запишете файла в UTF-8.',
};

/** Rewords the advice for a file whose encoding is named by another flag, or (`false`) by none. */
export function withEncodingFlag(
  finding: Finding,
  flag: string | false | undefined,
  locale: Locale = 'en',
): Finding {
  if (flag === undefined) return finding;
  const message = flag
    ? finding.message.replace(/--encoding(?=\.$)/, flag)
    : finding.message.replace(/[^.]*--encoding\.$/, ` ${SAVE_AS_UTF8[locale]}`);
  return { ...finding, message };
}

const YAZ = 'yaz-marcdump -f marc8 -t utf8 -l 9=97 -o marc FILE';

export const marc8: Fault = {
  rule: 'marc-8',
  en: `Reading stopped: the file is in MARC-8, which is not a COMARC encoding (if it is in another, name that with --encoding). Export it in UTF-8, or convert it with: ${YAZ}`,
  bg: `Четенето е спряно: файлът е в MARC-8, което не е кодиране на COMARC (ако е в друго, посочете го с --encoding). Експортирайте го в UTF-8 или го преобразувайте с: ${YAZ}`,
};

export const perhapsMarc8 = (read: string, meant: string): Fault => ({
  rule: 'marc-8',
  en: `If "${excerpt(read)}" should be "${excerpt(meant)}", the file is in MARC-8. Convert it with: ${YAZ}`,
  bg: `Ако „${excerpt(read)}“ трябва да е „${excerpt(meant)}“, файлът е в MARC-8. Преобразувайте го с: ${YAZ}`,
});

export const doubleEncoded = (stored: string, meant: string): Fault => ({
  rule: 'double-encoded',
  en: `The file holds double-encoded UTF-8: "${excerpt(stored)}" stands for "${excerpt(meant)}". The text is kept as stored. Export it again, encoded once.`,
  bg: `Файлът съдържа двойно кодиран UTF-8: „${excerpt(stored)}“ стои вместо „${excerpt(meant)}“. Текстът е запазен, както е записан. Експортирайте го отново с еднократно кодиране.`,
});

export const invalidBytesInRecord = (encoding: string): Fault => ({
  rule: 'invalid-bytes',
  en: `it holds bytes that are not ${encoding}. They are shown as "\ufffd": type those letters again.`,
  bg: `съдържа байтове, които не са ${encoding}. Показани са като „\ufffd“: въведете тези букви отново.`,
});

export const invalidBytes = (encoding: string, byte: number, around: string): Fault => ({
  rule: 'invalid-bytes',
  en: `Byte ${byte} is not ${encoding}, and is shown as "\ufffd" in "${excerpt(around)}". Type that letter again.`,
  bg: `Байт ${byte} не е ${encoding} и е показан като „\ufffd“ в „${excerpt(around)}“. Въведете буквата отново.`,
});

export const manyInvalidBytes = (encoding: string): Fault => ({
  rule: 'invalid-bytes',
  en: `More bytes are not ${encoding}; they are not listed. The file is in another encoding, or mixes two.`,
  bg: `Още байтове не са ${encoding}; те не са изброени. Файлът е в друго кодиране или смесва две.`,
});

export const invalidUtf16: Fault = {
  rule: 'invalid-bytes',
  en: 'The file is in UTF-16, but some of its characters are damaged. They are shown as "\ufffd".',
  bg: 'Файлът е в UTF-16, но някои от знаците му са повредени. Показани са като „\ufffd“.',
};

export const encodingUnsupported = (name: string): Fault => ({
  rule: 'encoding-unknown',
  en: `Reading stopped: the file declares the encoding "${excerpt(name)}", which cannot be read. Save it as UTF-8, or name its true encoding with --encoding.`,
  bg: `Четенето е спряно: файлът обявява кодиране „${excerpt(name)}“, което не може да се прочете. Запишете го в UTF-8 или посочете истинското му кодиране с --encoding.`,
});
