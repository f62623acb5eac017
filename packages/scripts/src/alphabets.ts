/**
 * One of the two scripts that text can be written in.
 *
 * @example
 * const to: Script = 'latin';
 * transliterate('Сеобе', { to }); // 'Seobe'
 */
export type Script = 'latin' | 'cyrillic';

/**
 * The language whose letter table applies: Serbian, Macedonian or Bulgarian.
 *
 * @example
 * const language: Language = 'bg';
 * transliterate('pošta', { to: 'cyrillic', language }); // 'поща'
 */
export type Language = 'sr' | 'mk' | 'bg';

/** Lower-case Latin spelling to Cyrillic letter. */
type Letters = Readonly<Record<string, string>>;

// biome-ignore format: a table
const COMMON: Letters = {
  a: 'а', b: 'б', v: 'в', g: 'г', d: 'д', e: 'е', ž: 'ж', z: 'з', i: 'и', k: 'к', l: 'л', m: 'м',
  n: 'н', o: 'о', p: 'п', r: 'р', s: 'с', t: 'т', u: 'у', f: 'ф', h: 'х', c: 'ц', č: 'ч', š: 'ш',
};

/** After ISO/R 9 and the UN systems. */
const OWN: Readonly<Record<Language, Letters>> = {
  sr: { đ: 'ђ', j: 'ј', lj: 'љ', nj: 'њ', ć: 'ћ', dž: 'џ' },
  mk: { ǵ: 'ѓ', dz: 'ѕ', j: 'ј', lj: 'љ', nj: 'њ', ḱ: 'ќ', dž: 'џ', è: 'ѐ', ì: 'ѝ' },
  bg: { j: 'й', št: 'щ', ă: 'ъ', ʹ: 'ь', ju: 'ю', ja: 'я', ì: 'ѝ' },
};

const READ_ONLY: Letters = { ǎ: 'ъ', ŭ: 'ъ', ĭ: 'й' };

/** East Slavic letters, so that a Russian or Ukrainian word does not come out in two scripts. */
const WRITE_ONLY: Letters = { y: 'ы', ė: 'э', ë: 'ё', i: 'і', ï: 'ї', je: 'є', g: 'ґ', ŭ: 'ў' };

/** Cyrillic to Latin: the letters of the old spellings and of Church Slavonic. */
// biome-ignore format: a table
const OLD: Readonly<Record<string, string>> = {
  ѣ: 'ě', ѫ: 'ǎ', ѭ: 'jǎ', ѧ: 'ę', ѩ: 'ję', ѥ: 'je', ѳ: 'f', ѵ: 'i', ѷ: 'i', ѡ: 'o', ѻ: 'o',
  ѽ: 'o', ѿ: 'ot', ѹ: 'u', ѯ: 'ks', ѱ: 'ps',
};

export const LANGUAGES: readonly Language[] = ['sr', 'mk', 'bg'];

/**
 * Latin to Cyrillic. The other languages' single letters count too, but not their digraphs: Serbian
 * `št` is шт.
 */
export function readingTable(language: Language): Map<string, string> {
  const borrowed = LANGUAGES.flatMap((sister) => Object.entries(OWN[sister])).filter(
    ([latin]) => latin.length === 1,
  );
  return new Map([...borrowed, ...Object.entries({ ...COMMON, ...READ_ONLY, ...OWN[language] })]);
}

/** Cyrillic to Latin. The three languages never spell the same Cyrillic letter differently. */
export function writingTable(): Map<string, string> {
  const living = [COMMON, WRITE_ONLY, ...Object.values(OWN)]
    .flatMap((letters) => Object.entries(letters))
    .map(([latin, cyrillic]) => [cyrillic, latin] as const);
  return new Map([...living, ...Object.entries(OLD)]);
}
