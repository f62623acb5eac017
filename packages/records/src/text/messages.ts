import type { Fault } from '../reporter.ts';
import { excerpt } from '../strings.ts';

export const notAField = (line: string): Fault => ({
  rule: 'broken-record',
  en: `"${excerpt(line)}" is not a field. Begin it with a tag, as in "996 #7 $d …", or indent it to continue the line above.`,
  bg: `„${excerpt(line)}“ не е поле. Започнете го с етикет, както в „996 #7 $d …“, или с отстъп, за да продължи горния ред.`,
});

export const ignoredLine = (number: number, line: string): Fault => ({
  rule: 'ignored-text',
  en: `Line ${number}, "${excerpt(line)}", belongs to no record, and was passed over.`,
  bg: `Ред ${number}, „${excerpt(line)}“, не принадлежи на запис и е прескочен.`,
});

export const lineTooLong = (limit: number): Fault => ({
  rule: 'line-too-long',
  en: `a line is longer than the limit of ${limit} characters.`,
  bg: `има ред, по-дълъг от допустимите ${limit} знака.`,
});

export const oneIndicator = (tag: string, indicator: string, place: 1 | 2): Fault => ({
  rule: 'indicator-count',
  path: tag,
  en: `field ${tag} shows only one indicator, "${indicator}", which was read as indicator ${place}. Write # for the blank one.`,
  bg: `поле ${tag} има само един индикатор, „${indicator}“, който е прочетен като индикатор ${place}. Пишете # за празния.`,
});

export const noSubfields = (tag: string): Fault => ({
  rule: 'missing-subfield-code',
  path: tag,
  en: `field ${tag} has no subfield code, so it was read as a control field. Put a code such as $a before its text.`,
  bg: `поле ${tag} няма код на подполе и е прочетено като контролно. Поставете код като $a пред текста му.`,
});

export const unspacedCode = (tag: string, code: string): Fault => ({
  rule: 'dollar-in-value',
  path: tag,
  en: `"$${code}" in field ${tag} was read as text. If it begins a subfield, put a space on both sides of it.`,
  bg: `„$${code}“ в поле ${tag} е прочетено като текст. Ако започва подполе, поставете интервал от двете му страни.`,
});

export const amountAsText = (tag: string, amount: string): Fault => ({
  rule: 'dollar-in-value',
  path: tag,
  en: `"$${amount}" in field ${tag} was read as text, not as subfield ${amount[0]}. Write a dollar sign as {dollar}.`,
  bg: `„$${amount}“ в поле ${tag} е прочетено като текст, а не като подполе ${amount[0]}. Пишете знака за долар като {dollar}.`,
});

export const amountAsCode = (tag: string, amount: string): Fault => ({
  rule: 'dollar-in-value',
  path: tag,
  en: `"$${amount}" in field ${tag} was read as subfield ${amount[0]}. If it is an amount, write the dollar sign as {dollar}.`,
  bg: `„$${amount}“ в поле ${tag} е прочетено като подполе ${amount[0]}. Ако е сума, пишете знака за долар като {dollar}.`,
});

export const doubtfulBracket = (tag: string, code: string, isCode: boolean): Fault => ({
  rule: 'bracket-in-value',
  path: tag,
  en: isCode
    ? `"[${code}]" in field ${tag} was read as a subfield code. If it is one, put two spaces before it; if it is text, write its [ as {U+005B}.`
    : `"[${code}]" in field ${tag} was read as text. If it begins a subfield, put two spaces before it.`,
  bg: isCode
    ? `„[${code}]“ в поле ${tag} е прочетено като код на подполе. Ако е код, поставете два интервала пред него; ако е текст, напишете [ като {U+005B}.`
    : `„[${code}]“ в поле ${tag} е прочетено като текст. Ако започва подполе, поставете два интервала пред него.`,
});

export const takenAsContinuation = (number: number, line: string): Fault => ({
  rule: 'indented-field',
  en: `line ${number}, "${excerpt(line)}", is indented, so it was read as part of the field above. If it is a field, remove the indent.`,
  bg: `ред ${number}, „${excerpt(line)}“, е с отстъп и е прочетен като част от горното поле. Ако е поле, махнете отстъпа.`,
});

export const doubleSpaced: Fault = {
  rule: 'double-spaced',
  en: 'A blank line follows each line, so one blank line was not taken for the end of a record. If it is one, make it two.',
  bg: 'След всеки ред има празен, затова един празен ред не е приет за край на запис. Ако е такъв, направете ги два.',
};

export const reservedTag: Fault = {
  rule: 'invalid-field',
  path: 'LDR',
  en: 'in line text, a field with the tag LDR would be read as the leader. Write MARCXML instead.',
  bg: 'в текст по редове поле с етикет LDR би се прочело като маркер. Използвайте MARCXML.',
};

export const doubtfulDelimiter = (tag: string, sign: string, isCode: boolean): Fault => ({
  rule: 'delimiter-in-value',
  path: tag,
  en: `"${sign}" in field ${tag} was read as ${isCode ? 'a subfield code' : 'text'}. Put a space before each code, so that codes can be told from text.`,
  bg: `„${sign}“ в поле ${tag} е прочетено като ${isCode ? 'код на подполе' : 'текст'}. Поставете интервал пред всеки код, за да се различава от текста.`,
});

export const oddCode = (tag: string, code: string): Fault => ({
  rule: 'subfield-code',
  path: tag,
  en: `"${excerpt(code)}" in field ${tag} was read as a subfield code, though it is no Latin letter or digit.`,
  bg: `„${excerpt(code)}“ в поле ${tag} е прочетено като код на подполе, макар да не е латинска буква или цифра.`,
});

export const longTag = (tag: string): Fault => ({
  rule: 'ignored-text',
  path: tag,
  en: `field ${tag} was passed over, since a MARC tag has only three digits.`,
  bg: `поле ${tag} е прескочено, защото етикетът в MARC има само три цифри.`,
});

export const oddCodeAsText = (tag: string, code: string): Fault => ({
  rule: 'dollar-in-value',
  path: tag,
  en: `"$${code}" in field ${tag} was read as text. If it begins a subfield, type its code as a Latin letter.`,
  bg: `„$${code}“ в поле ${tag} е прочетено като текст. Ако започва подполе, напишете кода му с латинска буква.`,
});

export const notInDialect = (tag: string): Fault => ({
  rule: 'invalid-field',
  path: tag,
  en: `the dialect of this file cannot hold field ${tag} as it is. IRBIS, for one, has no indicators. Convert the file first.`,
  bg: `диалектът на този файл не може да запише поле ${tag}, както е. IRBIS например няма индикатори. Първо преобразувайте файла.`,
});

export const strayCode = (tag: string, sign: string): Fault => ({
  rule: 'delimiter-in-value',
  path: tag,
  en: `"${sign}" in field ${tag} was read as text. If it begins a subfield, write it like the first code of the field.`,
  bg: `„${sign}“ в поле ${tag} е прочетено като текст. Ако започва подполе, напишете го като първия код на полето.`,
});
