/** What a column of an inventory book can show, besides plain subfields. */
export type ColumnName =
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

/** What only an import takes from a column. */
export type ImportOnlyName =
  | 'udc'
  | 'language'
  | 'copies'
  | 'hundredths'
  | 'withdrawn'
  | 'lost'
  | 'notForLoan'
  | 'keep'
  | 'blank';

export interface Messages {
  /** The headings that our books print, and that an import knows again. */
  readonly headings: Readonly<Record<ColumnName, string>>;
  readonly choices: Readonly<Record<ImportOnlyName, string>>;
  readonly sheet: (name: string) => string;
  readonly row: (number: number) => string;
  readonly column: (heading: string) => string;
  readonly item: (record: string, tag: string, number: number) => string;
  readonly noHeader: string;
  readonly noRows: string;
  readonly noItems: (tag: string) => string;
  readonly notCopies: string;
  readonly hidden: string;
  readonly notChosen: string;
  readonly noHome: (headings: string, first: string) => string;
  readonly notACopy: (text: string) => string;
  readonly noBook: string;
  readonly tooManyCells: (text: string) => string;
  readonly openQuotation: (text: string) => string;
  readonly brokenCell: (text: string) => string;
  readonly becameDate: (text: string) => string;
  readonly numberAsDate: (text: string) => string;
  readonly markedRows: Readonly<Record<'hidden' | 'struck', (rows: string) => string>>;
  readonly rounded: (text: string) => string;
  readonly invalidDate: (text: string) => string;
  readonly ambiguousDate: (text: string) => string;
  readonly shortYear: (text: string, year: string) => string;
  readonly invalidPrice: (text: string) => string;
  readonly ambiguousPrice: (text: string) => string;
  readonly twoCurrencies: (text: string, currency: string) => string;
  readonly invalidCurrency: (text: string) => string;
  readonly priceRounded: (text: string, price: string) => string;
  readonly mergedPrice: string;
  readonly mergedNumber: string;
  readonly totalOrEach: (heading: string) => string;
  readonly invalidCount: (text: string, most: number) => string;
  readonly countOfNumbers: (text: string, count: number) => string;
  readonly severalNumbers: (text: string, count: number) => string;
  readonly oneNumber: (text: string) => string;
  readonly unclearWriteOff: (text: string) => string;
  readonly noCode: (meaning: string) => string;
  readonly unknownStatus: (text: string) => string;
  readonly invalidChoice: (text: string, choices: string) => string;
  readonly backslash: (text: string) => string;
  readonly keptAsNote: (text: string) => string;
  readonly secondValue: (text: string, first: string) => string;
  readonly writtenOffByNote: (text: string) => string;
  readonly zerosRestored: (text: string, number: string) => string;
  readonly numberFromBarcode: (barcode: string) => string;
  readonly keptWhole: (text: string) => string;
  readonly sayDigits: string;
  readonly mixedScript: (text: string) => string;
  readonly punctuation: (text: string, display: string) => string;
  readonly displayDiffers: (text: string, display: string) => string;
  readonly surnameUnknown: (text: string) => string;
  readonly editionDiffers: (text: string, kept: string) => string;
  readonly titleDiffers: (text: string, kept: string) => string;
  readonly numberTaken: (number: string, title: string) => string;
  readonly numberTwice: (number: string, place: string) => string;
  readonly rowTwice: (place: string) => string;
  readonly copyDiffers: (number: string, names: string) => string;
  readonly copyOnOrder: string;
  readonly sameInvoice: (number: string, names: string) => string;
  readonly sameCopy: (number: string) => string;
}

