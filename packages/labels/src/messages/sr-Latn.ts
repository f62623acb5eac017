// Made from sr.ts by `pnpm generate`. Edit that file, not this one.
// Serbian, model-translated.
import { named } from '../problem.ts';
import type { Messages } from './en.ts';

// biome-ignore format: a message a line
export const srLatn: Messages = {
  line: (line) => `red ${line} spiska`,
  stock: {
    unknown: (name, sheets) => `Nepoznate nalepnice „${name}“. Navedite veličinu u mm, kao 50x30, ili tabak: ${sheets}.`,
    overflows: (grid, size, taken, page) => `Nalepnice od ${size} mm, u rasporedu ${grid}, zauzimaju ${taken} mm, a strana je ${page} mm. Proverite mere.`,
    noRoom: (padding) => `Unutrašnja margina od ${padding} mm ne ostavlja mesta na nalepnici. Smanjite je.`,
  },
  summary: {
    none: 'Nijedan primerak ne dobija nalepnicu, pa ništa nije upisano.',
    labels: (count, size) => `Nalepnica od ${size.replaceAll('.', ',')} mm: ${count}`,
    sheets: (count) => `; tabaka: ${count}. Štampajte u stvarnoj veličini (100%)`,
    printer: (dpi) => `, za štampač od ${dpi} dpi`,
  },
  problems: {
    'label-too-long': ({ value, measure }) => `nema nalepnice, jer „${value}“ ne staje ni slovima od ${measure} pt. Upotrebite veće nalepnice ili smanjite najmanju veličinu slova.`,
    'label-missing-glyph': ({ value, character }) => `nema nalepnice, jer font ne može da odštampa ${named(character)} u „${value}“. Ispravite signaturu ili proverite kodiranje datoteke.`,
    'label-unencodable': ({ value, character, symbology }) => `nema nalepnice, jer ${symbology} ne može da sadrži ${named(character)} u „${value}“. Code 128 prima latinična slova bez dijakritika, cifre i znake, a Code 39 samo velika slova, cifre, razmake i - . $ / + %.`,
    'label-barcode-too-wide': ({ value, measure, symbology }) => `nema nalepnice, jer je za „${value}“ u kodu ${symbology} potrebna širina od ${measure} mm. Upotrebite šire nalepnice.`,
    'label-no-call-number': () => 'nema nalepnice, jer primerak nema signaturu. Unesite je u potpolje d.',
    'label-no-inventory-number': () => 'nema nalepnice, jer primerak nema inventarni broj. Unesite ga u potpolje f.',
    'label-no-loan-number': () => 'nema nalepnice, jer primerak nema broj za pozajmicu. Unesite ga u potpolje 9.',
    'label-unknown-number': ({ value }) => `nijedan primerak nema broj „${value}“. Proverite broj i da li je izvoz potpun.`,
    'label-ambiguous-number': ({ value, others }) => `nema nalepnice, jer „${value}“ odgovara većem broju primeraka (${others}). Navedite ceo broj ili ispravite zapise.`,
    'label-empty-list': () => 'na spisku nema brojeva. Proverite da li je to prava datoteka.',
    'label-barcode-only': () => 'primerak nema signaturu, pa je na nalepnici samo barkod.',
    'label-no-title': ({ character }) => `nalepnica je bez naslova, jer font ne može da odštampa ${named(character)}.`,
    'label-shared-barcode': ({ value, others }) => `i drugi primerak ima barkod „${value}“ (${others}). Čitač ne može da ih razlikuje.`,
    'label-repeated-number': ({ value, others }) => `štampa se samo prvi inventarni broj, „${value}“, a ne i ${others}. Unesite svaki primerak u posebno polje, sa jednim potpoljem f.`,
    'label-unread-number': ({ value, others }) => `pročitan je „${value}“, a ne ${others}, iako postoje primerci i sa tim brojevima. Ostavite jedan broj u redu ili pravu kolonu naslovite „Barkod“.`,
    'label-written-off': () => 'nema nalepnice, jer je primerak otpisan. Da biste je odštampali, navedite njegov broj ili upotrebite --written-off.',
    'label-not-received': () => 'nema nalepnice, jer primerak još nije primljen.',
    'label-not-selectable': () => 'nema nalepnice, jer primerak nema broj ili datum inventarisanja po kome je zadat raspon.',
  },
};
