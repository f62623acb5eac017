import type { Finding } from '@signatura/records';
import { expectLocale, recordName } from '@signatura/records/internal';
import { type CopyIndex, Index, type IndexedCopy } from '../copies/copy-index.ts';
import type { Copy } from '../field/holding.ts';
import { inStep } from '../field/in-step.ts';
import { expectCopy } from '../field/misuse.ts';
import { parseHolding } from '../field/parse.ts';
import type { Breach, LibraryFunction } from './breach.ts';
import { explain } from './explain.ts';
import { Rulebook, type RuleOptions } from './rulebook.ts';

export interface CopyOptions extends RuleOptions {
  /** With the file's index, the rules that span copies hold too. */
  readonly index?: CopyIndex;
}

/** Judges one copy, as it is or as it would be, with all that is known of its file. */
export class Inspector {
  readonly rulebook: Rulebook;
  readonly #index: Index | undefined;
  readonly #self: IndexedCopy | undefined;

  /** `versions` are the forms in which the index may know the copy. */
  constructor(options: CopyOptions, ...versions: Copy[]) {
    const { index } = options;
    if (index !== undefined && !(index instanceof Index)) {
      throw new TypeError('The index must come from createCopyIndex().');
    }
    this.rulebook = new Rulebook(options);
    this.#index = index;
    for (const version of versions) {
      // A spread copy has new properties, and the field by which the index knows it.
      this.#self ??= index?.locate(version) ?? index?.locate(parseHolding(version.field) as Copy);
    }
  }

  breaches(copy: Copy, functions: readonly LibraryFunction[]): Breach[] {
    const { rulebook } = this;
    const { found } = rulebook.check(copy.field, functions);
    if (!this.#index) return found;
    const priced =
      found.some(({ unlessInvoicePriced }) => unlessInvoicePriced) &&
      this.#index.hasPricedMate(copy, this.#self);
    return [
      ...found.filter(({ unlessInvoicePriced }) => !(priced && unlessInvoicePriced)),
      ...rulebook.weigh(this.#index.clashes(copy, this.#self, rulebook.codes)),
    ];
  }

  explain(found: Breach, copy: Copy): Finding {
    const record = this.#self ? recordName(this.#self.record) : '';
    const place = { record, tag: copy.tag, inventoryNumber: copy.inventoryNumber };
    return explain(found, place, this.rulebook.options.locale);
  }
}

/** Everything that is wrong with one copy: its structure, and what `options.functions` need. */
export function checkCopy(given: Copy, options: CopyOptions = {}): Finding[] {
  expectCopy(given, 'checkCopy');
  expectLocale(options);
  const copy = inStep(given);
  const inspector = new Inspector(options, given);
  return inspector
    .breaches(copy, inspector.rulebook.functions)
    .map((found) => inspector.explain(found, copy));
}
