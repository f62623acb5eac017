import type { LibraryFunction } from '@signatura/holdings';

export type Cause = 'keyboard' | 'publisher' | 'rounded' | 'check' | 'longer' | 'other';
export type EventColumn = 'number' | 'event' | 'date' | 'values' | 'record' | 'copy' | 'to';

interface ReadinessMessages {
  readonly names: Readonly<Record<LibraryFunction, string>>;
  readonly ready: Readonly<Record<'copies' | 'records', (ready: string, total: string) => string>>;
}

export interface ScanMessages {
  readonly lists: Readonly<Record<'scans' | 'loans' | 'list' | 'events', string>>;
  readonly asTyped: string;
  readonly noCheck: string;
  readonly keyboard: (name: string) => string;
  readonly codabar: string;
  readonly prefix: (prefix: string) => string;
  readonly check: (name: string) => string;
  readonly twoReadings: (list: string, scan: string, one: string, other: string) => string;
  readonly copy: (number: string, how: string) => string;
  readonly firstTaken: string;
  readonly remedy: (one: string, other: string) => string;
  readonly inProfile: string;
  readonly assumed: (list: string, scan: string, copy: string) => string;
  readonly fewMatches: (list: string, unknown: number, all: number, example: string) => string;
  readonly causes: Readonly<Record<Cause, string>>;
  readonly failsCheck: string;
  readonly more: (count: number) => string;
}

export interface StocktakeMessages {
  readonly kinds: Readonly<
    Record<
      | 'missing'
      | 'unknown'
      | 'ambiguous'
      | 'written-off'
      | 'wrong-location'
      | 'scanned-twice'
      | 'out-of-order',
      string
    >
  >;
  readonly missing: (state: string) => string;
  readonly missingIssue: (loanNumber: string) => string;
  readonly unnumbered: string;
  readonly unknown: string;
  readonly unknownLoan: (line: number) => string;
  readonly ambiguous: (candidates: string) => string;
  readonly writtenOff: string;
  readonly belongsIn: (location: string) => string;
  readonly outsideRange: string;
  readonly twice: (line: number) => string;
  readonly move: (after: string, before: string) => string;
  readonly lists: Readonly<Record<'scanned' | 'loans', string>>;
  readonly unread: (line: number, list: string, read: string, others: string) => string;
  readonly returned: (copy: string, line: number) => string;
  readonly record: string;
  readonly noScans: string;
  readonly summary: (found: string, expected: string) => string;
}

export interface EventMessages {
  /**
   * The headings of an event file, which are read in every language at once. A loose one gives way
   * to an exact one, since a librarian may mean something else by it.
   */
  readonly headings: Readonly<Record<EventColumn, readonly [exact: string[], loose: string[]]>>;
  /** A loose heading for the numbers, which says that they were scanned. */
  readonly barcodeHeading: string;
  readonly line: (line: number, text: string) => string;
  readonly notJson: string;
  readonly unknownEvent: (typed: string, known: string) => string;
  readonly unknownValue: (name: string) => string;
  readonly misspelt: (name: string, key: string, path: string) => string;
  readonly twoHeadings: (one: string, other: string) => string;
  readonly outranked: (name: string, winner: string) => string;
  readonly ownLocation: (name: string) => string;
  readonly notRedirect: string;
  readonly twoTargets: (one: string, other: string) => string;
  readonly gluedCode: (code: string) => string;
  readonly notesStay: (path: string) => string;
  readonly noChange: string;
  /** The names of the events `open-year` and `share-price`. */
  readonly openYear: string;
  readonly sharePrice: string;
  readonly sharesOnly: string;
  readonly nothingChosen: string;
  readonly noneMissing: string;
  readonly reportAsList: string;
  readonly missingUnnumbered: (book: string) => string;
  readonly looseIssue: (number: string) => string;
  readonly listedAmbiguous: (name: string, records: string) => string;
  readonly unread: (read: string, others: string) => string;
  readonly passedOver: (count: number, state: string, copies: string) => string;
  readonly newNumber: (number: string) => string;
  readonly ignored: (name: string) => string;
  readonly describes: (name: string, path: string) => string;
  readonly nothingToSet: (reason: string) => string;
  readonly noDate: string;
  readonly twoDates: (one: string, other: string) => string;
  readonly badValues: (typed: string) => string;
  readonly notText: (name: string) => string;
  readonly extraCells: (cells: string) => string;
  readonly backslash: (name: string) => string;
  readonly noCopy: string;
  readonly noTarget: string;
  readonly notFound: (name: string) => string;
  readonly ambiguous: (name: string, records: string) => string;
}

