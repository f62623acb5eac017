// Made from sr.ts by `pnpm generate`. Edit that file, not this one.
// Serbian, model-translated.
import type { Messages } from './en.ts';

export const srLatn: Messages = {
  numbers: { thousands: '.', decimal: ',' },
  dates: { inText: (year, month, day) => `${day}.${month}.${year}`, inSheet: 'dd\\.mm\\.yyyy' },
  pageOf: (page) => `Strana ${page} od `,
  losses: {
    'cell-too-long': 'Ćelija prima 32.767 znakova, pa je ova skraćena (CSV i PDF je čuvaju celu)',
    'sheet-continued': 'Redovi ne staju na jedan list i nastavljaju se u',
    'header-too-long': 'Naziv biblioteke i izbor su predugački za zaglavlje strane, pa su skraćeni',
    'missing-glyph': 'Font nema ove znakove, pa se štampaju kao kvadratići (XLSX i CSV ih čuvaju)',
    'row-too-tall':
      'Tabela štampa 27 redova teksta iz jedne ćelije, pa se kraj ove ne vidi u štampi (ćelija i PDF ga čuvaju)',
  },
};
