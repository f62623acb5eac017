import type { DataField } from '@signatura/records';

const INITIALS = String.raw`(?:\p{Lu}\p{Ll}?\.[ -]?)+`;
const SURNAME = String.raw`\p{Lu}[\p{L}'’-]+`;
const INITIALS_LAST = new RegExp(`^(${SURNAME}) (${INITIALS})$`, 'u');
const INITIALS_FIRST = new RegExp(`^(${INITIALS})(${SURNAME})$`, 'u');
const SLAVIC_ENDING = /\p{L}{2}(?:[ое]ва?|[сц]к[иа]|ић|[oe]va?|[sc]k[ia]|ić|ič)$/iu;
const ET_AL = /(?<=\S),? \[?(?:и др|i dr|и други|et al)\.?\]?$/;
const SURNAME_AND_INITIALS = new RegExp(`${SURNAME},? ${INITIALS}`, 'gu');

type Name = readonly [surname: string, given: string];

export function withoutEtAl(authors: string): string {
  return authors.replace(ET_AL, '');
}

/** Semicolons part authors. So do commas, where each author is a surname with initials. */
export function namesIn(authors: string): string[] {
  return authors.split(/ ?; ?/).flatMap((part) => {
    const names = (part.includes('.,') && part.match(SURNAME_AND_INITIALS)) || [];
    return names.length > 1 && names.join(', ') === part ? names : part || [];
  });
}

/** Parts a name that has no comma, where initials or the ending of one word show the surname. */
function bySurname(name: string): Name | undefined {
  const last = INITIALS_LAST.exec(name);
  if (last) return [last[1] ?? '', last[2] ?? ''];
  const first = INITIALS_FIRST.exec(name);
  if (first) return [first[2] ?? '', first[1]?.trim() ?? ''];
  const words = name.split(' ');
  const [surname, other] = words.filter((word) => SLAVIC_ENDING.test(word));
  if (words.length !== 2 || !surname || other) return undefined;
  return [surname, words.find((word) => word !== surname) ?? ''];
}

function parted(name: string, guesses: boolean): Name | undefined {
  const [surname = '', ...given] = name.split(/, ?/);
  if (given.length === 1 && surname && given[0]) return [surname, given[0]];
  return guesses && given.length === 0 ? bySurname(name) : undefined;
}

/** Whether a call number could not tell which word to take. */
export function hidesSurname(authors: string): boolean {
  const [name = ''] = namesIn(authors);
  return name.includes(' ') && !parted(name, true);
}

/**
 * 700 for the first author, and 701 for the others. A name with no comma stays as it was typed,
 * unless a call number is to be made from it: then `guesses` lets its surname be told.
 */
export function authorFields(authors: string, guesses: boolean): DataField[] {
  return namesIn(authors).map((name, at) => {
    const [surname = name, given] = parted(name, guesses) ?? [];
    const rest = given ? [{ code: 'b', value: given }] : [];
    return {
      tag: at === 0 ? '700' : '701',
      indicator1: ' ',
      indicator2: given ? '1' : '0',
      subfields: [{ code: 'a', value: surname }, ...rest, { code: '4', value: '070' }],
    };
  });
}
