/** What a suggestion could not decide. Each follows the name of the record or the copy. */
export interface SuggestionMessages {
  readonly location: (code: string) => string;
  readonly indicator: (indicator: number) => string;
  readonly language: (latin: number) => string;
  readonly noHeights: string;
  readonly noFormat: (dimensions: string) => string;
  readonly noStock: string;
  readonly noClass: string;
  readonly classes: (taken: string, others: string) => string;
  readonly authorMark: string;
  readonly noHeading: string;
  readonly lengthened: (taken: string) => string;
  readonly shared: (taken: string) => string;
}

export interface Messages {
  readonly suggestion: SuggestionMessages;
  readonly ambiguity: (text: string, readAs: string, couldBe: string) => string;
  /** `shownAs` is followed by one of the two remedies. */
  readonly garbled: {
    readonly shownAs: (place: string, shown: string) => string;
    readonly setIndicator: (indicator: string) => string;
    readonly respell: string;
  };
}

// biome-ignore format: a message a line
export const en: Messages = {
  ambiguity: (text, readAs, couldBe) => `"${text}" was read as "${readAs}", but could be "${couldBe}".`,
  garbled: {
    shownAs: (place, shown) => `${place}: The call number shows "${shown}", which is a foreign spelling in Cyrillic or a mix of two scripts.`,
    setIndicator: (indicator) => `Set indicator 2 to ${indicator}, or spell the text for the script that it is shown in.`,
    respell: 'Spell the text for the script that it is shown in.',
  },
  suggestion: {
    location: (code) => `No location was given, so the copy goes to "${code}", where most copies stand. Give a location, or set "receiving.sublocation" in the profile.`,
    indicator: (indicator) => `Neither the profile nor another copy says how the library shelves, so indicator 2 is ${indicator}. Set "receiving.indicator" in the profile.`,
    language: (latin) => `The record names no language in 101a, and its Latin title will show in Cyrillic. If the title is foreign, set indicator 2 to ${latin}.`,
    noHeights: 'The call number has no format, though the other copies there have one. Give the format, or set the heights as "receiving.formats" in the profile.',
    noFormat: (dimensions) => `The call number has no format, because ${dimensions ? `no format takes the size "${dimensions}"` : 'the record gives no height in 215d'}. Give the format.`,
    noStock: 'The next running number is not known without the other copies. Pass them as "copies".',
    noClass: 'The call number has no class, because the record has none in field 675. Give the class.',
    classes: (taken, others) => `The class ${taken} was taken, but field 675 also has ${others}. Give the class, or set "receiving.classFrom" in the profile.`,
    authorMark: "The call number needs an author mark. Take it from the library's table.",
    lengthened: (taken) => `Another title or edition has the call number "${taken}", so this one takes more words of its title.`,
    shared: (taken) => `Another title or edition has the same call number, "${taken}". To tell them apart, give a call number or a volume.`,
    noHeading: 'The call number has no author and no title, because the record has neither.',
  },
};
