// What people type in sheets: English, then Bulgarian, Serbian and Macedonian (model-translated).
// Words are compared without case, script, accents and punctuation, so one spelling covers Serbian
// in both scripts.
import type { CopyState } from '@signatura/holdings';
import { transliterate } from '@signatura/scripts';

type Lists<Key extends string = string> = Readonly<Partial<Record<Key, string>>>;

/** Headings that say what a column holds, by its value. Those of our own books are known too. */
// biome-ignore format: a value a line
export const HEADINGS: Lists = {
  inventoryNumber: 'inv no|inv number|inventory no|accession number|accession no|acc no|stock number|инв №|инв номер|инвентарен №|инв н|инв бр|инв број|инвентарни бр|инвентарски број|инвентарен број|број инвентара|бр инвентара',
  accessionDate: 'date of accession|date acquired|acquisition date|date received|dateaccessioned|дата на вписване|дата на постъпване|дата на постъпването|датум уписа|датум инвентарисања|датум набавке|датум пријема|датум на внесување|датум на внес|датум на запишување|датум на прием|датум на набавка|датум на упис|дата на записване|дата на инвентиране',
  description: 'author and title|author title|автор и заглавие|автор заглавие|автор заглавие том|аутор и наслов|аутор и наслов дела|автор и наслов',
  author: 'authors|автори|аутори|писац|име аутора|презиме и име аутора|име и презиме аутора|име на автора|име на автор|author name',
  title: 'book title|заглавие на книгата|наслов књиге|наслов дела|назив књиге|наслов на книгата|назив дела|име на книгата|наслов на делото',
  volume: 'volume|vol|part|том част|част|том део|део|дел|том дел',
  place: 'place of publication|място на издаване|местоиздаване|место издавања|место издања|место на издавање|място и година|място и година на издаване|место и година|место и година издања|место и година издавања|место и година на издавање',
  publisher: 'издателство|издавачка кућа|издавачка куќа',
  year: 'publication year|published|година на издаване|год на изд|година издавања|година издања|година на издавање|год изд|г изд|година на изд|год на издаване|година изд|год издања|pub year|year published',
  standardNumber: 'isbn|issn|isbn issn|isbn 13|isbn 10',
  dimensions: 'size|height|размер|висина|димензии',
  price: 'unit price|ед цена|единична цена|јединична цена|единечна цена|цијена|набавна цена|јед цена',
  hundredths: 'ст|стот|цена ст|стойност ст',
  callNumber: 'call no|shelf mark|shelfmark|itemcallnumber|сигн',
  'd\\a': 'author mark|cutter|авторски знак|авт знак|ауторска ознака|авторска ознака',
  udc: 'udc|class|удк|удк за претраживање|удк број|индекс по удк',
  location: 'отдел|местонахождение|одељење|одјељење|огранак|подлокација|оддел|одделение',
  acquisitionMethod: 'acquired by|начин на постъпване|начин набавке|врста набавке|начин на набавка|начин на набавување|начин на придобиване',
  2: 'supplier|vendor|supplier donor|доставчик дарител|добављач|добављач дародавац|добавувач',
  '1\\m': 'invoice|invoice no|фактура|фактура №|№ на фактура|номер на фактура|рачун|број рачуна|број фактуре|број на фактура|рачун бр|бр рачуна|фактура бр',
  '1\\q': 'дата на фактура|фактура дата|датум рачуна|рачун датум|датум фактуре|датум на фактура',
  9: 'barcode|баркод|штрихкод',
  stockBookEntry: 'кдбф|№ и дата в кдбф|№ в кдбф',
  writeOffAct: 'write off|written off|отчисляване|акт за отчисляване|№ и дата на акта за отчисляване|отпис|расход|расходување|акт №|№ на акт|№ на акта|отчислена с акт|отчислена с акт №|отчислен с акт №|акт за отпис|број акта о отпису|отчислена|отчислен|расходовано|отписано',
  withdrawn: 'withdrawn|date withdrawn|дата на отчисляване|дата на отчисляването|датум расхода|датум отписа|датум на отпис|датум на расходување',
  note: 'notes|забележки|бележка|бележки|напомене|забелешка',
  binding: 'повез|врста повеза|укоричување',
  record: 'record id|cobiss id|cobiss sr id|cobiss bg id|cobiss mk id|cobiss si id|cobiss cg id',
  language: 'language|език|језик|јазик',
  copies: 'quantity|qty|copies|количество|брой екземпляри|брой екз|количина|број примерака|ком|број на примероци|кол|бр екз|екз|екземпляри|бр примерака|примерака|примероци',
  blank: 'row|row no|№ по ред|пореден №|редни број|ред бр|р бр|реден број',
  keep: 'отметки за проверките',
};

