type Label =
  | 'act'
  | 'actStatement'
  | 'actList'
  | 'toWriteOff'
  | 'unpriced'
  | 'reason'
  | 'ground'
  | 'protocol'
  | 'protocolTitle'
  | 'scope'
  | 'wholeStock'
  | 'callNumbers'
  | 'outcome'
  | 'missingList'
  | 'missingIssues'
  | 'rowNumber'
  | 'volume'
  | 'year'
  | 'udc'
  | 'approvedBy'
  | 'needsProfile'
  | 'asGiven';

type Count =
  'stock' | 'checked' | 'found' | 'onLoan' | 'atBindery' | 'incomplete' | 'unclear' | 'missing';
type Sentence = (first: string, second: string) => string;

/** The words of the write-off act and the stock-taking protocol. */
export interface PaperWords extends Readonly<Record<Label, string>> {
  readonly actTitle: Sentence;
  readonly counts: Readonly<Record<Count, string>>;
  /** The lines to sign on, where the profile names nobody. */
  readonly usualMembers: readonly string[];
  readonly noSuchAct: Sentence;
  readonly twoDates: Sentence;
  readonly twoReasons: Sentence;
  readonly leftOut: Readonly<
    Record<
      'unreadable-act' | 'act-without-write-off' | 'act-noted-by-hand',
      (note: string) => string
    >
  >;
}
