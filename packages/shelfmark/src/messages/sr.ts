// Serbian, model-translated.
import type { Messages } from './en.ts';

// biome-ignore format: a message a line
export const sr: Messages = {
  ambiguity: (text, readAs, couldBe) => `„${text}“ је прочитано као „${readAs}“, али може бити и „${couldBe}“.`,
  garbled: {
    shownAs: (place, shown) => `${place}: У сигнатури се приказује „${shown}“, што је страни правопис ћирилицом или мешавина два писма.`,
    setIndicator: (indicator) => `Поставите индикатор 2 на ${indicator} или прилагодите текст писму којим се приказује.`,
    respell: 'Прилагодите текст писму којим се приказује.',
  },
};
