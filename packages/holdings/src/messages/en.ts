import type { WriteOffReason } from '../acts/reasons.ts';
import type { EventType } from '../lifecycle/event-types.ts';
import type { Breach, Rule } from '../rules/breach.ts';
import type { CodeLabels, CopyState } from '../table/code-lists.ts';
import { type ManualName, manualNames } from '../table/manual-names.ts';

/** `what` is the subfield in words, with its path: "accession date (996 $o)". */
export type RuleMessage = (
  what: string,
  breach: Required<Pick<Breach, 'value' | 'other' | 'severity'>>,
) => string;

type PlaceWord = 'record' | 'inventoryNumber' | 'occurrence' | 'field' | 'subfield' | 'indicator';

export interface Messages {
  readonly rules: Readonly<Record<Rule, RuleMessage>>;
  /** The words that say where a finding is. */
  readonly place: Readonly<Record<PlaceWord, string>>;
  /** A subfield's name as it stands inside a sentence. */
  readonly nameInSentence: (name: string) => string;
  readonly lending: Readonly<Record<'unexplainedCode' | 'noSuchIssue', (value: string) => string>>;
  /** These words are stored in users' records and read back, so they must never change. */
  readonly acts: {
    readonly opening: string;
    readonly numberSign: string;
    readonly reasons: Readonly<Record<WriteOffReason, string>>;
  };
  /** What events write into subfield r. Stored notes are read by these words, so never reword one. */
  readonly notes: {
    readonly reinstated: (writtenOff: string, reinstated: string) => string;
    readonly priceShared: (price: string, copies: number) => string;
  };
  readonly states: Readonly<Record<CopyState, string>>;
  readonly events: Readonly<Record<EventType, string>>;
  /** The names of subfields and sub-elements, by their English names in the table. */
  readonly subfields: Readonly<Record<ManualName, string>>;
  readonly codes: CodeLabels;
}

function needed(user: string): RuleMessage {
  return (what, { severity }) =>
    severity === 'error'
      ? `${what} is missing. Add it: ${user} needs it.`
      : `${what} is missing. Add it if it is known: ${user} can do without it.`;
}

