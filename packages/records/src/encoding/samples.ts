// biome-ignore-all lint/suspicious/noControlCharactersInRegex: ISO 2709 is made of them
import { byteString } from '../input/source.ts';
import { codePointName } from '../strings.ts';
import { codePage, findDisputed } from './code-page.ts';
import type { LegacyEncoding } from './names.ts';

const REACH = 12;
/** The letter after a delimiter is the code of a subfield or a sub-element. */
const WORD_END = /(?:[\x1f$\\][a-z])?([A-Za-z\x80-\xff]*)$/;
const WORD_START = /^[A-Za-z\x80-\xff]*/;
const INVISIBLE = /[\p{Cc}\p{Cf}\u00a0]/gu;

function wordAt(bytes: Uint8Array, at: number, name: LegacyEncoding): string {
  const before = WORD_END.exec(byteString(bytes.subarray(Math.max(0, at - REACH), at)))?.[1] ?? '';
  const after = WORD_START.exec(byteString(bytes.subarray(at, at + REACH)))?.[0] ?? '';
  return codePage(name)
    .decode(bytes, at - before.length, at + after.length)
    .replace(INVISIBLE, (character) => `<${codePointName(character)}>`);
}

/**
 * Words by which a person can choose: as many as it takes to tell the encodings apart.
 * Those that read all the bytes alike share one line.
 */
export function tellApart(
  bytes: Uint8Array,
  names: readonly LegacyEncoding[],
  shown: readonly string[] = [],
): [names: string, words: string][] {
  const at = findDisputed(bytes, names);
  if (at < 0) return [[names.join(' / '), shown.join(' … ')]];
  const groups: [LegacyEncoding, ...LegacyEncoding[]][] = [];
  for (const name of names) {
    const alike = groups.find(
      (group) => findDisputed(bytes.subarray(at, at + 1), [...group, name]) < 0,
    );
    if (alike) alike.push(name);
    else groups.push([name]);
  }
  return groups.flatMap((group) => {
    const words = new Set([...shown, wordAt(bytes, at, group[0])]);
    return tellApart(bytes, group, [...words]);
  });
}
