import type { RemarkKind } from '../book/remark-kinds.ts';
import type { PaperWords } from '../papers/words.ts';

/** The values that a column can show, besides plain subfields. */
export type FieldName =
  | 'inventoryNumber'
  | 'accessionDate'
  | 'description'
  | 'author'
  | 'title'
  | 'subtitle'
  | 'volume'
  | 'place'
  | 'country'
  | 'publisher'
  | 'year'
  | 'serialVolume'
  | 'issues'
  | 'issueCount'
  | 'dimensions'
  | 'standardNumber'
  | 'binding'
  | 'bound'
  | 'acquisitionMethod'
  | 'status'
  | 'price'
  | 'amount'
  | 'currency'
  | 'callNumber'
  | 'location'
  | 'stockBookEntry'
  | 'writeOffAct'
  | 'countedAs'
  | 'record'
  | 'tag'
  | 'indicators'
  | 'otherSubfields'
  | 'note'
  | 'remarks'
  | 'blank';

type Word =
  | 'book'
  | 'monographs'
  | 'serials'
  | 'apart'
  | 'totals'
  | 'gaps'
  | 'duplicates'
  | 'problems'
  | 'nothing'
  | 'noCopies'
  | 'entered'
  | 'writtenOff'
  | 'held'
  | 'incomplete'
  | 'onOrder'
  | 'listed'
  | 'withoutPrice'
  | 'pricesLeftOut'
  | 'notSelected'
  | 'byYear'
  | 'byMethod'
  | 'byFunder'
  | 'byWriteOffYear'
  | 'total'
  | 'notStated'
  | 'noCurrency'
  | 'copies'
  | 'copiesShort'
  | 'oneCopy'
  | 'value'
  | 'first'
  | 'last'
  | 'numbers'
  | 'number'
  | 'record'
  | 'field'
  | 'copy'
  | 'records'
  | 'problem'
  | 'broughtForward'
  | 'onThisPage'
  | 'carriedForward'
  | 'ofThemWrittenOff'
  | 'preparedBy'
  | 'checkedBy'
  | 'date'
  | 'selection'
  | 'numberRange'
  | 'dateRange'
  | 'location'
  | 'method'
  | 'more';

/** Titles, and the labels of totals and tables. */
export type Words = Readonly<Record<Word, string>>;

type MovementWord =
  | 'title'
  | 'balance'
  | 'added'
  | 'apart'
  | 'byLocation'
  | 'byClass'
  | 'unplaced'
  | 'unknown'
  | 'numbers'
  | 'notes';

interface MovementWords extends Readonly<Record<MovementWord, string>> {
  readonly opening: (date: string) => string;
  readonly closing: (date: string) => string;
  /** A document or an entry. Its date may be empty. */
  readonly numbered: (number: string, date: string) => string;
  readonly lacks: Readonly<Record<'class' | 'kind' | 'content' | 'language', string>>;
  /** The main classes of the UDC, from 0. Class 4 is vacant. */
  readonly classes: readonly string[];
}

export interface Messages {
  readonly words: Words;
  readonly papers: PaperWords;
  /** The heading of each column. */
  readonly headings: Readonly<Record<FieldName, string>>;
  /** States that `Intl` would give the name of a successor. */
  readonly formerCountries: Readonly<Record<'YUG' | 'SCG' | 'SUN' | 'CSK' | 'DDR', string>>;
  /** For a book selected by dates. Either date may be empty. */
  readonly onlyEntered: (since: string, until: string) => string;
  readonly conversion: Readonly<
    Record<'original' | 'rate' | 'byCopy' | 'atOnce' | 'difference', string> &
      Record<'title' | 'valueIn' | 'inWords', (...values: string[]) => string>
  >;
  readonly movement: MovementWords;
  /** What the book says of a row. */
  readonly remarks: Readonly<Record<RemarkKind, (...values: string[]) => string>>;
}