/** Headings that may mean this, and that give way to a column with a clearer one. */
// biome-ignore format: a value a line
export const LOOSE_HEADINGS: Lists = {
  inventoryNumber: '№|number|номер|број|бр|инв',
  accessionDate: 'date|дата|датум',
  title: 'name|book|наименование|книга|назив|књига',
  place: 'city|град',
  year: 'year|година|год',
  price: 'amount|value|cost|стойност|сума|вредност|износ',
  callNumber: 'шифър',
  location: 'department|branch|фонд',
  2: 'donor|дарител|дародавац',
  note: 'comment|comments|remark|примедба|коментар',
  copies: 'брой',
};

// biome-ignore format: a code a line
export const METHODS: Lists = {
  a: 'bought|purchased|закупуване|закупена|купена|откуп|купљено|купување|купено',
  b: 'замена|размяна',
  c: 'donation|donated|дар|дарена|донација|подарок',
  d: 'обавезни|задължителен екземпляр|задолжителен примерок',
  e: 'заварен фонд|стари фонд|затечен фонд',
};

/** A hard cover has no code of its own: it may be cloth, leather or paper. */
export const BINDINGS: Lists = {
  b: 'paperback|soft|softcover|мека корица|меки корици|мек|меки|мек повез|меки повез|броширан|брош',
};

// biome-ignore format: a state a line
export const STATES: Lists<CopyState> = {
  available: 'available|held|in stock|on loan|наличен|налична|налични|в наличност|заета|заемана|слободно|доступно|на стању|позајмљено|задужено|достапно|достапна',
  'written-off': 'withdrawn|discarded|отчислена|отчислени|бракувана|отписан|отписана|расходовано|расходована|расходувана|отпишана|отпишано',
  unavailable: 'lost|missing|damaged|изгубен|изгубена|липсва|липсваща|повредена|изгубљено|изгубљена|оштећено|оштећена|оштетена',
};

/** The codes of 101a. */
// biome-ignore format: a language a line
export const LANGUAGES: Lists = {
  bul: 'bg|bulgarian|български|бълг|бугарски',
  srp: 'sr|serbian|сръбски|српски',
  mac: 'mk|macedonian|македонски',
  eng: 'en|english|английски|англ|енглески|англиски',
  rus: 'ru|russian|руски',
  ger: 'de|german|немски|немачки|германски',
  fre: 'fr|french|френски|француски',
};

export const OTHER_WORDS: Lists<'total' | 'free' | 'no' | 'yes' | 'nothing'> = {
  total:
    'total|subtotal|grand total|sum|общо|обща сума|обща стойност|всичко|сума|пренос|укупно|свега|збир|донос|вкупно|итого|всего',
  free: 'free|gift|безплатно|дар|дарение|без цена|бесплатно|поклон|без цене|подарок',
  no: '0|no|false|не',
  yes: '1|yes|true|x|да',
  nothing: 'n a|none|unknown|няма|нема|неизвестна|непознато|б н|без номер|без броја|без број',
};

/** Whether a cell is a tick or says yes. */
export function isTick(text: string): boolean {
  return /^[xх×✓✔√+*]$/i.test(text) || meaningIn(OTHER_WORDS, text) === 'yes';
}

/** Whether a cell says no, or that there is nothing. */
export function saysNo(text: string): boolean {
  return ['no', 'nothing'].includes(meaningIn(OTHER_WORDS, text) ?? '');
}

/**
 * Words in Latin letters with no case and no accents, between single spaces. Unlike a search, it
 * allows no other spelling, since it decides whether two rows are one book.
 */
export function foldText(text: string): string {
  const latin = transliterate(text, { to: 'latin' }).toLowerCase().normalize('NFD');
  return latin
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\p{N}+]+/gu, ' ')
    .trim();
}

/** A text with no case, script, accents, punctuation or spaces. `№` is `no`. */
export function bare(text: string): string {
  return foldText(text.replace(/[№#]/g, 'no')).replaceAll(' ', '');
}

const indexes = new Map<Lists, Map<string, string>>();

/** The key under which a list has this text. */
export function meaningIn<Key extends string>(lists: Lists<Key>, text: string): Key | undefined {
  let index = indexes.get(lists);
  if (!index) {
    const pairs = Object.entries<string | undefined>(lists).flatMap(([key, words = '']) =>
      words.split('|').map((word) => [bare(word), key] as const),
    );
    index = new Map(pairs);
    indexes.set(lists, index);
  }
  return index.get(bare(text)) as Key | undefined;
}
