import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { transliterate } from '@signatura/scripts';

const NOTICE = '// Made from sr.ts by `pnpm generate`. Edit that file, not this one.';
const CYRILLIC_WORD = /\p{Script=Cyrillic}+/gu;

/**
 * Each package's `sr-Latn.ts`, by file. The source is transliterated, and not the finished message,
 * so that a title or a call number which a message quotes keeps its script. A letter that must
 * stay Cyrillic is written in `sr.ts` as a `\u` escape.
 */
export function serbianLatinFiles(): [string, string][] {
  return readdirSync('packages')
    .flatMap((name) =>
      readdirSync(`packages/${name}/src`, { recursive: true, encoding: 'utf8' })
        .filter((path) => path.endsWith('messages'))
        .map((path) => `packages/${name}/src/${path}`),
    )
    .filter((folder) => existsSync(`${folder}/sr.ts`))
    .map((folder) => {
      const latin = readFileSync(`${folder}/sr.ts`, 'utf8')
        .replace(CYRILLIC_WORD, (word) => transliterate(word, { to: 'latin', language: 'sr' }))
        .replace('export const sr:', 'export const srLatn:');
      return [`${folder}/sr-Latn.ts`, `${NOTICE}\n${latin}`];
    });
}
