import { createCodeBook } from '@signatura/holdings/internal';
import { Renderer } from '@signatura/shelfmark/internal';
import { MESSAGES } from '../messages/index.ts';
import type { BookLanguage, InventoryColumn, InventoryOptions } from '../options.ts';
import { amountIn, convertedColumn } from '../output/sums.ts';
import type { BookColumn, Context, Reader } from './column.ts';
import { fieldColumn, type InventoryField } from './fields.ts';
import { copyColumn, everyPath, recordColumn } from './subfield-columns.ts';

type Plan = InventoryColumn & Pick<BookColumn, 'only' | 'detail'>;
type Named = Plan & { readonly value: InventoryField };

export interface BookLayout {
  readonly context: Context;
  readonly columns: readonly BookColumn[];
  /** Whether it is the form of a regulation. */
  readonly isNational: boolean;
  /** Whether the profile has set the widths. */
  readonly fixedWidths: boolean;
}

/** Bulgaria: Ordinance No. 3 of 18 November 2014, annex 4. */
const BG: readonly Named[] = [
  { value: 'accessionDate' },
  { value: 'inventoryNumber' },
  { value: 'blank', heading: 'Отметки за проверките' },
  { value: 'description' },
  { value: 'year' },
  { value: 'price' },
  { value: 'stockBookEntry' },
  { value: 'callNumber' },
  { value: 'writeOffAct' },
  { value: 'note' },
];

/** Serbia: rulebook 7/95. Each of its two registers keeps its own order within this list. */
const RS: readonly Named[] = [
  { value: 'inventoryNumber' },
  { value: 'accessionDate' },
  { value: 'author', only: '996' },
  { value: 'title' },
  { value: 'subtitle', only: '997' },
  { value: 'volume', only: '996' },
  { value: 'place' },
  { value: 'country', only: '997' },
  { value: 'publisher', only: '996' },
  { value: 'serialVolume', only: '997' },
  { value: 'year', width: 8 },
  { value: 'issues', only: '997' },
  { value: 'issueCount', only: '997' },
  { value: 'binding', only: '996' },
  { value: 'dimensions' },
  { value: 'bound', only: '997' },
  { value: 'acquisitionMethod' },
  { value: 'price' },
  { value: 'callNumber', width: 32 },
  { value: 'note', width: 24 },
];

const FULL: readonly Named[] = [
  { value: 'inventoryNumber' },
  { value: 'accessionDate' },
  { value: 'author' },
  { value: 'title' },
  { value: 'volume', detail: true },
  { value: 'place', detail: true },
  { value: 'publisher' },
  { value: 'year' },
  { value: 'standardNumber', detail: true },
  { value: 'callNumber' },
  { value: 'amount' },
  { value: 'currency' },
  { value: 'countedAs' },
  { value: 'remarks' },
  { value: 'record', detail: true },
  { value: 'tag', detail: true },
  { value: 'indicators', detail: true },
];

/** The converted value stands after the last of these. */
const PRICES: readonly string[] = ['price', 'amount', 'currency'];

function full(): Plan[] {
  const rest = everyPath().filter((path) => path !== 'f' && path !== 'o');
  return [...FULL, ...[...rest, 'otherSubfields'].map((value) => ({ value, detail: true }))];
}

function planOf(name: string, options: InventoryOptions): [readonly Plan[], BookLanguage] {
  const { columns, locale = 'en', bookLanguage = locale } = options;
  if (name === 'bg') return [BG, 'bg'];
  if (name === 'rs') return [RS, 'sr'];
  if (name === 'full') return [full(), locale];
  if (name !== 'custom') throw new RangeError(`There is no layout "${name}". Use bg, rs or full.`);
  if (columns?.length) return [columns, bookLanguage];
  throw new RangeError(
    'The layout "custom" needs "columns": list them in the profile\'s "inventory".',
  );
}

function compileColumn(plan: Plan, context: Context): BookColumn {
  const { value, only, detail } = plan;
  const column = fieldColumn(value, context) ?? copyColumn(value, context) ?? recordColumn(value);
  if (!column) {
    throw new RangeError(
      `A column cannot show "${value}". Name a field such as "title", or a subfield such as "f", "d\\l" or "200a".`,
    );
  }
  const { heading = column.heading, width = column.width } = plan;
  return { ...column, heading, width, only, detail };
}

export function compileLayout(options: InventoryOptions): BookLayout {
  const name = options.layout ?? (options.columns ? 'custom' : 'full');
  const [plans, language] = planOf(name, options);
  const context: Context = {
    language,
    words: MESSAGES[language].words,
    codes: createCodeBook(options),
    renderer: new Renderer(
      options,
      language === 'en' ? undefined : language === 'bg' ? 'bg' : 'sr',
    ),
    settings: options,
    isFull: name === 'full',
    values: plans.map(({ value }) => value),
  };
  const columns = plans.map((plan) => compileColumn(plan, context));
  // No layout may hide why a price is not counted, or why a copy stands apart.
  if (!columns.some(({ remarks }) => remarks)) {
    columns.push(compileColumn({ value: 'remarks' }, context));
  }
  if (options.in) {
    const source: Reader = ({ entry }) => amountIn(entry, options.in);
    const price = plans.findLastIndex(({ value }) => PRICES.includes(value));
    const column = { ...convertedColumn(options.in, language), source };
    columns.splice(price < 0 ? columns.length : price + 1, 0, column);
  }
  const fixedWidths = name === 'custom' && plans.some(({ width }) => width !== undefined);
  return { context, columns, isNational: name === 'bg' || name === 'rs', fixedWidths };
}
