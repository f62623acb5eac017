// Made from sr.ts by `pnpm generate`. Edit that file, not this one.
// Serbian, model-translated.
import type { Messages } from './en.ts';

export const srLatn: Messages = {
  place: {
    record: 'Zapis',
    byte: 'bajt',
    line: 'red',
    skip: ' je preskočen',
    refuse: ' nije upisan',
  },
  kinds: {
    pdf: 'PDF dokument',
    xlsx: 'Excel tabela (XLSX)',
    xls: 'Excel tabela (XLS) ili drugi Office dokument',
    ods: 'OpenDocument tabela (ODS)',
    xmlSheet: 'Excel tabela (XML)',
    csv: 'tabela (CSV ili TSV)',
    document: 'dokument programa za obradu teksta',
    html: 'veb-stranica (HTML)',
    image: 'slika',
    utf32: 'tekst u kodiranju UTF-32',
  },
  record: {
    emptyRecord: 'nema polja.',
    truncatedRecord: 'prekida se pre kraja. Ponovo izvezite ili kopirajte datoteku.',
    invalidTag: (tag) => `oznaka polja „${tag}“ se ne sastoji od tri cifre ili slova.`,
    invalidIndicator: (tag, indicator) => `indikator „${indicator}“ polja ${tag} nije jedan znak.`,
    invalidCode: (tag, code) => `kod potpolja „${code}“ u polju ${tag} nije jedan znak.`,
    leaderLength: (leader, length) =>
      `zaglavlje „${leader}“ ima dužinu ${length}. Svedeno je na 24 znaka.`,
    invalidLeader: (leader) => `zaglavlje „${leader}“ se ne sastoji od 24 ASCII znaka.`,
    recordOverLimit: (limit) => `duži je nego što je dozvoljeno (najveći broj znakova: ${limit}).`,
    tooManyParts: (limit) => `ima više polja i potpolja nego što je dozvoljeno (najviše ${limit}).`,
    unwritableCharacter: (place, name, target) =>
      `${place} sadrži znak ${name}, koji ${target} ne može da zapiše. Zamenite ga ili izaberite drugi format.`,
    unreadableHoldings: (tag, text) =>
      `polje ${tag}, „${text}“, nema potpolja, pa njegovi podaci o fondu nisu pročitani. Svako potpolje počnite graničnikom formata i kodom, kao u „$d“.`,
    emptyHoldings: (tag) => `polje ${tag} je prazno: nema potpolja.`,
    longCode: (tag, code) =>
      `kod potpolja „${code}“ u polju ${tag} nije jedan znak. Zadržan je, ali će u formatu ISO 2709 sve posle njegovog prvog slova biti početak vrednosti.`,
  },
  file: {
    emptyFile: 'Datoteka je prazna i ne sadrži zapise.',
    noRecords:
      'Datoteka ne sadrži zapise u formatu ISO 2709, MARCXML, MARC-in-JSON niti u tekstu po redovima (kao „996 #7 $d …“).',
    unknownDialect: (line) =>
      `Izgleda da datoteka sadrži primerke, ali u obliku koji se ne može pročitati: „${line}“. Pišite polje kao „996 #7 $d …“ ili izvezite zapise kao ISO 2709 ili MARCXML.`,
    notRecords: (kind) =>
      `Datoteka je ${kind} i ne sadrži zapise koji se mogu pročitati. Izvezite ih kao ISO 2709, MARCXML ili tekst po redovima.`,
    table: (kind) =>
      `Datoteka je ${kind} i ne sadrži zapise. Napravite zapise od nje naredbom „signatura import“ ili ih izvezite kao ISO 2709, MARCXML ili tekst po redovima.`,
    notText: (kind) =>
      `Datoteka je ${kind}. Sačuvajte je kao običan tekst ili CSV u kodiranju UTF-8.`,
    archive: (name) =>
      `Datoteka je ${name} arhiva. Raspakujte je i navedite datoteku koja je u njoj.`,
    brokenGzip:
      'Datoteka gzip je oštećena ili nepotpuna, pa ono što je iz nje pročitano može biti nepotpuno ili pogrešno. Ponovo je kopirajte.',
  },
  encoding: {
    encodingGuessed: (encoding) =>
      `Datoteka nije u kodiranju UTF-8. Pročitana je kao ${encoding}, što najbolje odgovara njenim bajtovima. Ako su slova pogrešna, navedite pravo kodiranje opcijom --encoding.`,
    encodingAmbiguous: (byte, list) =>
      `Čitanje je zaustavljeno: tekst na bajtu ${byte} nije UTF-8, a ova kodiranja su jednako verovatna: ${list}. Navedite pravo opcijom --encoding.`,
    encodingUnknown: (byte) =>
      `Čitanje je zaustavljeno: od bajta ${byte} datoteka nije tekst ni u jednom poznatom kodiranju. Sačuvajte je kao UTF-8 ili navedite njeno kodiranje opcijom --encoding.`,
    encodingContradicted: (named, likely, read, meant) =>
      `Datoteka je pročitana kao ${named}, ali njeni bajtovi liče na ${likely}: „${read}“ bi bilo „${meant}“. Ispravite ili izostavite --encoding.`,
    encodingMixed: (page, read, meant) =>
      `Datoteka je pročitana kao ${page}, ali jedan njen deo je u UTF-8: „${read}“ treba da bude „${meant}“. Ako je spojena od više datoteka, prvo svaku pretvorite u UTF-8.`,
    notUtf16: (named) =>
      `Datoteka je pročitana kao ${named}, ali njeni bajtovi ne liče na UTF-16. Ispravite ili izostavite --encoding.`,
    marc8: (command) =>
      `Čitanje je zaustavljeno: datoteka je u kodiranju MARC-8, koje COMARC ne koristi (ako je u nekom drugom, navedite ga opcijom --encoding). Izvezite je kao UTF-8 ili je konvertujte komandom: ${command}`,
    perhapsMarc8: (read, meant, command) =>
      `Ako „${read}“ treba da bude „${meant}“, datoteka je u kodiranju MARC-8. Konvertujte je komandom: ${command}`,
    doubleEncoded: (stored, meant) =>
      `Datoteka sadrži dvostruko kodiran UTF-8: „${stored}“ stoji umesto „${meant}“. Tekst je zadržan kako je zapisan. Izvezite je ponovo, kodiranu jednom.`,
    invalidBytesInRecord: (encoding) =>
      `sadrži bajtove koji nisu ${encoding}. Prikazani su kao „\ufffd“: ponovo unesite ta slova.`,
    invalidBytes: (encoding, byte, around) =>
      `Bajt ${byte} nije ${encoding} i prikazan je kao „\ufffd“ u „${around}“. Ponovo unesite to slovo.`,
    manyInvalidBytes: (encoding) =>
      `Ima još bajtova koji nisu ${encoding}; oni nisu navedeni. Datoteka je u drugom kodiranju ili meša dva.`,
    invalidUtf16:
      'Datoteka je u kodiranju UTF-16, ali su neki njeni znakovi oštećeni. Prikazani su kao „\ufffd“.',
    encodingUnsupported: (name) =>
      `Čitanje je zaustavljeno: datoteka navodi kodiranje „${name}“, koje se ne može pročitati. Sačuvajte je kao UTF-8 ili navedite njeno pravo kodiranje opcijom --encoding.`,
    saveAsUtf8: 'Sačuvajte datoteku kao UTF-8.',
  },
  iso2709: {
    wrongLength: (stated, actual) =>
      `njegovo zaglavlje navodi dužinu „${stated}“, a stvarna dužina u bajtovima je ${actual}. Pročitan je prema graničnicima.`,
    wrongDirectory:
      'dužine ili adrese njegovih polja su pogrešne, kao kada se broje znakovi umesto bajtova. Pročitan je prema graničnicima.',
    directoryOrder:
      'njegova polja nisu smeštena redosledom iz adresara. Zadržan je redosled iz adresara.',
    missingTerminator: 'nedostaje mu poslednji graničnik. Sva njegova polja su pročitana.',
    oddIndicators: (tag) =>
      `polje ${tag} ne počinje sa dva indikatora i potpoljem. Indikator koji nedostaje pročitan je kao prazan, a ostali tekst kao $a.`,
    brokenDirectory: 'njegovo zaglavlje ili adresar je oštećen. Ponovo ga izvezite.',
    fieldCount: (listed) =>
      `njegovi graničnici ne odgovaraju broju polja u adresaru (${listed}). Ponovo ga izvezite.`,
    endless: (limit) => `ne završava se u dozvoljenoj dužini (najveći broj bajtova: ${limit}).`,
    filler: (byte) =>
      `Između zapisa stoje znakovi za popunu ili krajevi redova, prvi put na bajtu ${byte}. Preskočeni su.`,
    strayText: (byte, text) =>
      `Tekst „${text}“ na bajtu ${byte} ne pripada nijednom zapisu i preskočen je.`,
    fieldTooLong: (tag, length) =>
      `dužina polja ${tag} u bajtovima je ${length}, a ISO 2709 dozvoljava najviše 9999. Koristite MARCXML.`,
    recordTooLong: (length) =>
      `njegova dužina u bajtovima je ${length}, a ISO 2709 dozvoljava najviše 99999. Koristite MARCXML.`,
    looksLikeIndicators: (tag) =>
      `u formatu ISO 2709 vrednost kontrolnog polja ${tag} bila bi pročitana kao indikatori. Koristite MARCXML.`,
  },
  marcxml: {
    badMarkup: (text) => `„${text}“ nije ispravan XML. U vrednosti pišite < kao &lt;.`,
    misplaced: (markup, parent) =>
      `„${markup}“ ne može da stoji unutar <${parent}>. Potražite oznaku koja nedostaje ili je pogrešno napisana.`,
    unknownEntity: (reference) =>
      `${reference} nije znak koji XML sam definiše, a entiteti iz DTD-a se nikad ne razrešavaju. Napišite sam tekst.`,
    bareAmpersand: 'sadrži znak & koji nije napisan kao &amp;. Pročitan je kao tekst.',
    unknownElement: (name) => `<${name}> nije element formata MARCXML i preskočen je.`,
    strayText: (text) => `tekst „${text}“ nije ni u jednom polju i preskočen je.`,
    diagnostic: (text) =>
      `server je umesto njega poslao poruku o grešci: „${text}“. Ponovo zatražite zapis.`,
    notMarc: (name) =>
      `na njegovom mestu stoji <${name}>, što nije MARCXML. Izvezite zapis kao MARCXML.`,
    tooDeep: (line, limit) =>
      `Čitanje je zaustavljeno u redu ${line}: XML je ugnežđen dublje nego što je dozvoljeno (najveća dubina: ${limit}).`,
    endlessMarkup: (line, text) =>
      `Čitanje je zaustavljeno u redu ${line}: „${text}“ nije zatvoreno ili je predugačko.`,
    unclosedFile: (name) =>
      `Datoteka se završava pre </${name}>, pa na njenom kraju možda nedostaju zapisi.`,
    noCollection:
      'datoteka sadrži jedan zapis i nema <collection> za drugi. Prvo konvertujte datoteku.',
    sharedPacking:
      'upakovan je u jednu nisku sa drugim zapisima, pa se tu ne može menjati. Prvo konvertujte datoteku.',
  },
  json: {
    invalidJson: 'nije ispravan JSON. Potražite navodnik, zapetu ili zagradu koja nedostaje.',
    notMarcJson: (json) =>
      `${json} nije MARC-in-JSON, u kojem je zapis {"fields":[{"200":{"ind1":" ","ind2":" ","subfields":[{"a":"…"}]}}]}.`,
    tooDeep: (line, limit) =>
      `Čitanje je zaustavljeno u redu ${line}: JSON je ugnežđen dublje nego što je dozvoljeno (najveća dubina: ${limit}).`,
    repeatedKey: (key) =>
      `jedan objekat ima ključ „${key}“ dvaput, a JSON čuva samo poslednji. Dajte svakom polju i svakom potpolju poseban objekat.`,
    noList: 'datoteka sadrži jedan zapis i nema listu za drugi. Prvo konvertujte datoteku.',
  },
  text: {
    notAField: (line) =>
      `„${line}“ nije polje. Počnite ga oznakom polja, kao u „996 #7 $d …“, ili ga uvucite da bi nastavio prethodni red.`,
    noKnownCode: (line) =>
      `„${line}“ ima oznaku polja, ali nema oznaku potpolja koja se može pročitati. Svako potpolje počnite znakom $ i njegovom oznakom, kao u „996 #7 $d …“.`,
    secondTitle:
      'iza njegovih primeraka stoji drugi naslov (polje 200), pa se primerci posle njega vode pod prvim. Ako tu počinje drugi zapis, ostavite prazan red ispred njega.',
    ignoredLine: (number, line) =>
      `Red ${number}, „${line}“, ne pripada nijednom zapisu i preskočen je.`,
    lineTooLong: (limit) =>
      `jedan red je duži nego što je dozvoljeno (najveći broj znakova: ${limit}).`,
    oneIndicator: (tag, indicator, place) =>
      `polje ${tag} ima samo jedan indikator, „${indicator}“, koji je pročitan kao indikator ${place}. Za prazan indikator pišite #.`,
    noSubfields: (tag) =>
      `polje ${tag} nema kod potpolja, pa je pročitano kao kontrolno polje. Ispred njegovog teksta stavite kod, na primer $a.`,
    unspacedCode: (tag, code) =>
      `„$${code}“ u polju ${tag} pročitano je kao tekst. Ako njime počinje potpolje, stavite razmak sa obe njegove strane.`,
    amountAsText: (tag, amount) =>
      `„$${amount}“ u polju ${tag} pročitano je kao tekst, a ne kao potpolje ${amount[0]}. Znak za dolar pišite kao {dollar}.`,
    amountAsCode: (tag, amount) =>
      `„$${amount}“ u polju ${tag} pročitano je kao potpolje ${amount[0]}. Ako je to iznos, znak za dolar pišite kao {dollar}.`,
    doubtfulBracket: (tag, code, isCode) =>
      isCode
        ? `„[${code}]“ u polju ${tag} pročitano je kao kod potpolja. Ako je to kod, stavite dva razmaka ispred njega; ako je tekst, napišite [ kao {U+005B}.`
        : `„[${code}]“ u polju ${tag} pročitano je kao tekst. Ako njime počinje potpolje, stavite dva razmaka ispred njega.`,
    takenAsContinuation: (number, line) =>
      `red ${number}, „${line}“, uvučen je, pa je pročitan kao deo prethodnog polja. Ako je to polje, uklonite uvlačenje.`,
    doubleSpaced:
      'Posle svakog reda sledi prazan red, pa jedan prazan red nije shvaćen kao kraj zapisa. Ako označava kraj, stavite dva.',
    reservedTag:
      'u tekstu po redovima polje sa oznakom LDR bilo bi pročitano kao zaglavlje. Koristite MARCXML.',
    doubtfulDelimiter: (tag, sign, isCode) =>
      `„${sign}“ u polju ${tag} pročitano je kao ${isCode ? 'kod potpolja' : 'tekst'}. Stavite razmak ispred svakog koda da bi se kodovi razlikovali od teksta.`,
    oddCode: (tag, code) =>
      `„${code}“ u polju ${tag} pročitano je kao kod potpolja, iako nije latinično slovo ni cifra.`,
    longTag: (tag) =>
      `polje ${tag} je preskočeno, jer oznaka polja u formatu MARC ima samo tri cifre.`,
    oddCodeAsText: (tag, code) =>
      `„$${code}“ u polju ${tag} pročitano je kao tekst. Ako njime počinje potpolje, unesite kod latiničnim slovom.`,
    notInDialect: (tag) =>
      `dijalekat ove datoteke ne može da zapiše polje ${tag} takvo kakvo je. IRBIS, na primer, nema indikatore. Prvo konvertujte datoteku.`,
    strayCode: (tag, sign) =>
      `„${sign}“ u polju ${tag} pročitano je kao tekst. Ako njime počinje potpolje, napišite ga kao prvi kod u polju.`,
  },
};