export const en: Messages = {
  // biome-ignore format: a message a line
  rules: {
    'invalid-indicator': (what, { value, other }) => `${what} is ${value ? `"${value}"` : 'blank'}. Set it to one of ${other}: it decides the script and the shelving.`,
    'unknown-subfield': (what) => `${what} does not belong in this field, for this kind of record. Move its text or remove it.`,
    'unknown-element': (what, { value, other }) => `${what} has a part "${value}" that starts with no known code. ${other ? `Start it with one of: ${other}.` : 'Only 998 has sub-elements here: type plain text.'}`,
    'repeated-subfield': (what, { value }) => `${what} is repeated ("${value}"), and only the first counts. Keep one.`,
    'repeated-element': (what, { value }) => `${what} is repeated ("${value}"), and only the first counts. Keep one.`,
    'incomplete-subfield': (what) => `${what} is missing. Add it: its subfield is incomplete without it.`,
    'empty-value': (what) => `${what} is empty. Fill it in or remove it.`,
    'invalid-date': (what, { value }) => `${what} is "${value}", which is no calendar date. Type it as YYYYMMDD.`,
    'ambiguous-date': (what, { value }) => `${what} is "${value}", which is ambiguous: the day or the month may come first. Type it as YYYYMMDD.`,
    'date-before-accession': (what, { value, other }) => `${what} is ${value}, which is before the copy's accession on ${other}. Correct one of the dates.`,
    'future-date': (what, { value }) => `${what} is ${value}, which is in the future. Check it for a typing error.`,
    'invalid-price': (what, { value }) => `${what} is "${value}", which cannot be read as a price. Type it like EUR 12,50.`,
    'ambiguous-price': (what, { value }) => `${what} is "${value}", which is ambiguous: the separator may mark thousands or decimals. Type it with two decimals.`,
    'unknown-currency': (what, { value }) => `${what} names the currency "${value}", which is no ISO 4217 code. Type it like EUR 12,50.`,
    'prices-disagree': (what, { value, other }) => `${what} is stated as ${other} and as ${value}, which differ at the fixed rate. Correct one of them.`,
    'invalid-share': (what, { value }) => `${what} is "${value}", which is no percentage. Type a number up to 100.`,
    'shares-over-100': (what, { value }) => `${what} adds up to ${value}%. Correct the shares to 100% at most.`,
    'unknown-code': (what, { value }) => `${what} has the unknown code "${value}". Correct it, or give its meaning in the profile.`,
    'missing-backslash': (what, { value, other }) => `${what} is "${value}", in which "${other}" looks like a code. If it is one, put a backslash before it.`,
    'mixed-script': (what, { value }) => `${what} mixes Latin and Cyrillic letters in "${value}". Retype the word in one script.`,
    'not-at-shared-level': (what) => `${what} is local and does not go to the shared level. Remove it before sending.`,
    'missing-copy-id': (what) => `${what} is missing. Add it: the record has several copies of this volume.`,
    'required-for-online-catalogue': needed('the online catalogue'),
    'required-for-circulation': needed('circulation'),
    'required-for-serials-register': needed('the serials register'),
    'required-for-inventory-book': needed('the inventory book'),
    'required-by-table': (what) => `${what} is missing. Add it: the manual marks it mandatory.`,
    'duplicate-inventory-number': (what, { other }) => `${what} is also used in record ${other}. Give one of the copies a new number.`,
    'duplicate-loan-number': (what, { value, other }) => `${what} ${value} is also used in record ${other}. Give one of the copies a new number.`,
    'similar-number': (what, { value, other }) => `${what} is written almost like ${value} in record ${other}, so one may be taken for the other. Give one of the copies a new number.`,
    'ambiguous-number': (_, { value, other }) => `${value} is one copy's inventory number and another's loan number (see also record ${other}), so a scan could mean either. Give one a new loan number.`,
    'running-number-reused': (what, { value, other }) => `${what} ${value} also stands on record ${other}, in the same location, mark and format. Give one title a new number, unless both are volumes of one set.`,
    'duplicate-call-number': (what, { value }) => `another copy has the same call number (running number ${value}). Give this one its own ${what}.`,
    'duplicate-sequence': (what, { value, other }) => `${what} "${value}" files out of the order ${other}. Set duplicateSequence in the profile to the library's marks, in their order.`,
    'volume-order': (what, { value, other }) => `${what} "${value}" files out of the order ${other}. Set filingAlphabet in the profile to the alphabet of these letters, or number the volumes. A Latin I, V or X alone files as a Roman numeral, and L or C as a letter.`,
    'invalid-event': (_, { value }) => `the event was not taken. ${value}`,
    'date-out-of-order': (what, { value, other }) => `${what} would be ${value}, but the copy was last written off or reinstated on ${other}. Give the event that date or a later one.`,
    'dated-into-earlier-year': (what, { value, other }) => `${what} becomes ${value}, in an earlier year than the ${other} that it replaces. That changes the accounts of the earlier year, so check the date.`,
    'accession-after-write-off': (what, { value, other }) => `${what} would be ${value}, after the copy's write-off on ${other}, and the copy would leave the accounts of the years before. Keep the first date: a reinstatement has its own.`,
    'reinstated-at-other-price': (what) => `${what} changes, and with it the accounts of the years before the write-off. To bring the book in at a new price, add it as a new copy.`,
    'currency-changes': (_, { value, other }) => `the price counted as ${value}, and by the copy's new dates it counts in ${other}, in past years and acts too. If that is wrong, correct the date, or give the price as "${value}".`,
    'moved-while-redirected': (_, { value, other }) => `the copy belonged to location ${value}, and was only redirected to ${other}. It gets a new location, and stays redirected. If it should go back to ${value}, end its redirection before the move.`,
    'loss-not-shown': (what, { value }) => `${what} now starts later, and cannot show that ${value} is missing. If it was lost, say so in a note, and mark the volume as incomplete.`,
    'price-for-ordered-copy': (_, { value }) => `invoice ${value} also has a copy that is still on order, which gets no part of this price. To give it its share, accession it first, and then send the event "share-price".`,
    'shared-across-years': (_, { value }) => `the copies of this invoice were entered in different years (${value}), so sharing its price changes the accounts of each.`,
    'carries-invoice-price': (_, { value, other }) => `the copy carries the whole price of invoice ${value}, and ${other} stays with no price of its own. Send the event "share-price" first, which shares the price among the invoice's copies.`,
    'invoice-relied-on': (_, { value, other }) => `the copy carries the price of invoice ${value}, on which ${other} relies. Change the invoice's other copies too, or send the event "share-price" first.`,
    'price-on-other-copy': (_, { value, other }) => `the copy is written off with no value, because the price of invoice ${value} stands on ${other}. To write off its share, send that copy the event "share-price" first.`,
    'nothing-to-share': (what) => `there is no ${what} to share. The copy must be held, and have the only readable price of an invoice whose other held copies have none.`,
    'event-not-possible': (_, { value, other }) => `"${value}" is not possible for a copy in the state "${other}".`,
    'act-without-write-off': () => 'only a write-off takes an act and a reason.',
    'invalid-act-number': (_, { value }) => value ? `"${value}" is no number of an act. Give the number alone, such as 3: its year comes from the date.` : 'a reason goes with an act. Give the number of the act too.',
    'invalid-act-reason': (_, { value, other }) => `${value ? `"${value}" is no reason for a write-off` : 'an act needs a reason'}. Use one of: ${other}.`,
    'act-number-used': (_, { value, other }) => `act ${value} of this year already exists, dated ${other}. Give the new act a number of its own.`,
    'act-has-other-reason': (_, { value, other }) => `act ${value} has the reason "${other}", and an act has only one. Put this copy in another act.`,
    'not-a-serial': () => 'only a volume of a serial (997) has issues.',
    'unclear-issues': (_, { value }) => `${value ? `"${value}" does not name issues` : 'the event names no issue'}. Write them like 5, 1-3, 7/8 or [index].`,
    'issue-held': (_, { value }) => `the volume already has ${value}. A second copy of an issue needs a 997 of its own.`,
    'issue-not-held': (_, { value }) => `the volume does not have ${value}.`,
    'part-of-issue': (_, { value }) => `the volume has ${value} as one issue. Name all of it.`,
    'volume-bound': () => 'the volume is already bound. A loose issue needs a 997 of its own.',
    'numbering-not-understood': (what, { value }) => `${what} "${value}" cannot be changed safely, because not all of it is understood. Edit it by hand.`,
    'loan-number-count': (_, { value, other }) => `give one loan number for each piece. Pieces: ${other}. Loan numbers: ${value}.`,
    'loan-number-taken': (what, { value }) => `${what} "${value}" would stand for two pieces of this volume.`,
    'no-year': (what) => `the next year cannot be opened, because ${what} names no year.`,
    'year-exists': (_, { value }) => `this copy of the title already has ${value}. Open the next year from the last one.`,
    'not-redirected': (what) => `the copy has no ${what} to end.`,
    'status-by-event': (what, { value }) => `${what} "${value}" stands for another state. Send the event that leads there instead.`,
    'unknown-property': (what, { value }) => `the edit sets "${value}", which ${what} does not have. Check its spelling, and whether it belongs to this field.`,
    'wrong-type': (_, { value, other }) => `the edit gives "${value}" a value of the wrong type. Give it one of the type ${other}.`,
    'no-status-code': (what, { value }) => `${what} has no code for the state "${value}". Give it one in the profile.`,
  },
  place: {
    record: 'record',
    inventoryNumber: 'inventory number',
    occurrence: 'occurrence',
    field: 'field',
    subfield: 'subfield',
    indicator: 'indicator',
  },
  nameInSentence: (name) => name.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase()),
  lending: {
    noSuchIssue: (issue) => `The volume does not have issue ${issue}.`,
    unexplainedCode: (code) => `${code} (a code that the profile does not explain)`,
  },
  acts: {
    opening: 'Write-off act',
    numberSign: 'no.',
    reasons: {
      outdated: 'outdated',
      surplus: 'surplus copies',
      'out-of-profile': 'outside the profile of the library',
      worn: 'worn out',
      'not-returned': 'damaged or not returned by readers',
      missing: 'missing at stock-taking',
      unusable: 'unusable',
      disaster: 'disaster or theft',
    },
  },
  notes: {
    reinstated: (out, back) => `Written off ${out}, reinstated ${back}`,
    priceShared: (price, copies) => `The invoice's price ${price} is shared among ${copies} copies`,
  },
  states: {
    desideratum: 'desideratum',
    ordered: 'ordered',
    'in-processing': 'in processing',
    available: 'available',
    'at-bindery': 'at the bindery',
    'in-revision': 'in revision',
    unavailable: 'unavailable',
    'for-exchange': 'for exchange',
    'written-off': 'written off',
  },
  events: {
    order: 'order',
    'cancel-order': 'cancel the order',
    accession: 'accession',
    release: 'release for loan',
    'send-to-bindery': 'send to the bindery',
    'start-revision': 'start a revision',
    'mark-unavailable': 'mark unavailable',
    'offer-for-exchange': 'offer for exchange',
    'write-off': 'write off',
    reinstate: 'reinstate',
    redirect: 'redirect',
    'receive-issues': 'receive issues',
    'remove-issues': 'remove issues',
    'claim-issues': 'claim issues',
    bind: 'bind',
    'end-redirection': 'end the redirection',
    edit: 'edit',
  },
  subfields: /* @__PURE__ */ manualNames('english'),
  codes: {
    status: {
      '1': 'ordered',
      '2': 'in processing',
      '3': 'at the bindery',
      '4': 'in revision',
      '5': 'not available',
      '6': 'not available',
      '7': 'not available',
      '8': 'not available',
      '9': 'written off',
      '+': 'for exchange',
      '-': 'desideratum',
    },
    acquisitionMethod: {
      a: 'purchase',
      b: 'exchange',
      c: 'gift',
      d: 'legal deposit',
      e: 'old stock',
      f: 'own publication',
    },
    acquisitionPurpose: {
      a: 'own collection',
      b: 'exchange',
      c: 'gift',
      d: 'rebuilding the national collection',
    },
    availability: {
      '1': 'short loan',
      '2': 'short loan',
      '3': 'short loan',
      '4': 'reading room',
      '5': "with the author's permission",
      '6': 'content unavailable',
      '7': 'archival copy',
    },
    binding: {
      a: 'bibliophile',
      b: 'paper',
      c: 'folder',
      d: 'Italian',
      f: 'cloth',
      g: 'half cloth',
      h: 'half leather',
      i: 'spiral',
      k: 'imitation leather',
      l: 'other',
    },
    completeness: {
      '0': 'unknown',
      '1': '95-99%',
      '2': '50-94%',
      '3': 'under 50%',
      '4': 'not applicable',
      '9': 'complete',
    },
    unitType: {
      '0': 'unknown',
      a: 'primary unit',
      d: 'indexes',
      e: 'accompanying material',
      s: 'supplements',
    },
    receipt: {
      '0': 'unknown',
      '4': 'currently received',
      '5': 'not currently received',
    },
    retention: {
      '0': 'unknown',
      '6': 'limited retention',
      '7': 'not retained',
      '8': 'permanent',
    },
    bound: {
      '0': 'unbound',
      '1': 'partly bound',
      '2': 'bound',
    },
  },
};
