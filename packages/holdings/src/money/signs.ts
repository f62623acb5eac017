import { hasNamesakes } from './currencies.ts';

type Words = Readonly<Record<string, string>>;

/** Signs and names, under the code that they have today. */
// biome-ignore format: a currency a line
const SIGNS: Words = {
  BGN: 'лв лев лева lv lev leva',
  EUR: '€ евро евра еур euro eura evro evra evrov',
  RSD: 'дин динар динара динари din dinar dinara dinari dinarjev',
  MKD: 'ден денар денари денара den denar denari denara',
  BAM: 'км km',
  HRK: 'kn kuna kune кн куна',
  SIT: 'tolar tolarja tolarji tolarjev tolara',
  DEM: 'dm дм',
  USD: '$ us$',
  GBP: '£',
};

/** Codes in small letters or in Cyrillic. Like any code, they mean one unit on every day. */
const SPELT_CODES: Words = { RSD: 'рсд', MKD: 'мкд', BGL: '', YUM: '', CSD: '', CHF: '' };

/** Hundredths, under the sign of their unit. Cents alone do not say which that is. */
// biome-ignore format: a unit a line
const HUNDREDTHS: Words = {
  'лв.': 'ст стот стотинка стотинки st stotinki',
  'din.': 'пара паре para pare',
  'ден.': 'дени deni',
  kn: 'lp lipa lipe',
  '€': 'ц цент цента центи евроцент евроцента c ct cent cents centi centa centov',
};

function byWord(table: Words): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(table).flatMap(([key, words]) => words.split(' ').map((word) => [word, key])),
  );
}

const BY_SIGN = byWord(SIGNS);
const BY_HUNDREDTH = byWord(HUNDREDTHS);
const BY_CODE: ReadonlyMap<string, string> = new Map([
  ...byWord(SPELT_CODES),
  ...Object.keys({ ...SIGNS, ...SPELT_CODES }).map((code) => [code.toLowerCase(), code] as const),
]);
const THREE_CAPITALS = /^[A-Z]{3}$/;

export interface Unit {
  readonly currency: string;
  readonly sign?: string;
}

/** Takes a word as typed, with its full stop if it has one. */
export function readUnit(typed: string): Unit | undefined {
  const word = typed.endsWith('.') ? typed.slice(0, -1) : typed;
  const named = BY_SIGN.get(word.toLowerCase());
  if (named) return hasNamesakes(named) ? { currency: named, sign: typed } : { currency: named };
  const currency = THREE_CAPITALS.test(word) ? word : BY_CODE.get(word.toLowerCase());
  return word && currency ? { currency } : undefined;
}

/** The unit of which this word is a hundredth. */
export function unitOfHundredth(word: string): Unit | undefined {
  return readUnit(BY_HUNDREDTH.get(word.toLowerCase()) ?? '');
}
