// Made from sr.ts by `pnpm generate`. Edit that file, not this one.
// Serbian, model-translated.
import type { Messages } from './en.ts';

// biome-ignore format: a message a line
export const srLatn: Messages = {
  ambiguity: (text, readAs, couldBe) => `„${text}“ je pročitano kao „${readAs}“, ali može biti i „${couldBe}“.`,
  garbled: {
    shownAs: (place, shown) => `${place}: U signaturi se prikazuje „${shown}“, što je strani pravopis ćirilicom ili mešavina dva pisma.`,
    setIndicator: (indicator) => `Postavite indikator 2 na ${indicator} ili prilagodite tekst pismu kojim se prikazuje.`,
    respell: 'Prilagodite tekst pismu kojim se prikazuje.',
  },
};
