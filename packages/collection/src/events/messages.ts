import type { Locale } from '@signatura/records';

export interface EventMessages {
  readonly line: (line: number, text: string) => string;
  readonly notJson: string;
  readonly unknownEvent: (typed: string, known: string) => string;
  readonly unknownValue: (name: string) => string;
  readonly misspelt: (name: string, key: string, path: string) => string;
  readonly twoHeadings: (one: string, other: string) => string;
  readonly outranked: (name: string, winner: string) => string;
  readonly ownLocation: (name: string) => string;
  readonly notRedirect: string;
  readonly twoTargets: (one: string, other: string) => string;
  readonly gluedCode: (code: string) => string;
  readonly notesStay: (path: string) => string;
  readonly noChange: string;
  readonly newNumber: (number: string) => string;
  readonly ignored: (name: string) => string;
  readonly describes: (name: string, path: string) => string;
  readonly nothingToSet: (reason: string) => string;
  readonly noDate: string;
  readonly twoDates: (one: string, other: string) => string;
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
    misspelt: (name, key, path) => `"${name}" names no subfield. Write ${key} or ${path}; if it is a column of your own, rename it.`,
    twoHeadings: (one, other) => `the headings "${one}" and "${other}" mean the same column. Rename or remove one of them.`,
    outranked: (name, winner) => `The column "${name}" is passed over, since there is "${winner}".`,
    ownLocation: (name) => `The column "${name}" is passed over, except where it says where a redirection goes.`,
    notRedirect: 'only a redirection takes a location in "to". To change the call number, set d\\l.',
    twoTargets: (one, other) => `the redirection goes both to "${one}" and to "${other}". Give one location.`,
    gluedCode: (code) => `"${code}" may be a subfield or text. Put a space after each code, as in $p 4; for a $ within a value, write r=….`,
    notesStay: (path) => `an event only adds notes, so an empty ${path} removes none. Give its text, or leave it out.`,
    noChange: 'this event changes nothing.',
    newNumber: (number) => `The column of inventory numbers finds a copy that has one. To give a copy its number, name it by record and copy, and put f=${number} among the values.`,
    ignored: (name) => `The column "${name}" names no subfield, and is passed over.`,
    describes: (name, path) => `The column "${name}" is taken to describe the book, and is passed over. To set the subfield, head it ${path}.`,
    nothingToSet: (reason) => `this edit sets nothing. ${reason}`,
    noDate: 'the event has no date. Give it in a column headed "date".',
    twoDates: (one, other) => `the event is dated both ${one} and ${other}. Give one date.`,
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
    misspelt: (name, key, path) => `„${name}“ не означава подполе. Напишете ${key} или ${path}, а ако колоната е ваша, преименувайте я.`,
    twoHeadings: (one, other) => `заглавията „${one}“ и „${other}“ означават една и съща колона. Преименувайте или премахнете едното.`,
    outranked: (name, winner) => `Колоната „${name}“ е пропусната, защото има „${winner}“.`,
    ownLocation: (name) => `Колоната „${name}“ е пропусната, освен когато сочи накъде е пренасочването.`,
    notRedirect: 'само пренасочването приема местоположение в „to“. За да смените сигнатурата, задайте d\\l.',
    twoTargets: (one, other) => `пренасочването е и към „${one}“, и към „${other}“. Дайте едно местоположение.`,
    gluedCode: (code) => `„${code}“ може да е подполе или текст. Оставете интервал след всеки код, като в $p 4, а за $ вътре в стойност пишете r=….`,
    notesStay: (path) => `събитията само добавят забележки, затова празно ${path} не премахва нищо. Дайте текста му или го пропуснете.`,
    noChange: 'това събитие не променя нищо.',
    newNumber: (number) => `Колоната с инвентарни номера намира екземпляр, който вече има номер. За да дадете номер, посочете екземпляра със запис и екземпляр и добавете f=${number} към стойностите.`,
    ignored: (name) => `Колоната „${name}“ не означава подполе и е пропусната.`,
    describes: (name, path) => `Колоната „${name}“ е приета за описание на книгата и е пропусната. За да зададете подполето, озаглавете я ${path}.`,
    nothingToSet: (reason) => `това редактиране не задава нищо. ${reason}`,
    noDate: 'събитието няма дата. Дайте я в колона със заглавие „дата“.',
    twoDates: (one, other) => `събитието е с две дати: ${one} и ${other}. Дайте една.`,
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