// biome-ignore format: one list
type IssuesWord =
  | 'held' | 'missing' | 'elsewhere' | 'claimed' | 'unpublished' | 'unread' | 'noneListed'
  | 'later' | 'more' | 'notHeld' | 'noYear' | 'bound';

export interface Messages {
  readonly summaries: {
    /** `made` is empty when no copy is left. */
    readonly stale: (subfield: string, stored: string, made: string) => string;
    readonly several: string;
    readonly beside: (others: string) => string;
    readonly noInstitution: string;
    readonly gone: string;
    readonly noMarks: (display: string) => string;
    readonly undated: (inventoryNumber: string) => string;
    readonly price: (price: string) => string;
  };
  readonly receiving: {
    readonly whichVolume: string;
    readonly severalPlaces: (display: string) => string;
    readonly firstLacksId: string;
    readonly oldYear: (year: string) => string;
  };
  readonly describe: {
    readonly unknownCode: string;
    /** For a language that is written in both scripts: the table that transliterates its labels. */
    readonly letterTable?: 'bg' | 'sr';
  };
  readonly selection: {
    readonly notOneDate: (name: string, typed: string) => string;
    readonly backwards: string;
    readonly emptyLocation: (location: string, known: string) => string;
  };
  readonly issues: Readonly<Record<IssuesWord, string>> &
    Readonly<Record<'copy' | 'onlyOneIssue', (value: string) => string>>;
  readonly readiness: ReadinessMessages;
  readonly scans: ScanMessages;
  readonly stocktake: StocktakeMessages;
  readonly events: EventMessages;
  readonly change: {
    readonly notAStep: string;
    readonly unknownKey: (key: string) => string;
    readonly noCopy: string;
    readonly stale: string;
    readonly noRecord: (index: string) => string;
    readonly notFields: string;
    readonly notACopy: (tag: string) => string;
    readonly copiesByEvent: string;
    readonly otherTag: (found: string, tag: string) => string;
    readonly wouldLose: (reason: string) => string;
  };
}

