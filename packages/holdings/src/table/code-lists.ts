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

/** What a reader may do with a copy. */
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

export type CodeRow = readonly [
  code: string,
  english: string,
  bulgarian: string,
  serbian: string,
  meaning?: CodeMeaning,
];

export type CodeListName = keyof typeof CODE_LISTS;

const UNKNOWN: CodeRow = ['0', 'unknown', 'неизвестно', 'непознато'];

/**
 * Not in the COMARC manual's page: these follow BISIS, a Serbian system with nearly the same
 * fields. Lists are named by the table's keys; an empty one takes any value until a profile fills it.
 */
// biome-ignore format: a code a line
export const CODE_LISTS = {
  status: [
    ['1', 'ordered', 'поръчан', 'наручено', { state: 'ordered' }],
    ['2', 'in processing', 'в обработка', 'у обради', { state: 'in-processing' }],
    ['3', 'at the bindery', 'за подвързване', 'у повезу', { state: 'at-bindery' }],
    ['4', 'in revision', 'в ревизия', 'у ревизији', { state: 'in-revision' }],
    ['5', 'not available', 'недостъпен', 'недоступно', { state: 'unavailable' }],
    ['6', 'not available', 'недостъпен', 'недоступно', { state: 'unavailable' }],
    ['7', 'not available', 'недостъпен', 'недоступно', { state: 'unavailable' }],
    ['8', 'not available', 'недостъпен', 'недоступно', { state: 'unavailable' }],
    ['9', 'written off', 'отчислен', 'отписано', { state: 'written-off' }],
    ['+', 'for exchange', 'за обмен', 'за размену', { state: 'for-exchange' }],
    ['-', 'desideratum', 'дезидерат', 'дезидерат', { state: 'desideratum' }],
  ],
  acquisitionMethod: [
    ['a', 'purchase', 'покупка', 'куповина', { purchase: true }],
    ['b', 'exchange', 'обмен', 'размена'],
    ['c', 'gift', 'дарение', 'поклон'],
    ['d', 'legal deposit', 'депозит', 'обавезни примерак'],
    ['e', 'old stock', 'стар фонд', 'затечени фонд'],
    ['f', 'own publication', 'собствено издание', 'сопствено издање'],
  ],
  acquisitionPurpose: [
    ['a', 'own collection', 'собствен фонд', 'сопствени фонд'],
    ['b', 'exchange', 'обмен', 'размена'],
    ['c', 'gift', 'дарение', 'поклон'],
    ['d', 'rebuilding the national collection', 'възстановяване на националния фонд', 'обнова националног фонда'],
  ],
  availability: [
    ['1', 'short loan', 'краткосрочно заемане', 'кратка позајмица', { use: 'loan' }],
    ['2', 'short loan', 'краткосрочно заемане', 'кратка позајмица', { use: 'loan' }],
    ['3', 'short loan', 'краткосрочно заемане', 'кратка позајмица', { use: 'loan' }],
    ['4', 'reading room', 'за читалня', 'за читаоницу', { use: 'reading-room' }],
    ['5', "with the author's permission", 'с разрешение на автора', 'уз дозволу аутора', { use: 'reading-room' }],
    ['6', 'content unavailable', 'недостъпно съдържание', 'садржај недоступан', { use: 'none' }],
    ['7', 'archival copy', 'архивен екземпляр', 'архивски примерак', { use: 'none' }],
  ],
  binding: [
    ['a', 'bibliophile', 'библиофилска', 'библиофилски'],
    ['b', 'paper', 'мека', 'броширано'],
    ['c', 'folder', 'папка', 'мапа'],
    ['d', 'Italian', 'италианска', 'италијански'],
    ['f', 'cloth', 'платнена', 'платно'],
    ['g', 'half cloth', 'полуплатнена', 'полуплатно'],
    ['h', 'half leather', 'полукожена', 'полукожа'],
    ['i', 'spiral', 'спирала', 'спирала'],
    ['k', 'imitation leather', 'изкуствена кожа', 'вештачка кожа'],
    ['l', 'other', 'друга', 'друго'],
  ],
  completeness: [
    UNKNOWN,
    ['1', '95-99%', '95-99%', '95-99%'],
    ['2', '50-94%', '50-94%', '50-94%'],
    ['3', 'under 50%', 'под 50%', 'испод 50%'],
    ['4', 'not applicable', 'неприложимо', 'није применљиво'],
    ['9', 'complete', 'пълен', 'комплетно'],
  ],
  unitType: [
    UNKNOWN,
    ['a', 'primary unit', 'основна единица', 'основна јединица'],
    ['d', 'indexes', 'показалци', 'регистри'],
    ['e', 'accompanying material', 'съпроводителен материал', 'пропратна грађа'],
    ['s', 'supplements', 'приложения', 'додаци'],
  ],
  receipt: [
    UNKNOWN,
    ['4', 'currently received', 'получава се', 'прима се'],
    ['5', 'not currently received', 'не се получава', 'не прима се'],
  ],
  retention: [
    UNKNOWN,
    ['6', 'limited retention', 'ограничено съхранение', 'ограничено чување'],
    ['7', 'not retained', 'не се съхранява', 'не чува се'],
    ['8', 'permanent', 'постоянно съхранение', 'трајно чување'],
  ],
  /** Indicator 1 of 997. */
  bound: [
    ['0', 'unbound', 'неподвързан', 'неповезано'],
    ['1', 'partly bound', 'частично подвързан', 'делимично повезано'],
    ['2', 'bound', 'подвързан', 'повезано'],
  ],
  restriction: [],
  physicalForm: [],
  supplier: [],
  processing: [],
  acquisitionIndicator: [],
} as const satisfies Record<string, readonly CodeRow[]>;
