import type { DataField, Locale, Severity } from '@signatura/records';
import { indicatorScripts } from '@signatura/scripts/internal';
import type { Copy, Holding } from '../field/holding.ts';
import type { MoneyOptions } from '../money/calendar.ts';
import {
  type CodeBook,
  type CodeOptions,
  createCodeBook,
  isPurchase,
  stateIn,
} from '../table/code-book.ts';
import { type Column, entryAt, layoutOf } from '../table/layout.ts';
import type { LetteringOptions } from '../values/duplicate-marks.ts';
import { type Breach, FUNCTIONS, type LibraryFunction, type Rule } from './breach.ts';
import { checkDates, today } from './dates.ts';
import {
  type Circumstances,
  checkObligations,
  compileObligations,
  DEFINITIONS,
  type Obligation,
  UNTIED,
} from './obligations.ts';
import { checkStructure, type Judged } from './structure.ts';

/**
 * Which rules a library applies, and how strictly. A profile will do.
 *
 * @example
 * const options: RuleOptions = { functions: ['circulation'], rules: { 'unknown-code': 'off' } };
 */
export interface RuleOptions extends CodeOptions, LetteringOptions {
  /** The functions that are on. An obligation binds only then. */
  readonly functions?: readonly LibraryFunction[];
  /** Asks for everything that the table marks M, where a warning is the default. */
  readonly strict?: boolean;
  /** By rule (`unknown-code`), or by rule and path (`required-for-circulation:9`). */
  readonly rules?: Readonly<Record<string, Severity | 'off'>>;
  /** The level at which 998 is checked. The default is `local`. */
  readonly level?: 'local' | 'shared';
  readonly locale?: Locale;
}

type Demand = LibraryFunction | 'table';

interface Demanded {
  readonly demand: Demand;
  readonly rule: Rule;
  readonly obligations: readonly Obligation[];
}

/** Obligations depend on the table alone, so every rulebook shares them. */
const compiled = new Map<Column, readonly Demanded[]>();

function demandsOn(column: Column): readonly Demanded[] {
  let demands = compiled.get(column);
  if (!demands) {
    demands = [...FUNCTIONS, 'table' as const].flatMap((demand) => {
      const definition = demand === 'table' ? UNTIED : DEFINITIONS[demand];
      if (!definition.tags.includes(column.slice(0, 3))) return [];
      return {
        demand,
        rule: RULE_OF[demand],
        obligations: compileObligations(layoutOf(column), definition),
      };
    });
    compiled.set(column, demands);
  }
  return demands;
}

export const RULE_OF: Readonly<Record<Demand, Rule>> = {
  'online-catalogue': 'required-for-online-catalogue',
  circulation: 'required-for-circulation',
  'serials-register': 'required-for-serials-register',
  'inventory-book': 'required-for-inventory-book',
  table: 'required-by-table',
};

export function appliesTo(name: LibraryFunction, tag: string): boolean {
  return DEFINITIONS[name].tags.includes(tag);
}

/** Whether this breach keeps a function from working: an error in a subfield that it reads. */
export function blocks(found: Breach, name: LibraryFunction, tag: string): boolean {
  if (found.severity !== 'error' || !appliesTo(name, tag)) return false;
  if (found.rule.startsWith('required-')) return found.rule === RULE_OF[name];
  const { notes, except } = DEFINITIONS[name];
  const subfield = found.path.charAt(0);
  return subfield in except || !!entryAt(tag, subfield)?.notes.some((note) => notes.includes(note));
}

/** The per-holding rules with one library's options. The machine and the batch check share it. */
export class Rulebook {
  readonly codes: CodeBook;
  readonly strict: boolean;
  readonly functions: readonly LibraryFunction[];
  readonly today: string = today();

  constructor(readonly options: RuleOptions & MoneyOptions = {}) {
    const unknown = options.functions?.find((name) => !FUNCTIONS.includes(name));
    if (unknown !== undefined) {
      throw new RangeError(`Unknown function "${unknown}". Use one of: ${FUNCTIONS.join(', ')}.`);
    }
    this.codes = createCodeBook(options);
    this.strict = options.strict ?? false;
    this.functions = FUNCTIONS.filter((name) => options.functions?.includes(name));
  }

  #column(tag: string, serial: boolean): Column {
    if (tag === '996' || tag === '997') return tag;
    if (this.options.level === 'shared')
      return serial ? '998 shared serial' : '998 shared monograph';
    return serial ? '998 local serial' : '998 local monograph';
  }

  #circumstances(holding: Holding): Circumstances {
    const copy = holding.tag === '998' ? undefined : holding;
    return {
      purchase: isPurchase(this.codes, holding),
      hasInvoice: copy?.invoices?.some(({ number }) => number !== undefined) ?? false,
      hasPrice: copy?.prices !== undefined,
      arrangement: indicatorScripts(holding.field.indicator2)?.arrangement,
      hasUdc: copy?.callNumber?.udc !== undefined,
    };
  }

  /** Gives breaches the severities of the profile, and drops those that it silences. */
  weigh(found: Breach[]): Breach[] {
    const { rules } = this.options;
    if (!rules) return found;
    return found.flatMap((item) => {
      const severity = rules[`${item.rule}:${item.path}`] ?? rules[item.rule] ?? item.severity;
      return severity === 'off' ? [] : [{ ...item, severity }];
    });
  }

  /** What a copy lacks, and would be asked for if it were a purchase or had no invoice. */
  excused(copy: Copy): Breach[] {
    const found: Breach[] = [];
    const of = this.#circumstances(copy);
    for (const { rule, obligations } of demandsOn(copy.tag)) {
      checkObligations(copy, obligations, { rule, strict: false, of, onlyExcused: true }, found);
    }
    return found;
  }

  /** Parses a field, and finds what it breaks by itself: its structure, and what these functions ask. */
  check(field: DataField, functions: readonly LibraryFunction[], serial = true): Judged {
    const column = this.#column(field.tag, serial);
    const { holding, found } = checkStructure(field, layoutOf(column), this.codes);
    if (holding.tag !== '998') checkDates(holding, stateIn(this.codes, holding), this.today, found);
    const { strict } = this;
    const of = this.#circumstances(holding);
    for (const { demand, rule, obligations } of demandsOn(column)) {
      const applies = demand === 'table' ? strict : functions.includes(demand);
      if (applies) checkObligations(holding, obligations, { rule, strict, of }, found);
    }
    return { holding, found: this.weigh(found) };
  }
}
