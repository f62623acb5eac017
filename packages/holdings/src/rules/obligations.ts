import type { Values } from '../field/parse.ts';
import type { Entry, Layout } from '../table/layout.ts';
import type { Note } from '../table/table-row.ts';
import type { Breach, LibraryFunction, Rule } from './breach.ts';

/** What an obligation may depend on. */
export interface Circumstances {
  readonly purchase: boolean;
  readonly hasInvoice: boolean;
  readonly hasPrice: boolean;
  readonly arrangement: 'running-number' | 'subject' | undefined;
  readonly hasUdc: boolean;
}

/** In a strict check all three are errors. Otherwise `advised` is a warning, and `excused` is nothing. */
type Need = 'required' | 'advised' | 'excused' | 'none';
type Condition = (circumstances: Circumstances) => Need;

interface FunctionDefinition {
  readonly tags: readonly string[];
  /** Each subfield that is M in the table and bears one of these notes is required. */
  readonly notes: readonly Note[];
  /** Our reading, by path, where the notes say too much or too little. */
  readonly except: Readonly<Record<string, Condition>>;
}

const required: Condition = () => 'required';
const advised: Condition = () => 'advised';
const forPurchase: Condition = ({ purchase }) => (purchase ? 'required' : 'advised');
const withoutInvoice: Condition = ({ hasInvoice }) => (hasInvoice ? 'excused' : 'required');
const onlyForPurchase: Condition = ({ purchase }) => (purchase ? 'required' : 'excused');

/** Under a blank indicator either a running number or a UDC number will do. */
const byRunningNumber: Condition = ({ arrangement, hasUdc }) =>
  arrangement === 'running-number' || (!arrangement && !hasUdc) ? 'required' : 'none';
const bySubject: Condition = ({ arrangement }) => (arrangement === 'subject' ? 'required' : 'none');

export const DEFINITIONS: Readonly<Record<LibraryFunction, FunctionDefinition>> = {
  'online-catalogue': {
    tags: ['998'],
    notes: [1, 4],
    except: { e: advised, 2: forPurchase, 3: forPurchase },
  },
  circulation: {
    tags: ['996', '997'],
    notes: [3],
    except: { 'd\\n': byRunningNumber, 'd\\u': bySubject, 9: advised },
  },
  'serials-register': { tags: ['997'], notes: [5], except: { j: advised, l: advised } },
  'inventory-book': {
    tags: ['996', '997'],
    notes: [6],
    except: {
      f: required,
      y: withoutInvoice,
      1: onlyForPurchase,
      2: onlyForPurchase,
      3: forPurchase,
    },
  },
};

/** M in the table, but tied to no function by any note. */
export const UNTIED: FunctionDefinition = {
  tags: ['996'],
  notes: [],
  except: { c: required, m: required },
};

/** What a copy may leave to the one that carries its invoice's price. */
const ON_THE_PRICED_COPY: readonly string[] = ['1\\q', '2', '3'];

export interface Obligation {
  readonly entry: Entry;
  readonly condition: Condition;
  readonly elements: readonly Obligation[];
}

/** Reads one function's obligations off one column of the table. */
export function compileObligations(
  layout: Layout,
  definition: FunctionDefinition,
  inherited: Condition = required,
): Obligation[] {
  return [...layout.values()].flatMap((entry) => {
    const noted = entry.notes.some((note) => definition.notes.includes(note));
    const condition = definition.except[entry.path] ?? (noted ? inherited : undefined);
    if (entry.obligation !== 'M' || !condition) return [];
    const elements = entry.elements && compileObligations(entry.elements, definition, condition);
    return [{ entry, condition, elements: elements ?? [] }];
  });
}

function lacks(parent: unknown, key: string): boolean {
  if (Array.isArray(parent)) return parent.some((item: Values) => item[key] === undefined);
  return (parent as Values)[key] === undefined;
}

/** Reports a missing subfield once, and not each of its sub-elements as well. */
export function checkObligations(
  values: unknown,
  obligations: readonly Obligation[],
  context: {
    readonly rule: Rule;
    readonly strict: boolean;
    readonly of: Circumstances;
    readonly onlyExcused?: boolean;
  },
  found: Breach[],
): void {
  for (const { entry, condition, elements } of obligations) {
    if (!lacks(values, entry.key)) {
      if (elements.length > 0)
        checkObligations((values as Values)[entry.key], elements, context, found);
      continue;
    }
    const { rule, strict, of, onlyExcused = false } = context;
    const need = condition(of);
    if (need === 'none' || (!strict && (need === 'excused') !== onlyExcused)) continue;
    found.push({
      rule,
      severity: need === 'required' || strict ? 'error' : 'warning',
      path: entry.path,
      unlessInvoicePriced: of.hasInvoice && !of.hasPrice && ON_THE_PRICED_COPY.includes(entry.path),
    });
  }
}
