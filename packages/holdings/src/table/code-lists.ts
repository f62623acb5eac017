/**
 * Where a copy is in its lifecycle. Its status code decides.
 *
 * @example
 * const state: CopyState = stateOf(copy);
 */
export type CopyState =
  | 'desideratum'
  | 'ordered'
  | 'in-processing'
  | 'available'
  | 'at-bindery'
  | 'in-revision'
  | 'unavailable'
  | 'for-exchange'
  | 'written-off';

/**
 * What a reader may do with a copy.
 *
 * @example
 * const use: Use = decideLoan(copy).use;
 */
export type Use = 'loan' | 'reading-room' | 'none';

/** What a code means to the rules. Each property serves one list. */
export interface CodeMeaning {
  /** For `status`. */
  readonly state?: CopyState;
  /** For `availability` and `restriction`. */
  readonly use?: Use;
  /** For `acquisitionMethod`. */
  readonly purchase?: boolean;
}

export type CodeRow = readonly [code: string, meaning?: CodeMeaning];

export type CodeListName = keyof typeof CODE_LISTS;

type CodeOf<List extends CodeListName> = (typeof CODE_LISTS)[List][number][0];

/** What a language calls each built-in code. */
export type CodeLabels = {
  readonly [List in CodeListName as [CodeOf<List>] extends [never] ? never : List]: Readonly<
    Record<CodeOf<List>, string>
  >;
};

/**
 * Not in the COMARC manual's page: these follow BISIS, a Serbian system with nearly the same
 * fields. Lists are named by the table's keys; an empty one takes any value until a profile fills it.
 * What each code is called is in the language files.
 */
export const CODE_LISTS = {
  status: [
    ['1', { state: 'ordered' }],
    ['2', { state: 'in-processing' }],
    ['3', { state: 'at-bindery' }],
    ['4', { state: 'in-revision' }],
    ['5', { state: 'unavailable' }],
    ['6', { state: 'unavailable' }],
    ['7', { state: 'unavailable' }],
    ['8', { state: 'unavailable' }],
    ['9', { state: 'written-off' }],
    ['+', { state: 'for-exchange' }],
    ['-', { state: 'desideratum' }],
  ],
  acquisitionMethod: [['a', { purchase: true }], ['b'], ['c'], ['d'], ['e'], ['f']],
  acquisitionPurpose: [['a'], ['b'], ['c'], ['d']],
  availability: [
    ['1', { use: 'loan' }],
    ['2', { use: 'loan' }],
    ['3', { use: 'loan' }],
    ['4', { use: 'reading-room' }],
    ['5', { use: 'reading-room' }],
    ['6', { use: 'none' }],
    ['7', { use: 'none' }],
  ],
  binding: [['a'], ['b'], ['c'], ['d'], ['f'], ['g'], ['h'], ['i'], ['k'], ['l']],
  completeness: [['0'], ['1'], ['2'], ['3'], ['4'], ['9']],
  unitType: [['0'], ['a'], ['d'], ['e'], ['s']],
  receipt: [['0'], ['4'], ['5']],
  retention: [['0'], ['6'], ['7'], ['8']],
  /** Indicator 1 of 997. */
  bound: [['0'], ['1'], ['2']],
  restriction: [],
  physicalForm: [],
  supplier: [],
  processing: [],
  acquisitionIndicator: [],
} as const satisfies Record<string, readonly CodeRow[]>;
