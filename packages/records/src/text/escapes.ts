import { codePointName } from '../strings.ts';

/** MarcEdit's names for the characters that its own syntax uses. */
const NAMED: Readonly<Record<string, string>> = { dollar: '$', bsol: '\\', lcub: '{', rcub: '}' };

const ESCAPE = /\{(dollar|bsol|lcub|rcub|U\+(?:10|[0-9A-F])?[0-9A-F]{4})\}/g;

export function escapeCharacter(character: string): string {
  const name = Object.keys(NAMED).find((key) => NAMED[key] === character);
  return `{${name ?? codePointName(character)}}`;
}

export function unescapeText(text: string): string {
  if (!text.includes('{')) return text;
  return text.replace(
    ESCAPE,
    (_, name: string) => NAMED[name] ?? String.fromCodePoint(Number.parseInt(name.slice(2), 16)),
  );
}
