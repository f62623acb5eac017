// Made from sr.ts by `pnpm generate`. Edit that file, not this one.
// Serbian, model-translated.
import type { Messages } from './en.ts';

// biome-ignore format: a message a line
export const srLatn: Messages = {
  ambiguity: (text, readAs, couldBe) => `„${text}“ je pročitano kao „${readAs}“, ali može biti i „${couldBe}“.`,
  garbled: {
    shownAs: (place, shown) => `${place}: U signaturi se prikazuje „${shown}“, što je strani pravopis ćirilicom ili mešavina dva pisma.`,
    setIndicator: (indicator) => `Postavite indikator 2 na ${indicator} ili prilagodite tekst pismu kojim se prikazuje.`,
    respell: 'Prilagodite tekst pismu kojim se prikazuje.',
  },
  suggestion: {
    location: (code) => `Lokacija nije navedena, pa primerak ide u „${code}“, gde stoji većina primeraka. Navedite lokaciju ili zadajte „receiving.sublocation“ u profilu.`,
    indicator: (indicator) => `Ni profil ni drugi primerak ne kazuju kako je fond složen, pa je indikator 2 ${indicator}. Zadajte „receiving.indicator“ u profilu.`,
    language: (latin) => `Zapis ne navodi jezik u 101a, a njegov latinični naslov prikazaće se ćirilicom. Ako je naslov stran, postavite indikator 2 na ${latin}.`,
    noHeights: 'Signatura nema format, iako ga drugi primerci tamo imaju. Navedite format ili zadajte visine kao „receiving.formats“ u profilu.',
    noFormat: (dimensions) => `Signatura nema format, jer ${dimensions ? `nijedan format ne odgovara veličini „${dimensions}“` : 'zapis ne daje visinu u 215d'}. Navedite format.`,
    noStock: 'Sledeći tekući broj nije poznat bez drugih primeraka. Prosledite ih kao „copies“.',
    noClass: 'Signatura nema UDK broj, jer ga zapis nema u polju 675. Navedite UDK broj.',
    classes: (taken, others) => `Uzet je UDK broj ${taken}, ali polje 675 sadrži i ${others}. Navedite UDK broj ili zadajte „receiving.classFrom“ u profilu.`,
    authorMark: 'Signaturi je potrebna autorska oznaka. Uzmite je iz tablica biblioteke.',
    lengthened: (taken) => `Drugi naslov ili izdanje ima signaturu „${taken}“, pa ova dobija više reči naslova.`,
    shared: (taken) => `Drugi naslov ili izdanje ima istu signaturu, „${taken}“. Da bi se razlikovali, navedite signaturu ili tom.`,
    noHeading: 'Signatura nema ni autora ni naslov, jer ih zapis nema.',
  },
};
