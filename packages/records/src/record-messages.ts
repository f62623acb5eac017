import { pathInWords } from './path-in-words.ts';
// Faults of a record in any format. Each continues a sentence that has named the record.
import type { Fault } from './reporter.ts';
import { codePointName, excerpt } from './strings.ts';

export const emptyRecord: Fault = {
  rule: 'empty-record',
  en: 'it has no fields.',
  bg: 'няма полета.',
};

export const truncatedRecord: Fault = {
  rule: 'truncated-record',
  en: 'it breaks off before its end. Export or copy the file again.',
  bg: 'прекъсва преди края си. Експортирайте или копирайте файла отново.',
};

export const invalidTag = (tag: string): Fault => ({
  rule: 'invalid-field',
  en: `the tag "${excerpt(tag)}" is not three digits or letters.`,
  bg: `етикетът „${excerpt(tag)}“ не е от три цифри или букви.`,
});

export const invalidIndicator = (tag: string, indicator: string): Fault => ({
  rule: 'invalid-field',
  path: tag,
  en: `the indicator "${excerpt(indicator)}" of field ${tag} is not one character.`,
  bg: `индикаторът „${excerpt(indicator)}“ на поле ${tag} не е един знак.`,
});

export const invalidCode = (tag: string, code: string): Fault => ({
  rule: 'invalid-field',
  path: tag,
  en: `the subfield code "${excerpt(code)}" in field ${tag} is not one character.`,
  bg: `кодът на подполе „${excerpt(code)}“ в поле ${tag} не е един знак.`,
});

export const leaderLength = (leader: string): Fault => ({
  rule: 'leader-length',
  en: `the leader "${excerpt(leader)}" has ${leader.length} characters. It was brought to 24.`,
  bg: `маркерът „${excerpt(leader)}“ има ${leader.length} знака. Приведен е до 24.`,
});

export const invalidLeader = (leader: string): Fault => ({
  rule: 'invalid-leader',
  en: `the leader "${excerpt(leader)}" is not 24 ASCII characters.`,
  bg: `маркерът „${excerpt(leader)}“ не е от 24 знака по ASCII.`,
});

export const recordOverLimit = (limit: number): Fault => ({
  rule: 'record-too-long',
  en: `it is longer than the limit of ${limit} characters.`,
  bg: `по-дълъг е от допустимите ${limit} знака.`,
});

export const tooManyParts = (limit: number): Fault => ({
  rule: 'record-too-long',
  en: `it has more than the limit of ${limit} fields and subfields.`,
  bg: `има повече от допустимите ${limit} полета и подполета.`,
});

export const unwritableCharacter = (path: string, character: string, target: string): Fault => {
  const visible = /[\p{L}\p{N}\p{P}\p{S}]/u.test(character) ? ` (${character})` : '';
  const name = codePointName(character) + visible;
  return {
    rule: 'unwritable-character',
    path,
    en: `${pathInWords(path)} holds the character ${name}, which ${target} cannot hold. Replace it, or write another format.`,
    bg: `${pathInWords(path)} съдържа знака ${name}, който не може да се запише в ${target}. Заменете го или изберете друг формат.`,
  };
};
