// Made from sr.ts by `pnpm generate`. Edit that file, not this one.
// Serbian, model-translated.
import type { Messages } from './en.ts';

export const srLatn: Messages = {
  notJson: (line, column) =>
    `Profil nije ispravan JSON u redu ${line}, koloni ${column}. Tu potražite zapetu, zagradu ili navodnik koji nedostaje, ili obrnutu kosu crtu koja nije udvojena.`,
  notObject: 'Profil je jedan JSON objekat, na primer { "defaultLanguage": "sr" }.',
  newer: (version) =>
    `Profil ima verziju ${version}, a ova Signatura čita verziju 1. Ažurirajte program Signatura.`,
  unknownKey: (path, nearest) =>
    `Profil sadrži nepoznat ključ „${path}“.${nearest && ` Da li ste mislili na „${nearest}“?`}`,
  misplacedKey: (path, right) =>
    `Profil sadrži nepoznat ključ „${path}“. Da li ste mislili na „${right}“, ${right.includes('.') ? `unutar "${right.split('.')[0]}": { … }` : 'na najvišem nivou'}?`,
  repeatedKey: (key, line) => `Profil ponavlja ključ „${key}“ u redu ${line}. Spojite ih u jedan.`,
  missingKey: (path) => `U profilu nedostaje ključ „${path}“.`,
  wrongValue: (path, received, expected) =>
    `U profilu „${path}“ ima vrednost ${received}. Očekuje se: ${expected}.`,
  expected: {
    number: 'broj',
    wholeNumber: 'ceo broj',
    range: (least, most) => `od ${least} do ${most}`,
    string: 'tekst pod navodnicima',
    someText: 'tekst koji nije prazan',
    boolean: 'true ili false',
    array: 'lista u [ ]',
    items: (least) => `lista dužine najmanje ${least}`,
    object: 'ključevi i vrednosti u { }',
  },
  patterns: {
    separator: 'tekst bez tabulatora i bez kraja reda',
    word: 'jedna reč ćirilicom, sa * posle osnove',
    currency: 'oznaka valute, na primer "EUR"',
    rate: 'kurs veći od nule, kao tekst sa tačkom, na primer "117.20"',
    date: 'datum, na primer "2025-12-31"',
    column: (names) => `potpolje kao "f", "d\\\\l" ili "200a", ili jedno od ${names}`,
    subfield: 'potpolje polja 996 ili 997, na primer "r"',
    stock: 'tabak kao "a4-70x37", veličina kao "50x30" ili mere u { }',
  },
};
