import type { Messages } from './en.ts';

export const bg: Messages = {
  numbers: { thousands: '\u00a0', decimal: ',' },
  dates: { inText: (year, month, day) => `${day}.${month}.${year}`, inSheet: 'dd\\.mm\\.yyyy' },
  pageOf: (page) => `Страница ${page} от `,
  losses: {
    'cell-too-long':
      'Клетката побира 32 767 знака, затова тази е съкратена (CSV и PDF я запазват цяла)',
    'sheet-continued': 'Редовете не се побират в един лист и продължават в',
    'header-too-long':
      'Името на библиотеката и изборът са твърде дълги за заглавката на страницата и са съкратени',
    'missing-glyph':
      'Шрифтът няма тези знаци и те се отпечатват като квадратчета (XLSX и CSV ги запазват)',
    'row-too-tall':
      'Електронната таблица отпечатва 27 реда текст от една клетка, затова краят на тази не се вижда при печат (клетката и PDF го запазват)',
  },
};
