import { createRecord, type DataField, type MarcRecord } from '@signatura/records';

const WORDS: readonly string[] =
  `zemlja reka grad ljubav vreme pesme priče istorija čovek život knjiga put
  noć svetlost kuća ćutanje džep jezik njiva škola more planina nauka đak zima vetar`.split(/\s+/);
const CLASSES: readonly string[] =
  `821.163.41-31 821.111(73)-32 94(497.11)"19" 37.01 159.9 004.43 51(075.3)
  616-089 7.03 821.161.1-93-34 908(497.2) 33 811.163.2'36 2-1 53+54 323.1:316`.split(/\s+/);
/** Names and first words are made of these, so that they repeat as seldom as in a real catalogue. */
const SYLLABLES: readonly string[] =
  `ba be bo va vi vo ga go da de di do ža že za zo ja jo ka ko ku la le li lju ma me mi
  mo na ne ni nje pa pe po ra re ri ro sa se si sta ta te ti to ha ca če ša šu đo`.split(/\s+/);
const LOCATIONS: readonly string[] = ['Č', 'CO', 'D', 'ZB'];
const MARKS: readonly string[] = ['dl', 'po', 'pr'];
const SUPPLIERS: readonly string[] = ['Knjižara', 'Prosveta', 'Narodna knjiga', 'Stubovi', 'Rad'];
const DUPLICATES: readonly string[] = ['', '\\da', '\\db', '\\dc'];

function field(tag: string, indicators: string, ...subfields: string[]): DataField {
  return {
    tag,
    indicator1: indicators.charAt(0),
    indicator2: indicators.charAt(1),
    subfields: subfields.map((text) => ({ code: text.charAt(0), value: text.slice(1) })),
  };
}

/**
 * The same catalogue every time: a dozen fields a record, and 1 to 4 copies under all indicators.
 * Each copy has its own date, invoice, supplier and price.
 */
export function* catalogue(records: number): Generator<MarcRecord> {
  let state = 996;
  const below = (limit: number): number => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (items: readonly string[]): string => items[below(items.length)] ?? '';
  const drawn = (items: readonly string[], count: number, joint: string): string =>
    Array.from({ length: count }, () => pick(items))
      .join(joint)
      .replace(/^./, (letter) => letter.toUpperCase());
  const words = (count: number): string => drawn(WORDS, count, ' ');
  const word = (syllables: number): string => drawn(SYLLABLES, syllables, '');
  let copies = 0;
  for (let position = 1; position <= records; position++) {
    const [title, surname, name, udc] = [
      `${word(3)} ${words(1 + below(4)).toLowerCase()}`,
      `${word(3)}vić`,
      word(2),
      pick(CLASSES),
    ];
    const year = 1960 + below(65);
    const indicator = 1 + below(8);
    // Multiplying by a prime spreads the numbers, so that the file is not in shelf order.
    const shelf =
      indicator % 2 === 1
        ? `f${1 + below(4)}\\n${((position * 7_919) % 10_000_019) + 1}`
        : `u${udc}\\a${surname.toUpperCase()} ${name.charAt(0)}.\\5${title.split(' ')[0]}`;
    const callNumber = `l${pick(LOCATIONS)}\\i${pick(MARKS)}\\${shelf}`;
    const holdings = DUPLICATES.slice(0, 1 + below(4)).map((duplicate) => {
      const number = String(++copies).padStart(9, '0');
      const bought = year + below(2025 - year);
      const day = bought * 10_000 + (1 + below(12)) * 100 + 1 + below(20);
      const invoice = `1m${1 + below(2000)}/${bought}\\q${day}`;
      const price = `3EUR ${3 + below(40)},${10 + below(90)}`;
      return field(
        '996',
        ` ${indicator}`,
        `d${callNumber}${duplicate}`,
        `f${number}`,
        `o${day + below(9)}`,
        'va',
        invoice,
        `2${pick(SUPPLIERS)}`,
        price,
      );
    });
    const fields = [
      field('000', '  ', `x${position}`),
      field('001', '  ', 'an', 'ba', 'cm', 'd0'),
      field('010', '  ', `a86-${1000 + below(9000)}-${100 + below(900)}-${below(10)}`),
      field('100', '  ', 'bd', `c${year}`, 'hsrp', 'ib1', `l${pick(['ba', 'cb'])}`),
      field('101', '0 ', 'asrp'),
      field('200', '1 ', `a${title}`, `e${words(3)}`, `f${name} ${surname}`),
      field('210', '  ', 'aBeograd', `c${words(1)}`, `d${year}`),
      field('215', '  ', `a${50 + below(500)} str.`, 'd21 cm'),
      field('300', '  ', `a${words(10)}`),
      field('675', '  ', `a${udc}`),
      field('700', ' 1', `a${surname}`, `b${name}`, '4070'),
      ...holdings,
      field('998', ' 1', 'b70000', `c${holdings.length}`),
    ];
    yield createRecord(fields, { position });
  }
}
