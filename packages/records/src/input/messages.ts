// Faults of a whole file.
import type { Fault, Wording } from '../reporter.ts';

export const emptyFile: Fault = {
  rule: 'no-records',
  en: 'The file is empty, so it holds no records.',
  bg: 'Файлът е празен и не съдържа записи.',
};

export const noRecords: Fault = {
  rule: 'no-records',
  en: 'The file holds no records in ISO 2709, MARCXML, MARC-in-JSON or line text (such as "996 #7 $d …").',
  bg: 'Файлът не съдържа записи в ISO 2709, MARCXML, MARC-in-JSON или текст по редове (като „996 #7 $d …“).',
};

export const FILE_KINDS = {
  pdf: { en: 'a PDF document', bg: 'документ PDF' },
  xlsx: { en: 'an Excel spreadsheet (XLSX)', bg: 'електронна таблица на Excel (XLSX)' },
  xls: {
    en: 'an Excel spreadsheet (XLS) or another Office document',
    bg: 'електронна таблица на Excel (XLS) или друг документ на Office',
  },
  ods: { en: 'an OpenDocument spreadsheet (ODS)', bg: 'електронна таблица OpenDocument (ODS)' },
  xmlSheet: { en: 'an Excel spreadsheet (XML)', bg: 'електронна таблица на Excel (XML)' },
  csv: { en: 'a spreadsheet table (CSV or TSV)', bg: 'електронна таблица (CSV или TSV)' },
  document: { en: 'a word-processor document', bg: 'документ от текстообработваща програма' },
  html: { en: 'a web page (HTML)', bg: 'уеб страница (HTML)' },
  image: { en: 'an image', bg: 'изображение' },
  utf32: { en: 'text in UTF-32', bg: 'текст в UTF-32' },
} as const satisfies Record<string, Wording>;

export const notRecords = (kind: Wording): Fault => ({
  rule: 'unsupported-file',
  en: `The file is ${kind.en} and holds no records that can be read. Export them as ISO 2709, MARCXML or line text.`,
  bg: `Файлът е ${kind.bg} и не съдържа записи, които могат да се прочетат. Експортирайте ги като ISO 2709, MARCXML или текст по редове.`,
});

export const notText = (kind: Wording): Fault => ({
  rule: 'unsupported-file',
  en: `The file is ${kind.en}. Save it as plain text or CSV in UTF-8.`,
  bg: `Файлът е ${kind.bg}. Запишете го като обикновен текст или CSV в UTF-8.`,
});

export const archive = (name: string): Fault => ({
  rule: 'unsupported-file',
  en: `The file is a ${name} archive. Unpack it, and give the file that is inside.`,
  bg: `Файлът е архив ${name}. Разархивирайте го и посочете файла, който е в него.`,
});

export const brokenGzip: Fault = {
  rule: 'broken-gzip',
  en: 'The gzip file is damaged or cut short, so what was read from it may be incomplete or wrong. Copy it again.',
  bg: 'Файлът gzip е повреден или непълен и прочетеното от него може да е непълно или грешно. Копирайте го отново.',
};
