import type { Messages } from './en.ts';

// biome-ignore format: a message a line
export const bg: Messages = {
  ambiguity: (text, readAs, couldBe) => `„${text}“ е прочетено като „${readAs}“, но може да е „${couldBe}“.`,
  garbled: {
    shownAs: (place, shown) => `${place}: Сигнатурата показва „${shown}“, което е чужд правопис на кирилица или смес от две азбуки.`,
    setIndicator: (indicator) => `Задайте ${indicator} за индикатор 2 или изпишете текста според азбуката, на която се показва.`,
    respell: 'Изпишете текста според азбуката, на която се показва.',
  },
};
