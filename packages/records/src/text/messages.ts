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

export const reservedTag: Fault = {
  rule: 'invalid-field',
  path: 'LDR',
  en: 'in line text, a field with the tag LDR would be read as the leader. Write MARCXML instead.',
  bg: 'в текст по редове поле с етикет LDR би се прочело като маркер. Използвайте MARCXML.',
};