// biome-ignore format: a message a line
export const en: Messages = {
  summaries: {
    stale: (subfield, stored, made) => `${subfield} says "${stored}", but ${made ? `the copies give "${made}"` : 'all the copies are written off'}. Refresh 998 with "summarize", or correct the copies.`,
    several: 'It has several fields 998, and none was changed. Say which institution the copies belong to.',
    beside: (others) => `Its 998 belongs to another institution (${others}) and stays. A new 998 was added beside it.`,
    noInstitution: '998 $b is empty. Give the code with --institution, or as "institution" in the profile.',
    gone: 'All its copies are written off. If the title should leave the catalogue, delete its 998.',
    noMarks: (display) => `998 $d was not changed, because "${display}" cannot be written with the script marks of the profile.`,
    undated: (number) => `A volume${number && ` (${number})`} has no year in 997 $k, so the years in 998 $k may not be all. Give the volume its year.`,
    price: (price) => `998 $3 was empty, and got the price of the latest volume, ${price}. Correct it if that is the sum of a whole invoice.`,
  },
  receiving: {
    whichVolume: "The title's other copies are several volumes, and this copy does not say which it is. Give its volume or numbering.",
    severalPlaces: (display) => `The title stands in several places, and the copy was given "${display}". To put it elsewhere, give its location.`,
    firstLacksId: 'This is a further copy of the volume, and the first has no copy identifier. Give that one c=1.',
    oldYear: (year) => `The inventory number continues the series of ${year}, which is not the year of the accession. If the series starts anew each year, give the first number yourself.`,
  },
  describe: { unknownCode: 'Unknown code' },
  selection: {
    notOneDate: (name, typed) => `"${name}" is "${typed}", which is not one calendar date. Give it as YYYYMMDD.`,
    backwards: 'A range ends before it starts. Swap its two ends.',
    emptyLocation: (location, known) => `No copy stands in "${location}". The locations are: ${known || 'none'}.`,
  },
  issues: {
    held: 'Held',
    missing: 'Missing',
    elsewhere: 'In another copy',
    claimed: 'Claimed',
    unpublished: 'Never published',
    unread: 'Not fully understood',
    noneListed: 'no issues are listed',
    later: 'some after the last held one',
    more: 'More are expected',
    notHeld: 'not held',
    noYear: 'No year',
    bound: 'bound',
    onlyOneIssue: (number) => `"${number}" is one loose issue, and this event takes the whole volume. Send remove-issues, or name the volume by its inventory number.`,
    copy: (id) => `copy ${id}`,
  },
  readiness: {
    names: {
      'online-catalogue': 'online-catalogue',
      circulation: 'circulation',
      'serials-register': 'serials-register',
      'inventory-book': 'inventory-book',
    },
    ready: {
      copies: (ready, total) => `${ready} of ${total} copies ready`,
      records: (ready, total) => `${ready} of ${total} records ready`,
    },
  },
  scans: {
    lists: { scans: 'the scans', loans: 'the loans', list: 'the list', events: 'the events' },
    asTyped: 'as it stands',
    noCheck: 'with no check digit',
    keyboard: (name) => `typed under the keyboard layout ${name}`,
    codabar: "between Codabar's start and stop letters",
    prefix: (prefix) => `after the prefix ${prefix}`,
    check: (name) => `with a check digit (${name})`,
    twoReadings: (list, scan, one, other) => `The numbers of ${list} can be read in two ways: ${scan} is ${one}, or ${other}.`,
    copy: (number, how) => `the copy ${number}, ${how}`,
    firstTaken: 'The first was taken.',
    remedy: (one, other) => `Look at that book, and give ${one} or ${other}.`,
    inProfile: 'A profile keeps it as barcodeCheckDigit.',
    assumed: (list, scan, copy) => `In ${list}, ${scan} was read as ${copy}, and the numbers like it in the same way.`,
    fewMatches: (list, unknown, all, example) => `Most numbers of ${list} match no copy: ${unknown} of ${all}, such as ${example}.`,
    causes: {
      keyboard: 'The scanner may have typed under another keyboard layout. Switch to English (US), and scan again.',
      publisher: "These are publishers' barcodes (ISBN or ISSN). Scan the library's own labels.",
      rounded: 'A spreadsheet has rounded them. Import the column as text, from the original file.',
      check: 'Their check digits are not of the stated kind. Correct --check-digit, or barcodeCheckDigit in the profile.',
      longer: 'They may have a prefix or a check digit. State them with --prefix and --check-digit.',
      other: 'Check that the records are of the same library, and that the export is complete.',
    },
    failsCheck: 'Its check digit is wrong. Scan it again.',
    more: (count) => `and ${count} more`,
  },
  stocktake: {
    kinds: { missing: 'Missing', unknown: 'Unknown', ambiguous: 'Ambiguous', 'written-off': 'Written off, yet on the shelf', 'wrong-location': 'In the wrong location', 'scanned-twice': 'Scanned twice', 'out-of-order': 'Out of order' },
    missing: (state) => `Not scanned${state && `; its status is "${state}"`}.`,
    missingIssue: (number) => `The loose issue with loan number ${number} was not scanned. Only this issue is missing, not the volume.`,
    unnumbered: 'It has no inventory number, so look for it by its call number.',
    unknown: 'No copy has this number.',
    unknownLoan: (line) => `This number, on line ${line} of the loans, does not name exactly one copy.`,
    ambiguous: (candidates) => `It could be any of: ${candidates}. Look at the book.`,
    writtenOff: 'Take it off the shelf, or reinstate it.',
    belongsIn: (location) => (location ? `It belongs in ${location}.` : 'Its call number has no location.'),
    outsideRange: 'It belongs outside the scanned range.',
    twice: (line) => `First scanned on line ${line}.`,
    move: (after, before) => `Move it ${[after && `after ${after}`, before && `before ${before}`].filter(Boolean).join(' and ') || 'to its place'}.`,
    lists: { scanned: 'the scans', loans: 'the loans' },
    unread: (line, list, read, others) => `Line ${line} of ${list}: ${read} was read, and not ${others}, though copies have such numbers too. Put one number on a line, or head the right column "Barcode".`,
    returned: (copy, line) => `${copy} is listed as on loan, yet was scanned on line ${line}. Record its return.`,
    record: 'record',
    noScans: 'It holds no numbers, so every copy counts as missing.',
    summary: (found, expected) => `Found ${found} of ${expected} copies expected on the shelf.`,
  },
  change: {
    notAStep: 'a step is an object with a type, such as an event.',
    unknownKey: (key) => `no step has the key "${key}". Subfields go into "values", as in values: { r: "…" }.`,
    noCopy: 'no copy is named. Give its number as text, or its place.',
    stale: 'the collection has changed since this step was prepared. Prepare the change again.',
    noRecord: (index) => `the collection has no record with the index ${index}.`,
    notFields: 'the step brings something that is no field. A field has a tag of three characters, and either a value or two indicators and subfields.',
    notACopy: (tag) => `a copy is a field 996 or 997, and not ${tag}.`,
    copiesByEvent: 'a copy is changed by an event, and cannot be replaced or removed.',
    otherTag: (found, tag) => `a field ${found} stands among the fields ${tag}.`,
    wouldLose: (reason) => `A part of the file could not be read, and saving would lose it. ${reason} Pass acceptLoss to save the rest.`,
  },
  events: {
    headings: {
      number: [['inventory number', 'inventory no', 'inv no'], ['inventory', 'number']],
      event: [['event'], ['type']],
      date: [['date'], []],
      values: [['values'], ['value']],
      record: [['record'], []],
      copy: [['copy'], []],
      to: [['to'], ['location']],
    },
    barcodeHeading: 'barcode',
    line: (line, text) => `Line ${line}: ${text}`,
    notJson: 'this is not a JSON object. Give one event on each line.',
    unknownEvent: (typed, known) => `"${typed}" is not an event. Use one of: ${known}.`,
    unknownValue: (name) => `"${name}" names no subfield. Use a code such as o or 1\\m, or a name such as accessionDate.`,
    misspelt: (name, key, path) => `"${name}" names no subfield. Write ${key} or ${path}; if it is a column of your own, rename it.`,
    twoHeadings: (one, other) => `the headings "${one}" and "${other}" mean the same column. Rename or remove one of them.`,
    outranked: (name, winner) => `The column "${name}" is passed over, since there is "${winner}".`,
    ownLocation: (name) => `The column "${name}" is passed over, except where it says where a redirection goes.`,
    notRedirect: 'only a redirection takes a location in "to". To change the call number, set d\\l.',
    twoTargets: (one, other) => `the redirection goes both to "${one}" and to "${other}". Give one location.`,
    gluedCode: (code) => `"${code}" may be a subfield or text. Put a space after each code, as in $p 4; for a $ within a value, write r=….`,
    notesStay: (path) => `an event only adds notes, so an empty ${path} removes none. Give its text, or leave it out.`,
    noChange: 'this event changes nothing.',
    openYear: 'open the next year',
    sharePrice: 'share the price',
    sharesOnly: 'sharing a price takes no values. Give them in an edit.',
    nothingChosen: 'No copy matches the selection.',
    noneMissing: 'The stock-taking lists no missing copy.',
    reportAsList: 'This list is a stock-taking report for people, which names more than the missing copies. Run stocktake with --format tsv or json.',
    missingUnnumbered: (book) => `the missing copy ${book} has no inventory number. Name it by record and copy in a file of events.`,
    looseIssue: (number) => `${number} is one loose issue, so its volume is passed over.`,
    listedAmbiguous: (name, records) => `"${name}" could be several copies, in records ${records}. Take it off the list, and name it by record and copy in a file of events.`,
    unread: (read, others) => `${read} was read, and not ${others}, though copies have such numbers too. Put one number on a line.`,
    passedOver: (count, state, copies) => `The event is not possible in the state "${state}", so these copies are passed over (${count}): ${copies}.`,
    newNumber: (number) => `The column of inventory numbers finds a copy that has one. To give a copy its number, name it by record and copy, and put f=${number} among the values.`,
    ignored: (name) => `The column "${name}" names no subfield, and is passed over.`,
    describes: (name, path) => `The column "${name}" is taken to describe the book, and is passed over. To set the subfield, head it ${path}.`,
    nothingToSet: (reason) => `this edit sets nothing. ${reason}`,
    noDate: 'the event has no date. Give it in a column headed "date".',
    twoDates: (one, other) => `the event is dated both ${one} and ${other}. Give one date.`,
    badValues: (typed) => `the values "${typed}" cannot be read. Write them like r=Act 5; p=4.`,
    notText: (name) => `the value of "${name}" must be text, a list of texts, or null.`,
    extraCells: (cells) => `"${cells}" stands under no heading. Put a value that holds the separator in quotation marks.`,
    backslash: (name) => `the value of "${name}" holds a backslash, which would start another sub-element.`,
    noCopy: 'no copy is named. Give an inventory number, or a record and a copy.',
    noTarget: 'a redirection needs its location, such as to=Č.',
    notFound: (name) => `no copy is "${name}".`,
    ambiguous: (name, records) => `"${name}" could be several copies, in records ${records}. Name it by record and copy.`,
  },
};
