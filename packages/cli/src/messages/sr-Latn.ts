// Made from sr.ts by `pnpm generate`. Edit that file, not this one.
// Serbian, model-translated.
import { pathInWords } from '@signatura/records/internal';
import { grouped } from '../printing/lines.ts';
import type { Messages } from './en.ts';

const count = (value: number): string => grouped(value, '.');

/** A count with its noun, in the form for 1, for 2 to 4, or for 5. */
function counted(value: number, one: string, few: string, many: string): string {
  const last = value % 100 >= 11 && value % 100 <= 14 ? 0 : value % 10;
  if (last === 1) return `${count(value)} ${one}`;
  return `${count(value)} ${last >= 2 && last <= 4 ? few : many}`;
}

const copies = (value: number): string => counted(value, 'primerak', 'primerka', 'primeraka');
const records = (value: number): string => counted(value, 'zapis', 'zapisa', 'zapisa');

// biome-ignore format: a message a line
export const srLatn: Messages = {
  error: 'greška',
  warning: 'upozorenje',
  count,
  copies,
  records,
  record: 'zapis',
  noCallNumber: '(bez signature)',
  noHoldings: (read, tags) => `Nema podataka o fondu: u pročitanim zapisima (${count(read)}) nema polja ${tags}. Izvezite zapise sa lokalnim podacima o fondu.`,
  matchesNothing: (flag, known) => `upozorenje: ${flag} ne odgovara nijednom primerku. U datoteci postoje: ${known}`,
  emptyRange: 'U ovom rasponu nema primeraka. Počnite --from i --to podlokacijom i dodajte --digits running-number ako broj bez formata nije UDK.',
  andMore: (more, path) => `… i još ${count(more)}${path && ` u ${pathInWords(path)}`}`,
  totals: (errors, warnings) => `${counted(errors, 'greška', 'greške', 'grešaka')}, ${counted(warnings, 'upozorenje', 'upozorenja', 'upozorenja')}`,
  askForFunction: 'Dodajte --for FUNKCIJA da vidite šta još nedostaje za tu funkciju.',
  nothingToDescribe: 'Nema kodiranih podataka formata COMARC ni podataka o fondu.',
  applied: (events) => `Primenjeno događaja: ${count(events)}.`,
  wouldApply: (events) => `Probno izvršavanje. Događaja koji se mogu primeniti: ${count(events)}. Ništa nije upisano.`,
  nothingWritten: 'Ništa nije upisano. Ispravite ove greške i pokušajte ponovo.',
  moreWarnings: (more, rule) => `Ostala upozorenja vrste ${rule} (${count(more)}) nisu prikazana.`,
  event: (_, name) => name,
  staleSummaries: (records) => `Izmenjenih zapisa sa zastarelim poljem 998: ${count(records)}. Osvežite ga komandom „signatura summarize“.`,
  summarized: (changed, all) => `Zapisa sa napravljenim ili osveženim poljem 998: ${count(changed)} od ${count(all)}.`,
  wouldSummarize: (changed, all) => `Probno izvršavanje. Zapisa u kojima bi se 998 promenilo: ${count(changed)} od ${count(all)}. Ništa nije upisano.`,
  apply: {
    none: '(nema)',
    openYear: 'otvaranje sledeće godine',
    sharePrice: 'podela cene',
    chooseEvent: 'Zadajte jedan događaj sa --event ili datoteku događaja sa --events.',
    chooseCopies: 'Navedite na koje se primerke događaj odnosi: --list, --number, --location, --from i --to, --lacking ili --all.',
    emptyFlag: (flag) => `${flag} nema vrednost. Zadajte je ili izostavite opciju.`,
    nothingToSet: 'Za izmenu su potrebne vrednosti. Svaku zadajte sa --set, na primer --set o=2024-03-31.',
    unchanged: (copies) => `Primeraka koji već imaju te vrednosti: ${count(copies)}.`,
  },
  noEvents: (file) => `${file}: nema događaja.`,
  serving: {
    started: (link) => `Rute su opisane na ${link}. Za zaustavljanje pritisnite Ctrl+C.`,
    loaded: (file, copies) => `Učitana je datoteka ${file}: ${copies}.`,
    damaged: (file, cause) => `Datoteka ${file} ne može da se koristi, jer se jedan njen deo ne može pročitati. ${cause}`,
    keptOld: (reason) => `${reason} Servis nastavlja sa prethodno učitanom verzijom.`,
  },
  importing: {
    columns: (sheet, row) => `Kolone${sheet && ` lista „${sheet}“`}${row ? `, po nazivima u redu ${row}` : ''}:`,
    notImported: 'ne uvozi se',
    assigned: 'Dodeljeno primercima:',
    done: (added, there, refused) => `Dodato primeraka: ${added}.${there ? ` Već postoji: ${there}.` : ''}${refused ? ` Izostavljeno redova: ${refused}.` : ''}`,
    dryRun: 'Probno izvršavanje: ništa nije upisano.',
    rowsRefused: (count) => `Ništa nije upisano. Redova koji se ne mogu uzeti: ${count}. Ispravite ih, ili ih izostavite sa --skip-bad-rows.`,
    setShared: 'Novom primerku trebaju podaci za knjigu inventara. Dajte ono što je zajedničko isporuci, na primer: --set v=purchase --set supplier=… --set invoices=41/31.03.2026',
    wouldReplace: (file) => `${file} već postoji i isporuka bi ga zamenila. Da dodate u njega, dajte --into ${file}. Da počnete iznova, prvo ga uklonite.`,
    unknownHeadings: 'Nazivi kolona nisu poznati: navedite ih sa "signatura import".',
  },
  files: {
    standardInput: 'standardni ulaz',
    standardOutput: 'standardni izlaz',
    typeInput: 'Čita se standardni ulaz. Završite sa Ctrl+D ili navedite datoteku.',
    inputTwice: 'Samo jedan od ulaza može biti standardni ulaz.',
    noRecords: (file) => `${file}: nema zapisa.`,
    unknownProfile: (name, builtIn) => `Profil „${name}“ nije ni datoteka ni ugrađeni profil (${builtIn}).`,
    read: (file, cause) => `Čitanje nije uspelo (${file}): ${cause}.`,
    write: (file, cause) => `Upisivanje nije uspelo (${file}): ${cause}.`,
    causes: {
      ENOENT: 'nema takve datoteke ili fascikle',
      ENOTDIR: 'deo putanje nije fascikla',
      ELOOP: 'simboličke veze vode u krug',
      ENAMETOOLONG: 'ime je predugačko',
      EISDIR: 'to je fascikla',
      EACCES: 'pristup je odbijen',
      EPERM: 'pristup je odbijen ili je datoteka otvorena u drugom programu',
      EBUSY: 'datoteka je otvorena u drugom programu',
      EROFS: 'disk je samo za čitanje',
      ENOSPC: 'disk je pun',
      EDQUOT: 'kvota na disku je potrošena',
      EFBIG: 'datoteka bi bila veća nego što sistem dozvoljava',
    },
  },
  replacing: {
    notAllowed: (file) => `${file} je ulazna datoteka, a rezultat bi je zamenio. Navedite drugu datoteku uz -o.`,
    afterErrors: (file) => `${file} ostaje bez izmena: posle ovih grešaka zamenom bi se izgubili zapisi.`,
    changed: (file) => `Drugi program je tokom rada izmenio datoteku ${file}, pa ona nije zamenjena. Pokrenite naredbu ponovo.`,
    noRename: (file, code) => `${file} ostaje bez izmena: u toj fascikli nova datoteka ne može da zauzme njeno mesto (${code}), a upis u postojeću mogao bi da ostane nedovršen. Navedite drugu datoteku uz -o.`,
    lostLinks: (file) => `upozorenje: datoteka ${file} je imala čvrste veze. One zadržavaju stari sadržaj.`,
    lostOwner: (file) => `upozorenje: vlasnik ili grupa datoteke ${file} nisu mogli da se zadrže.`,
    inDoubt: (file, doubt) => `${file} ostaje bez izmena: ${doubt} ili navedite drugu datoteku uz -o.`,
    doubts: {
      'encoding-contradicted': (file, flag) => `bajtovi datoteke ${file} ne slažu se sa ${flag}. Ispravite ili izostavite tu opciju`,
      'encoding-mixed': (file) => `${file} meša dva kodiranja. Pretvorite njene delove jedan po jedan`,
      'invalid-bytes': (file, flag) => `neki bajtovi datoteke ${file} nisu mogli da se dekodiraju. Ispravite ih, navedite pravo kodiranje uz ${flag}`,
      'marc-8': (file, flag) => `${file} je možda u kodiranju MARC-8. Navedite kodiranje uz ${flag}`,
      'double-encoded': (file) => `${file} sadrži dvostruko kodiran tekst. Ponovite izvoz`,
      'encoding-guessed': (file, flag) => `kodiranje datoteke ${file} je pretpostavljeno. Potvrdite ga uz ${flag}`,
    },
  },
};
