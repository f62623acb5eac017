import { summarizerOf } from '@signatura/catalogue/internal';
import { CellStore } from '@signatura/documents/internal';
import type { MarcRecord } from '@signatura/records';
import { showMarked, transliteratorFor } from '@signatura/scripts/internal';
import type { BookColumn, NoteScript, Reader, Show, Subject, Title } from '../columns/column.ts';
import type { BookLayout } from '../columns/layouts.ts';
import type { InventoryOptions } from '../options.ts';
import { addRemark } from './entry.ts';
import type { Reading } from './register.ts';

/** The columns for one property of a copy, and for the properties within it. */
interface Targets {
  readonly columns: { readonly show: Show; readonly at: number }[];
  readonly within: Map<string, Targets>;
}

type Readers = { readonly read: Reader; readonly at: number }[];

interface Plan {
  readonly empty: readonly string[];
  readonly readers: Readers;
  readonly subfields: Targets;
}

function planFor(tag: '996' | '997', columns: readonly BookColumn[]): Plan {
  const readers: Readers = [];
  const subfields: Targets = { columns: [], within: new Map() };
  for (const [at, { source, only = tag }] of columns.entries()) {
    const own = typeof source === 'function' ? source : source[tag];
    if (only !== tag || !own) continue;
    if (typeof own === 'function') {
      readers.push({ read: own, at });
      continue;
    }
    let targets = subfields;
    for (const key of own.keys) {
      const next = targets.within.get(key) ?? { columns: [], within: new Map() };
      targets.within.set(key, next);
      targets = next;
    }
    targets.columns.push({ show: own.show, at });
  }
  return { empty: columns.map(() => ''), readers, subfields };
}

/** `U+001B` */
function codePointName(character: string): string {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The manual's table shows notes in the script of the library's subject headings. */
function noteScriptOf(letters: Title['letters'], options: InventoryOptions): NoteScript {
  const { subjectScript = 'as-stored', words, scriptMarks } = options;
  if (subjectScript === 'as-stored') return String;
  return (text) => showMarked(text, subjectScript, transliteratorFor(letters, words), scriptMarks);
}

/**
 * Makes and stores rows. The full layout has some sixty columns for subfields, and a copy fills
 * about a dozen, so those columns are reached from what the copy has, and not tried one by one.
 */
export class RowMaker {
  readonly store: CellStore;
  readonly #summarize: ReturnType<typeof summarizerOf>;
  readonly #monographs: Plan;
  readonly #serials: Plan;
  /** Of the record in hand. It is read only once one of its copies is selected. */
  #title: Title | undefined;

  constructor(
    readonly layout: BookLayout,
    readonly options: InventoryOptions,
  ) {
    this.store = new CellStore(layout.columns.length);
    this.#summarize = summarizerOf(...new Set(layout.columns.flatMap(({ parts = [] }) => parts)));
    this.#monographs = planFor('996', layout.columns);
    this.#serials = planFor('997', layout.columns);
  }

  make({ record, copy, entry, hasStrays }: Reading): void {
    const { summary, letters, noteScript } = this.#titleOf(record);
    const subject: Subject = { record, summary, letters, noteScript, copy, entry, hasStrays };
    const plan = copy.tag === '996' ? this.#monographs : this.#serials;
    const cells = plan.empty.slice();
    for (const { read, at } of plan.readers) cells[at] = read(subject) ?? '';
    if (plan.subfields.within.size > 0) fill(cells, copy, plan.subfields, noteScript);
    entry.row = this.store.add(cells);
    if (this.store.lost.length === 0) return;
    const names = [...new Set(this.store.lost)].map(codePointName).sort();
    addRemark(entry, ['unprintable-character', '', names.join(', ')]);
  }

  #titleOf(record: MarcRecord): Title {
    if (this.#title?.record === record) return this.#title;
    const letters = this.layout.context.renderer.languageOf(record);
    const summary = this.#summarize(record, this.options);
    this.#title = { record, summary, letters, noteScript: noteScriptOf(letters, this.options) };
    return this.#title;
  }
}

function fill(cells: string[], values: object, { within }: Targets, script: NoteScript): void {
  for (const key in values) {
    const targets = within.get(key);
    if (!targets) continue;
    const value: object = values[key as keyof object];
    for (const { show, at } of targets.columns) cells[at] = show(value, script);
    if (targets.within.size > 0) fill(cells, value, targets, script);
  }
}
