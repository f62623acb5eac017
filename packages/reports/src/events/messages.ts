import type { Locale } from '@signatura/records';

export interface EventMessages {
  readonly line: (line: number, text: string) => string;
  readonly notJson: string;
  readonly unknownEvent: (typed: string, known: string) => string;
  readonly unknownValue: (name: string) => string;
  readonly ignored: (name: string) => string;
  readonly badValues: (typed: string) => string;
  readonly notText: (name: string) => string;
  readonly extraCells: (cells: string) => string;
  readonly backslash: (name: string) => string;
  readonly noCopy: string;
  readonly noTarget: string;
  readonly notFound: (name: string) => string;
  readonly ambiguous: (name: string, records: string) => string;
}

// biome-ignore format: a message a line
export const EVENT_MESSAGES: Readonly<Record<Locale, EventMessages>> = {
  en: {
    line: (line, text) => `Line ${line}: ${text}`,
    notJson: 'this is not a JSON object. Give one event on each line.',
    unknownEvent: (typed, known) => `"${typed}" is not an event. Use one of: ${known}.`,
    unknownValue: (name) => `"${name}" names no subfield. Use a code such as o or 1\\m, or a name such as accessionDate.`,
    ignored: (name) => `The column "${name}" names no subfield, and is passed over.`,
    badValues: (typed) => `the values "${typed}" cannot be read. Write them like r=Act 5; p=4.`,
    notText: (name) => `the value of "${name}" must be text, a list of texts, or null.`,
    extraCells: (cells) => `"${cells}" stands under no heading. Put a value that holds the separator in quotation marks.`,
    backslash: (name) => `the value of "${name}" holds a backslash, which would start another sub-element.`,
    noCopy: 'no copy is named. Give an inventory number, or a record and a copy.',
    noTarget: 'a redirection needs its location, such as to=Č.',
    notFound: (name) => `no copy is "${name}".`,
    ambiguous: (name, records) => `"${name}" could be several copies, in records ${records}. Name it by record and copy.`,
  },
  bg: {
    line: (line, text) => `Ред ${line}: ${text}`,
    notJson: 'това не е JSON обект. Давайте по едно събитие на ред.',
    unknownEvent: (typed, known) => `„${typed}“ не е събитие. Използвайте едно от: ${known}.`,
    unknownValue: (name) => `„${name}“ не означава подполе. Използвайте код като o или 1\\m, или име като accessionDate.`,
    ignored: (name) => `Колоната „${name}“ не означава подполе и е пропусната.`,
    badValues: (typed) => `стойностите „${typed}“ не могат да бъдат прочетени. Въведете ги като r=Акт 5; p=4.`,
    notText: (name) => `стойността на „${name}“ трябва да е текст, списък от текстове или null.`,
    extraCells: (cells) => `„${cells}“ не стои под заглавие на колона. Оградете с кавички стойност, която съдържа разделителя.`,
    backslash: (name) => `стойността на „${name}“ съдържа обратна наклонена черта, с която би започнал друг елемент.`,
    noCopy: 'не е посочен екземпляр. Дайте инвентарен номер или запис и екземпляр.',
    noTarget: 'за пренасочване е нужно местоположение, например to=Č.',
    notFound: (name) => `няма екземпляр „${name}“.`,
    ambiguous: (name, records) => `„${name}“ може да означава няколко екземпляра, в записи ${records}. Посочете го със запис и екземпляр.`,
  },
};

/** What is wrong with one line of an event file. */
export class LineError extends Error {}
