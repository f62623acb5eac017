// Made from sr.ts by `pnpm generate`. Edit that file, not this one.
// Serbian, model-translated.
import type { Messages } from './en.ts';

export const srLatn: Messages = {
  headings: {
    inventoryNumber: 'Inventarni broj',
    accessionDate: 'Datum',
    description: 'Autor i naslov, tom ili deo',
    author: 'Autor',
    title: 'Naslov',
    subtitle: 'Podnaslov',
    volume: 'Tom',
    place: 'Mesto',
    country: 'Država',
    publisher: 'Izdavač',
    year: 'Godina',
    serialVolume: 'Godište',
    issues: 'Brojevi',
    dimensions: 'Dimenzije',
    standardNumber: 'ISBN ili ISSN',
    binding: 'Povez',
    bound: 'Povezano ili nepovezano',
    acquisitionMethod: 'Način nabavke',
    status: 'Status',
    price: 'Cena',
    amount: 'Uračunati iznos',
    currency: 'Valuta',
    callNumber: 'Signatura',
    location: 'Lokacija',
    stockBookEntry: 'Upis u knjigu kretanja fonda',
    writeOffAct: 'Akt o otpisu',
    countedAs: 'Uračunato u',
    record: 'Zapis',
    tag: 'Polje',
    indicators: 'Indikatori',
    otherSubfields: 'Ostala potpolja',
    note: 'Napomena',
    remarks: 'Primedbe',
    blank: '',
  },
  choices: {
    udc: 'UDK zapisa',
    language: 'Jezik',
    copies: 'Broj primeraka',
    hundredths: 'Pare u ceni',
    withdrawn: 'Otpisano (da ili ne)',
    lost: 'Izgubljeno (da ili ne)',
    notForLoan: 'Ne pozajmljuje se (da ili ne)',
    keep: 'Sačuvaj kao napomenu',
    blank: 'Izostavi',
  },
  sheet: (name) => `list „${name}“`,
  row: (number) => `red ${number}`,
  column: (heading) => `kolona „${heading}“`,
  item: (record, tag, number) => `zapis ${record}, polje ${tag} br. ${number}`,
  noHeader:
    'Nijedan red nema nazive kolona za naslov ili broj. Dodajte takav red, ili navedite kolone slovima, na primer --column A=inventoryNumber --column B=title.',
  noRows: 'Tabela ima nazive kolona, ali ispod njih nema primeraka.',
  noItems: (tag) => `Nijedan zapis nema polje ${tag}.`,
  notCopies:
    'Ne liči na spisak primeraka, pa je izostavljen. Da bi bio uzet, navedite ga sa --sheet.',
  hidden: 'Skriven je, pa je izostavljen. Da bi bio uzet, navedite ga sa --sheet.',
  notChosen: 'Nije izabran.',
  noHome: (headings, first) =>
    `Ove kolone se ne uvoze: ${headings}. Navedite šta kolona sadrži, na primer --column "${first}=title", ili je sačuvajte kao napomenu sa --column "${first}=keep".`,
  notACopy: (text) => `„${text}“ se čita kao natpis ili zbir, a ne kao primerak.`,
  noBook: 'Red nema naslov, ISBN, broj ni signaturu, pa ne imenuje knjigu.',
  tooManyCells: (text) =>
    `Red ima više ćelija nego što ima kolona i završava se sa „${text}“. Stavite pod navodnike ćeliju koja sadrži razdvajač.`,
  openQuotation: (text) => `Navodnici nisu zatvoreni u: ${text}`,
  brokenCell: (text) =>
    `Ćelija sadrži ${text} umesto vrednosti. Ispravite je u tabeli i sačuvajte datoteku.`,
  becameDate: (text) =>
    `Tabela je ovu ćeliju pretvorila u datum ${text}. Formatirajte kolonu kao tekst i unesite je ponovo.`,
  numberAsDate: (text) =>
    `Ćelija pokazuje ${text}: tako izgleda godina ili drugi broj u ćeliji formatiranoj kao datum. Unesite ceo datum ili unesite ćeliju kao tekst.`,
  markedRows: {
    hidden: (rows) =>
      `Ovi redovi su skriveni, ali su preuzeti kao i ostali: ${rows}. Ako su njihovi primerci otpisani, navedite to u koloni za otpis.`,
    struck: (rows) =>
      `Ovi redovi imaju precrtan tekst, ali su preuzeti kao i ostali: ${rows}. Ako su njihovi primerci otpisani, navedite to u koloni za otpis.`,
  },
  rounded: (text) =>
    `Tabela je zaokružila ovaj broj na ${text} i cifre su izgubljene. Formatirajte kolonu kao tekst i unesite ga ponovo.`,
  invalidDate: (text) => `„${text}“ nije datum iz kalendara. Unesite ga kao 31.03.2024.`,
  ambiguousDate: (text) =>
    `U „${text}“ prvi može biti dan ili mesec. Navedite koji sa --date-order dmy ili --date-order mdy.`,
  shortYear: (text, year) =>
    `Godine ovde imaju dve cifre. Svaka se čita kao poslednja koja nije u budućnosti: „${text}“ je u ${year}.`,
  invalidPrice: (text) => `„${text}“ nije cena. Unesite je kao 12,50 ili EUR 12,50.`,
  ambiguousPrice: (text) =>
    `„${text}“ mogu biti hiljade ili razlomak. Unesite cenu sa dve decimale.`,
  twoCurrencies: (text, currency) => `Cena „${text}“ nije u valuti svog reda, ${currency}.`,
  invalidCurrency: (text) => `„${text}“ nije valuta. Unesite kod, na primer EUR.`,
  priceRounded: (text, price) =>
    `Izračunate cene se zaokružuju na dve decimale: ${text} se uzima kao ${price}.`,
  mergedPrice:
    'Cena je spojena za više redova i svaki primerak je dobija celu. Ako je to njihov zbir, dajte svakom redu svoju.',
  mergedNumber:
    'Inventarni broj je spojen za više različitih redova. Dajte svakom primerku jedan red.',
  totalOrEach: (heading) =>
    `Red je za više primeraka i ovo može biti cena svih. Ako je cena jednog, navedite to sa --column "${heading}=price".`,
  invalidCount: (text, most) => `„${text}“ nije broj primeraka od 1 do ${most}.`,
  countOfNumbers: (text, count) =>
    `Red je za ${count} prim., a „${text}“ nije toliko brojeva. Nabrojte ih (101, 102) ili dajte raspon (101-103).`,
  severalNumbers: (text, count) =>
    `„${text}“ se uzima kao brojevi za ${count} prim., svaki sa cenom iz reda. Ako je to jedan broj, dajte --set copies=1.`,
  oneNumber: (text) =>
    `Ćelije kao „${text}“ uzimaju se kao po jedan inventarni broj. Ako ih je više, dodajte kolonu sa brojem primeraka.`,
  unclearWriteOff: (text) =>
    `Iz „${text}“ se ne vidi da li je primerak otpisan. Unesite akt, datum ili „da“, ili ispraznite ćeliju.`,
  noCode: (meaning) =>
    `U profilu nema koda sa značenjem „${meaning}“. Dodajte ga pod „codes“, uz njegovo „state“ ili „use“.`,
  unknownStatus: (text) =>
    `„${text}“ nije poznat status. Dajte taj naziv nekom kodu pod "codes" u profilu, ili unesite kod.`,
  invalidChoice: (text, choices) => `„${text}“ nije među: ${choices}.`,
  backslash: (text) =>
    `„${text}“ sadrži obrnutu kosu crtu, koja bi započela drugi element. Unesite običnu.`,
  keptAsNote: (text) => `„${text}“ ne odgovara svom potpolju i čuva se kao napomena.`,
  secondValue: (text, first) =>
    `Primerak tu već ima „${first}“, pa se „${text}“ čuva kao napomena.`,
  writtenOffByNote: (text) => `Primerak se uzima kao otpisan, jer u napomeni piše „${text}“.`,
  zerosRestored: (text, number) =>
    `Kraći inventarni brojevi dobijaju nule koje imaju ostali: ${text} se uzima kao ${number}. Da ostanu kako su uneti, dajte --number-digits 1.`,
  numberFromBarcode: (barcode) =>
    `Red nema inventarni broj. Dobija svoj bar-kod, ${barcode}, jer su oni isti u svim ostalim redovima.`,
  keptWhole: (text) => `Signatura „${text}“ ne može pouzdano da se rastavi i čuva se cela.`,
  sayDigits: 'Navedite šta su same cifre sa --digits.',
  mixedScript: (text) =>
    `Signatura „${text}“ meša latinicu i ćirilicu onako kako je nijedan indikator ne prikazuje. Indikator ostaje prazan.`,
  punctuation: (text, display) =>
    `Signature kao „${text}“ prikazivaće se kao „${display}“. Da zadržite svoju interpunkciju, zadajte "separators" u profilu.`,
  displayDiffers: (text, display) =>
    `Kolone elemenata daju „${display}“, pa se „${text}“ ne uzima. Promenite i te kolone.`,
  surnameUnknown: (text) =>
    `Nije jasno koja je reč u „${text}“ prezime, pa signatura uzima celo ime. Unesite prvo prezime, sa zapetom iza njega.`,
  editionDiffers: (text, kept) =>
    `Red se pridružuje zapisu koji ima „${kept}“, pa se „${text}“ ne uzima.`,
  titleDiffers: (text, kept) =>
    `Red ima ISBN knjige „${kept}“ i pridružuje se tom zapisu. Njegov naslov „${text}“ čuva se kao naslov jedinice. Proverite ISBN.`,
  numberTaken: (number, title) =>
    `Inventarni broj ${number} već pripada knjizi „${title}“. Ispravite jedan od njih.`,
  numberTwice: (number, place) =>
    `Inventarni broj ${number} ima i ${place}. Uzimaju se oba primerka.`,
  rowTwice: (place) => `Red ponavlja ${place} i uzima se jednom.`,
  copyDiffers: (number, names) =>
    `Primerak ${number} je već tu i ostaje kakav jeste, iako se red razlikuje u: ${names}.`,
  copyOnOrder:
    'Biblioteka ima takav naručen primerak, a ovaj red se dodaje pored njega. Ako je ovo naručeni primerak, izostavite red i naručenom pošaljite radnju „accession“.',
  sameInvoice: (number, names) =>
    `Primerak ${number} je stigao po istom računu, ali se razlikuje u: ${names}. Red se dodaje kao nov primerak. Izostavite ga ako je to isti primerak.`,
  sameCopy: (number) =>
    `Red nema broj i sve u njemu odgovara primerku ${number}, pa se ne dodaje ponovo. Ako je ovo druga isporuka, dajte njen račun sa --set ili njen dan sa --date.`,
};
