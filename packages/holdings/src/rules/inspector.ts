import type { Finding } from '@signatura/records';
import { expectLocale, recordName } from '@signatura/records/internal';
import { ActReader, type ActSettings } from '../acts/act-reader.ts';
import { ActRegister } from '../acts/register.ts';
import { type CopyIndex, Index, type IndexedCopy } from '../copies/copy-index.ts';
import type { Copy } from '../field/holding.ts';
import { inStep } from '../field/in-step.ts';
import { expectCopy } from '../field/misuse.ts';
import { parseHolding } from '../field/parse.ts';
import type { Breach, LibraryFunction } from './breach.ts';
import { explain } from './explain.ts';
import { Rulebook, type RuleOptions } from './rulebook.ts';

/**
 * The rules by which one copy is judged, and what is known of its file.
 *
 * @example
 * const options: CopyOptions = { functions: ['circulation'], index: createCopyIndex(records) };
 */
export interface CopyOptions extends RuleOptions, ActSettings {
  /** With the file's index, the rules that span copies hold too. */
  readonly index?: CopyIndex;
}

/** What is known of a copy's file. */
interface Surroundings {
  readonly index?: Index | undefined;
  /** The copy's own entry in the index. */
  readonly self?: IndexedCopy | undefined;
  /** The name of its record, where there is no index to give it. */
  readonly record?: string;
  /** The file is judged afterwards, so what another copy may yet supply is left open. */
  readonly judgedLater?: boolean;
  /** The file's acts, where there is no index to give them. */
  readonly acts?: () => ActRegister;
}

/** Judges one copy, as it is or as it would be, with all that is known of its file. */
export class Inspector {
  readonly #index: Index | undefined;
  readonly #self: IndexedCopy | undefined;

  constructor(
    readonly rulebook: Rulebook,
    private readonly around: Surroundings,
  ) {
    this.#index = around.index;
    this.#self = around.self;
  }

  leavesOpen(found: Breach): boolean {
    return !!(this.around.judgedLater && found.unlessInvoicePriced);
  }

  /** The other copies on this one's invoices: those with a price, or those without. */
  invoiceMates(copy: Copy, kind: 'priced' | 'unpriced'): Iterable<IndexedCopy> {
    return this.#index?.invoiceMates(copy, kind, this.#self) ?? [];
  }

  /** The write-off acts of the file, or with no index, those of this copy. */
  acts(copy: Copy): ActRegister {
    if (this.around.acts) return this.around.acts();
    const options: CopyOptions = this.rulebook.options;
    const reader = new ActReader(options);
    const empty = new ActRegister(reader, this.rulebook.codes);
    const settings = JSON.stringify([reader.source, options.codes?.status, options.replaceCodes]);
    if (this.#index) return this.#index.acts(settings, empty);
    empty.count(copy, 1);
    return empty;
  }

  breaches(copy: Copy, functions: readonly LibraryFunction[]): Breach[] {
    const { rulebook } = this;
    const { found } = rulebook.check(copy.field, functions);
    if (!this.#index) return found;
    const isExcusable = found.some(({ unlessInvoicePriced }) => unlessInvoicePriced);
    const [priced] = isExcusable ? this.invoiceMates(copy, 'priced') : [];
    return [
      ...found.filter(({ unlessInvoicePriced }) => !(priced && unlessInvoicePriced)),
      ...rulebook.weigh(this.#index.clashes(copy, this.#self, rulebook.codes)),
    ];
  }

  explain(found: Breach, copy: Copy): Finding {
    const record = this.#self ? recordName(this.#self.record) : (this.around.record ?? '');
    const place = { record, tag: copy.tag, inventoryNumber: copy.inventoryNumber };
    return explain(found, place, this.rulebook.options.locale);
  }
}

/** `versions` are the forms in which the options' index may know the copy. */
export function inspectorFor(options: CopyOptions, ...versions: Copy[]): Inspector {
  const { index } = options;
  if (index !== undefined && !(index instanceof Index)) {
    throw new TypeError('The index must come from createCopyIndex().');
  }
  let self: IndexedCopy | undefined;
  for (const version of versions) {
    // A spread copy has new properties, and the field by which the index knows it.
    self ??= index?.locate(version) ?? index?.locate(parseHolding(version.field) as Copy);
  }
  return new Inspector(new Rulebook(options), { index, self });
}

/**
 * Everything that is wrong with one copy: its structure, and what `options.functions` need.
 *
 * @example
 * const pathsAtFault = checkCopy(copy, { functions: ['circulation'] }).map(({ path }) => path);
 */
export function checkCopy(given: Copy, options: CopyOptions = {}): Finding[] {
  expectCopy(given, 'checkCopy');
  expectLocale(options);
  const copy = inStep(given);
  const inspector = inspectorFor(options, given);
  return inspector
    .breaches(copy, inspector.rulebook.functions)
    .map((found) => inspector.explain(found, copy));
}
