// Serbian, model-translated.
import type { Messages } from './en.ts';

export const sr: Messages = {
  numbers: { thousands: '.', decimal: ',' },
  dates: { inText: (year, month, day) => `${day}.${month}.${year}`, inSheet: 'dd\\.mm\\.yyyy' },
  pageOf: (page) => `Страна ${page} од `,
  losses: {
    'cell-too-long': 'Ћелија прима 32.767 знакова, па је ова скраћена (CSV и PDF је чувају целу)',
    'sheet-continued': 'Редови не стају на један лист и настављају се у',
    'header-too-long': 'Назив библиотеке и избор су предугачки за заглавље стране, па су скраћени',
    'missing-glyph': 'Фонт нема ове знакове, па се штампају као квадратићи (XLSX и CSV их чувају)',
    'row-too-tall':
      'Табела штампа 27 редова текста из једне ћелије, па се крај ове не види у штампи (ћелија и PDF га чувају)',
  },
};
