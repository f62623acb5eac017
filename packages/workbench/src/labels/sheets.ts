import { SHEETS } from '@signatura/labels/internal';
import type { Messages } from '../messages/index.ts';
import type { Choices } from '../ui/controls.tsx';

export function sheetChoices(words: Messages): Choices<string> {
  return Object.entries(SHEETS).map(([name, { width, height, like }]) => [
    name,
    `A4 · ${words.size(width, height)} · ${like}`,
  ]);
}