export const en: Messages = {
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
  choices: {
    udc: 'UDC class of the record',
    language: 'Language',
    copies: 'Number of copies',
    hundredths: 'Hundredths of the price',
    withdrawn: 'Written off (yes or no)',
    lost: 'Lost (yes or no)',
    notForLoan: 'Not for loan (yes or no)',
    keep: 'Keep as a note',
    blank: 'Leave out',
  },
  sheet: (name) => `sheet "${name}"`,
  row: (number) => `row ${number}`,
  column: (heading) => `column "${heading}"`,
  item: (record, tag, number) => `record ${record}, field ${tag} no. ${number}`,
  noHeader:
    'No row has headings that name a title or a number. Add a row of headings, or name the columns by their letters, as in --column A=inventoryNumber --column B=title.',
  noRows: 'The table has headings, but no copies under them.',
  noItems: (tag) => `No record has a field ${tag}.`,
  notCopies:
    'It does not look like a list of copies, and is left out. To take it, name it with --sheet.',
  hidden: 'It is hidden, and is left out. To take it, name it with --sheet.',
  notChosen: 'It was not chosen.',
  noHome: (headings, first) =>
    `These columns are not imported: ${headings}. Say what a column holds, as in --column "${first}=title", or keep it as a note with --column "${first}=keep".`,
  notACopy: (text) => `"${text}" is read as a caption or a total, and not as a copy.`,
  noBook: 'The row has no title, ISBN, number or call number, so it names no book.',
  tooManyCells: (text) =>
    `The row has more cells than there are headings, and ends in "${text}". Put a cell that holds the separator in quotation marks.`,
  openQuotation: (text) => `A quotation mark is never closed in: ${text}`,
  brokenCell: (text) =>
    `The cell holds ${text} in place of a value. Mend it in the spreadsheet, and save the file.`,
  becameDate: (text) =>
    `The spreadsheet has turned this cell into the date ${text}. Format the column as text, and type it again.`,
  numberAsDate: (text) =>
    `The cell shows ${text}, as a year or another number does in a cell that is formatted as a date. Type the whole date, or type the cell as text.`,
  markedRows: {
    hidden: (rows) =>
      `These rows are hidden, and are taken like the others: ${rows}. If their copies are gone, say so in a column for the write-off.`,
    struck: (rows) =>
      `These rows have text that is struck through, and are taken like the others: ${rows}. If their copies are gone, say so in a column for the write-off.`,
  },
  rounded: (text) =>
    `The spreadsheet has rounded this number to ${text}, and digits are lost. Format the column as text, and type it again.`,
  invalidDate: (text) => `"${text}" is no calendar date. Type it like 31.03.2024.`,
  ambiguousDate: (text) =>
    `In "${text}" the day or the month may come first. Say which with --date-order dmy or --date-order mdy.`,
  shortYear: (text, year) =>
    `Years have two digits here. Each is read as the latest that is not in the future: "${text}" is in ${year}.`,
  invalidPrice: (text) => `"${text}" is no price. Type it like 12,50 or EUR 12,50.`,
  ambiguousPrice: (text) => `"${text}" may be thousands or a fraction. Type it with two decimals.`,
  twoCurrencies: (text, currency) =>
    `The price "${text}" is not in the currency of its row, ${currency}.`,
  invalidCurrency: (text) => `"${text}" is no currency. Type a code such as EUR.`,
  priceRounded: (text, price) =>
    `Calculated prices are rounded to the cent: ${text} is taken as ${price}.`,
  mergedPrice:
    'The price is merged over several rows, and each of their copies gets all of it. If it is their total, give each row its own.',
  mergedNumber:
    'The inventory number is merged over several rows that differ. Give each copy one row.',
  totalOrEach: (heading) =>
    `The row is for several copies, and this may be the price of them all. If it is the price of one, say so with --column "${heading}=price".`,
  invalidCount: (text, most) => `"${text}" is no number of copies from 1 to ${most}.`,
  countOfNumbers: (text, count) =>
    `The row is for ${count} copies, but "${text}" is not that many numbers. List them, as in 101, 102, or give a range, as in 101-103.`,
  severalNumbers: (text, count) =>
    `"${text}" is taken as the numbers of ${count} copies, each with the row's price. If it is one number, give --set copies=1.`,
  oneNumber: (text) =>
    `Cells such as "${text}" are taken as one inventory number each. If they are several, add a column with the number of copies.`,
  unclearWriteOff: (text) =>
    `"${text}" does not say whether the copy is written off. Type its act, its date or "yes", or empty the cell.`,
  noCode: (meaning) =>
    `The profile has no code that means "${meaning}". Add one under "codes", with its "state" or its "use".`,
  unknownStatus: (text) =>
    `"${text}" is no status that we know. Give a code that label under "codes" in the profile, or type the code.`,
  invalidChoice: (text, choices) => `"${text}" is not one of: ${choices}.`,
  backslash: (text) =>
    `"${text}" has a backslash, which would start another sub-element. Type a slash.`,
  keptAsNote: (text) => `"${text}" does not fit its subfield, and is kept as a note.`,
  secondValue: (text, first) =>
    `The copy already has "${first}" there, so "${text}" is kept as a note.`,
  writtenOffByNote: (text) => `The copy is taken as written off, since its note says "${text}".`,
  zerosRestored: (text, number) =>
    `Shorter inventory numbers get the zeros that the others have: ${text} is taken as ${number}. To keep them as typed, give --number-digits 1.`,
  numberFromBarcode: (barcode) =>
    `The row has no inventory number. It gets its barcode, ${barcode}, since the two are the same in every other row.`,
  keptWhole: (text) =>
    `The call number "${text}" cannot be split with confidence, and is kept whole.`,
  sayDigits: 'Say what bare digits are with --digits.',
  mixedScript: (text) =>
    `The call number "${text}" mixes Latin and Cyrillic letters in a way that no indicator shows. Its indicator is left blank.`,
  punctuation: (text, display) =>
    `Call numbers such as "${text}" will show as "${display}". To keep your punctuation, set "separators" in the profile.`,
  displayDiffers: (text, display) =>
    `The columns of the sub-elements give "${display}", so "${text}" is not taken. Change those columns too.`,
  surnameUnknown: (text) =>
    `It is not clear which word of "${text}" is the surname, so a call number takes the whole name. Type the surname first, with a comma after it.`,
  editionDiffers: (text, kept) =>
    `The row joins a record that has "${kept}", so "${text}" is not taken.`,
  titleDiffers: (text, kept) =>
    `The row has the ISBN of "${kept}", and joins that record. Its own title, "${text}", is kept as the title of the item. Check the ISBN.`,
  numberTaken: (number, title) =>
    `The inventory number ${number} already belongs to "${title}". Correct one of the two.`,
  numberTwice: (number, place) =>
    `The inventory number ${number} is also in ${place}. Both copies are taken.`,
  rowTwice: (place) => `The row repeats ${place}, and is taken once.`,
  copyDiffers: (number, names) =>
    `Copy ${number} is already there and is left as it is, though the row differs in: ${names}.`,
  copyOnOrder:
    'The library has such a copy on order, and this row is added beside it. If this is the copy that was ordered, leave the row out and send that copy the event "accession".',
  sameInvoice: (number, names) =>
    `Copy ${number} came with the same invoice, but differs in: ${names}. The row is added as a new copy. Leave it out if it is that copy.`,
  sameCopy: (number) =>
    `The row has no number, and all that it says fits copy ${number}, so it is not added again. If this is another delivery, give its own invoice with --set or its own day with --date.`,
};
