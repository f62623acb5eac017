import type { DataField } from '@signatura/records';
import { subfieldValue } from '@signatura/records/internal';
import type { Language, Script } from '@signatura/scripts';
import { languageOfCode, showMarked, transliteratorFor } from '@signatura/scripts/internal';

/**
 * How titles and names are shown. A profile serves as it is.
 *
 * @example
 * const options: CatalogueOptions = { titleScript: 'as-stored' };
 */
export interface CatalogueOptions {
  /** `record`, the default, shows titles and names in the script that 100i and 100l ask for. */
  readonly titleScript?: 'record' | 'as-stored' | undefined;
  /** The letter table to use in place of the one that the record implies. */
  readonly language?: Language | undefined;
  /** A library's own words, as for `transliterate`. */
  readonly words?: readonly string[] | undefined;
  /** The characters that switch script within a text. The defaults are `*` and `–`. */
  readonly scriptMarks?: { readonly latin?: string; readonly cyrillic?: string } | undefined;
}

/** A person's name is shown in one script. */
export type Display = (stored: string, reading?: 'text' | 'name') => string;

function displayIn(script: Script, language: Language, options: CatalogueOptions): Display {
  const scripts = transliteratorFor(language, options.words);
  return (stored, reading) => showMarked(stored, script, scripts, options.scriptMarks, reading);
}

function asStored(text: string): string {
  return text;
}

/** Undefined when the title is not Cyrillic, or is in a language that has no table here. */
function titleLanguage(
  script: string | undefined,
  textLanguage: string | undefined,
  override: Language | undefined,
): Language | undefined {
  if (script === 'cb') return override ?? 'sr';
  if (script === 'cc') return override ?? 'mk';
  if (script !== 'ca' && script !== 'oc') return undefined;
  if (textLanguage === undefined) return override;
  const language = languageOfCode(textLanguage);
  return language && (override ?? language);
}

/** How a record's text shows, given its field 100 and the language of its text (101a). */
export function displayOf(
  general: DataField | undefined,
  textLanguage: string | undefined,
  options: CatalogueOptions,
): Display {
  if (!general || options.titleScript === 'as-stored') return asStored;
  const scheme = subfieldValue(general, 'i')?.trim();
  if (scheme !== 'b' && scheme !== 'b1' && scheme !== 'b2') return asStored;
  if (scheme === 'b') return displayIn('latin', options.language ?? 'sr', options);
  const script = subfieldValue(general, 'l')?.trim();
  const language = titleLanguage(script, textLanguage, options.language);
  return language ? displayIn('cyrillic', language, options) : asStored;
}
