// Made from sr.ts by `pnpm generate`. Edit that file, not this one.
// Serbian, model-translated.
import type { Messages } from './en.ts';

export const srLatn: Messages = {
  numbers: { thousands: '.', decimal: ',' },
  dates: { inText: (year, month, day) => `${day}.${month}.${year}`, inSheet: 'dd\\.mm\\.yyyy' },
  pageOf: (page) => `Strana ${page} od `,
  unreadable: {
    xls: () =>
      'Datoteka je stara Excel radna sveska (.xls) ili druga stara Office datoteka. Otvorite je i sačuvajte kao .xlsx ili CSV.',
    ods: () => 'Datoteka je OpenDocument tabela (.ods). Otvorite je i sačuvajte kao .xlsx ili CSV.',
    encrypted: () => 'Radna sveska ima lozinku. Otvorite je i sačuvajte bez nje.',
    markup: () =>
      'Datoteka je veb-stranica ili XML tabela, bez obzira na naziv. Otvorite je u programu za tabele i sačuvajte kao .xlsx ili CSV.',
    damaged: (detail) =>
      `Radna sveska je oštećena ili nepotpuna${detail && ` (${detail})`}. Kopirajte je ponovo, ili je otvorite i sačuvajte iznova.`,
    tooLarge: (size, limit) =>
      `Raspakovana radna sveska ima ${size} MB, a granica je ${limit} MB. Podelite je ili sačuvajte kao CSV.`,
    tooWide: (sheet) =>
      `List „${sheet}“ obuhvata više od 100 miliona ćelija. Obrišite redove i kolone daleko van tabele, ili ga sačuvajte kao CSV.`,
  },
  losses: {
    'cell-too-long': 'Ćelija prima 32.767 znakova, pa je ova skraćena (CSV i PDF je čuvaju celu)',
    'sheet-continued': 'Redovi ne staju na jedan list i nastavljaju se u',
    'header-too-long': 'Naziv biblioteke i izbor su predugački za zaglavlje strane, pa su skraćeni',
    'missing-glyph': 'Font nema ove znakove, pa se štampaju kao kvadratići (XLSX i CSV ih čuvaju)',
    'row-too-tall':
      'Tabela štampa 27 redova teksta iz jedne ćelije, pa se kraj ove ne vidi u štampi (ćelija i PDF ga čuvaju)',
  },
};