export const en: Messages = {
  words: {
    book: 'Inventory book',
    monographs: 'Monographs',
    serials: 'Serials',
    apart: 'Listed apart',
    totals: 'Totals',
    gaps: 'Gaps in the numbering',
    duplicates: 'Numbers used more than once',
    problems: 'Problems',
    nothing: 'None.',
    noCopies: 'No copies.',
    entered: 'Entered',
    writtenOff: 'Written off',
    held: 'Held',
    incomplete: 'No number or date',
    onOrder: 'Not yet received',
    listed: 'All copies listed',
    withoutPrice: 'With no price',
    pricesLeftOut: 'With a price left out of the sums',
    notSelected: 'Outside the selection',
    byYear: 'By year of accession',
    byMethod: 'By acquisition method',
    byFunder: 'By funder',
    byWriteOffYear: 'By year of write-off',
    total: 'Total',
    notStated: 'not stated',
    noCurrency: 'no currency',
    copies: 'Copies',
    copiesShort: 'copies',
    oneCopy: 'copy',
    value: 'Value',
    first: 'From',
    last: 'To',
    numbers: 'Numbers',
    number: 'Inventory number',
    record: 'Record',
    field: 'field',
    copy: 'copy',
    records: 'Records',
    problem: 'Problem',
    broughtForward: 'Brought forward',
    onThisPage: 'On this page',
    carriedForward: 'Carried forward',
    ofThemWrittenOff: 'of which written off',
    preparedBy: 'Prepared by',
    checkedBy: 'Checked by',
    date: 'Date',
    selection: 'Selection',
    numberRange: 'numbers',
    dateRange: 'accessioned',
    location: 'location',
    method: 'acquisition method',
    more: 'Not shown here',
  },
  formerCountries: {
    YUG: 'Yugoslavia',
    SCG: 'Serbia and Montenegro',
    SUN: 'Soviet Union',
    CSK: 'Czechoslovakia',
    DDR: 'East Germany',
  },
  // biome-ignore format: a message a line
  papers: {
    act: 'Write-off act',
    actStatement: 'The commission proposes that the copies listed below be written off.',
    actList: 'List of the copies',
    toWriteOff: 'To be written off',
    unpriced: 'Of them with no price, which add nothing to the value',
    reason: 'Reason',
    ground: 'Ground',
    protocol: 'Protocol',
    protocolTitle: 'Protocol of stock-taking',
    scope: 'Scope',
    wholeStock: 'the whole stock',
    callNumbers: 'call numbers',
    outcome: 'Outcome',
    missingList: 'Missing copies',
    missingIssues: 'Missing issues, which are not valued',
    rowNumber: 'No.',
    volume: 'Volume',
    year: 'Year',
    udc: 'UDC',
    approvedBy: 'Approved by the director',
    needsProfile: 'If your library noted its acts by hand, say where in the profile, under inventory.writeOffAct.',
    asGiven: 'asked for',
    actTitle: (number, day) => `Write-off act no. ${number} of ${day}`,
    counts: {
      stock: 'Held by the library',
      checked: 'Checked',
      found: 'Found on the shelves',
      onLoan: 'On loan',
      atBindery: 'At the bindery',
      incomplete: 'Volumes of serials that lack some issues',
      unclear: 'Not settled: a scan fits several copies',
      missing: 'Missing',
    },
    usualMembers: ['Chair of the commission', 'Librarian', 'Accountant'],
    noSuchAct: (act, known) => `No written-off copy names the act ${act}.${known && ` The file has the acts ${known}.`}`,
    twoDates: (act, days) => `The number ${act} stands for acts of different days: ${days}. Correct the notes, or give one act a new number.`,
    twoReasons: (act, reasons) => `The act ${act} has more than one reason: ${reasons}. An act has only one, so correct the notes or split the act.`,
    leftOut: {
      'unreadable-act': (note) => `It is written off, but its act "${note}" cannot be read, so it is not in this list. Type the act like 3/16.12.2024.`,
      'act-noted-by-hand': (note) => `It is written off with a note of the act "${note}", but is not in this list, because the profile does not say where such notes stand. Set inventory.writeOffAct.`,
      'act-without-write-off': (note) => `It names the act "${note}", but was not written off by it, so it is not in this list.`,
    },
  },
  headings: {
    inventoryNumber: 'Inventory number',
    accessionDate: 'Accession date',
    description: 'Author and title, volume or part',
    author: 'Author',
    title: 'Title',
    subtitle: 'Subtitle',
    volume: 'Volume or part',
    place: 'Place',
    country: 'Country',
    publisher: 'Publisher',
    year: 'Year of publication',
    serialVolume: 'Volume of the serial',
    issues: 'Issues',
    issueCount: 'Number of issues',
    dimensions: 'Dimensions',
    standardNumber: 'ISBN or ISSN',
    binding: 'Binding',
    bound: 'Bound',
    acquisitionMethod: 'Acquisition method',
    status: 'Status',
    price: 'Price',
    amount: 'Amount counted',
    currency: 'Currency',
    callNumber: 'Call number',
    location: 'Location',
    stockBookEntry: 'Entry in the stock book',
    writeOffAct: 'Write-off act',
    countedAs: 'Counted as',
    record: 'Record',
    tag: 'Field',
    indicators: 'Indicators',
    otherSubfields: 'Other subfields',
    note: 'Note',
    remarks: 'Remarks',
    blank: '',
  },
  onlyEntered: (since, until) =>
    `This book covers only the copies entered${since && ` from ${since}`}${until && ` up to ${until}`}. "Written off" counts those of them that have left since, and no copy entered at another time. The movement book has all the write-offs of a period.`,
  conversion: {
    title: (code) => `Converted to ${code}`,
    valueIn: (code) => `Value in ${code}`,
    original: 'Original prices',
    rate: 'Rate',
    byCopy: 'Copy by copy',
    atOnce: 'As one sum',
    difference: 'Rounding difference',
    inWords: (from, to, atOnce, difference) =>
      `${from} gives ${to} copy by copy, and ${atOnce} as one sum. Rounding difference: ${difference}`,
  },
  movement: {
    title: 'Movement of the stock',
    balance: 'Balance',
    opening: (date) => `Held at the start, ${date}`,
    added: 'Added',
    closing: (date) => `Held at the end, ${date}`,
    apart: 'Outside the balance, for lack of a number or a date',
    byLocation: 'By location',
    byClass: 'By UDC class',
    unplaced: 'Counted, but not classed',
    unknown: 'Not known',
    numbers: 'Inventory numbers',
    notes: 'Notes',
    numbered: (number, date) => `No. ${number}${date && ` of ${date}`}`,
    lacks: { class: 'class', kind: 'kind', content: 'content', language: 'language' },
    classes: [
      'General works',
      'Philosophy, psychology',
      'Religion',
      'Social sciences',
      '',
      'Mathematics, natural sciences',
      'Applied sciences, medicine',
      'Arts, sport',
      'Language, literature',
      'Geography, history',
    ],
  },
  remarks: {
    'undated-write-off': () =>
      'Written off, but with no date that can be read in subfield t or in its act: left out of the balance.',
    'write-off-too-early': () =>
      'The write-off is dated before the copy was entered or reinstated: left out of the balance.',
    'unclear-reinstatement': () =>
      'An earlier write-off has no date, or its dates are out of order. It counts neither as written off nor as added again.',
    'no-rate': (from, to, copies) =>
      `${from ? `There is no rate from ${from} to ${to}` : 'The price names no currency'}, so the price is not converted, and stands apart in the sums.${copies ? ` Such copies: ${copies}.` : ''} Set inventory.${from ? 'rates' : 'currency'} in the profile to convert it.`,
    'written-off': (date) => `Written off${date && ` on ${date}`}.`,
    'on-order': () => 'Not yet received: listed apart.',
    'shared-price': (invoice, copies) => `The price is for ${copies} copies of invoice ${invoice}.`,
    'covered-by-invoice': (invoice, copy) =>
      `Included in the price of ${copy} (invoice ${invoice}).`,
    'missing-inventory-number': () => 'No inventory number: listed apart.',
    'duplicate-inventory-number': (times) => `This number is used ${times} times.`,
    'missing-accession-date': () => 'No accession date: listed apart.',
    'invalid-date': (text) => `The accession date "${text}" is no calendar date: listed apart.`,
    'ambiguous-date': (text) =>
      `The accession date "${text}" can be read in two ways: listed apart.`,
    'invalid-price': (text) => `The price "${text}" cannot be read, and is left out of the sums.`,
    'ambiguous-price': (text) =>
      `The price "${text}" may be thousands or a fraction, and is left out of the sums.`,
    'repeated-subfield': (code, text) =>
      `Subfield ${code} is repeated. The first counts, and "${text}" does not.`,
    'mistyped-subfield': (meant, code, text) =>
      `There is no subfield ${code}, so "${text}" does not count. It may be meant for ${meant}.`,
    'far-future-date': (_, date) =>
      `The date ${date} is far in the future. Check it for a typing error.`,
    'unknown-status': (code, copies) =>
      `The status "${code}" is not known, so the copy counts as held. Such copies: ${copies}. Correct it, or explain it under codes.status in the profile.`,
    'date-before-accession': () => 'The write-off is dated before the accession.',
    'currency-by-accession': (currency, other, date) =>
      `The price counts in ${currency}, by the accession date. A document dated "${date}" may mean ${other}: give the price its currency.`,
    'act-of-other-year': (year, actYear) =>
      `The write-off counts in ${year}, by its date, but its act is of ${actYear}.`,
    'missing-price': () => 'A purchase with no price.',
    'second-currency': (price) => `The price is also stated as ${price}; that does not count.`,
    'stated-twice': (price) => `The same value is also stated as ${price}.`,
    'prices-disagree': (other, counted) =>
      `The price is also stated as ${other}, which is not ${counted} at the fixed rate. Only ${counted} counts.`,
    'prices-added': (price) =>
      `The price ${price} names no currency, and is added to the other. If it is the same value again, give it its currency.`,
    'repeated-price': (price) => `The price ${price} is repeated, and counts once.`,
    'unknown-currency': (code) =>
      `${code} is no ISO 4217 currency code. It is not added to any other currency.`,
    'currency-by-invoice': (currency, other) =>
      `The price counts in ${currency}, by the invoice's date. The accession date would give ${other}.`,
    'old-currency': (old, _, copies) =>
      `The price counts in ${old}, the money of its day. Copies in old money: ${copies}. Set inventory.oldPrices in the profile to "original" or "revalued".`,
    'currency-too-new': (old, counted, copies) =>
      `The price counts in the profile's ${counted}, though the money of its day was ${old}. Such copies: ${copies}. Set inventory.oldPrices in the profile to "original" or "revalued".`,
    'unprintable-character': (_, codes) => `Characters that are not text show as spaces: ${codes}.`,
    'invoice-price-unclear': (invoice, copies) =>
      `No price, though ${copies} other copies of invoice ${invoice} have one each.`,
    'invoice-price-elsewhere': (invoice, copy) =>
      `Included in the price of ${copy} (invoice ${invoice}), which counts in another total or is not selected.`,
    'invoice-price-split': (invoice, copies, others) =>
      `The price is for ${copies} copies of invoice ${invoice}, and all of it counts here. Copies in another total or not selected: ${others}.`,
  },
};
