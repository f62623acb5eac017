export interface Messages {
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
};
