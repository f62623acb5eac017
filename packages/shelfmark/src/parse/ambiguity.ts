import type { Locale } from '@signatura/records';
import { type CallNumberElement, DISPLAY_ORDER } from '../element.ts';
import { ENTRIES } from '../render/stored.ts';

/** A piece of a display that could be either of two elements. */
export interface Ambiguity {
  readonly text: string;
  readonly readAs: CallNumberElement;
  readonly couldBe: CallNumberElement;
}

const SENTENCES: Readonly<Record<Locale, (text: string, one: string, other: string) => string>> = {
  en: (text, one, other) => `"${text}" was read as "${one}", but could be "${other}".`,
  bg: (text, one, other) => `„${text}“ е прочетено като „${one}“, но може да е „${other}“.`,
};

export function ambiguityInWords(
  { text, readAs, couldBe }: Ambiguity,
  locale: Locale = 'en',
): string {
  const name = (element: CallNumberElement): string =>
    ENTRIES[DISPLAY_ORDER.indexOf(element)]?.name[locale] ?? element;
  return SENTENCES[locale](text, name(readAs), name(couldBe));
}
