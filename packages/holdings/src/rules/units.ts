import type { MarcRecord } from '@signatura/records';
import { recordName } from '@signatura/records/internal';
import { type Breach, FUNCTIONS, type LibraryFunction } from './breach.ts';
import { appliesTo, blocks } from './rulebook.ts';

/** How much of a file could work with a function switched on. */
export interface Readiness {
  readonly function: LibraryFunction;
  /** The online catalogue counts records, the others count copies. */
  readonly unit: 'copies' | 'records';
  readonly ready: number;
  readonly total: number;
}

/** A copy, or the 998 fields of one record. It is its place in the lists of `Units`. */
export type Unit = number;

/**
 * The units of a file, and the functions that each is not ready for. They are kept in lists, since
 * the garbage collector would spend long on an object for each.
 */
export class Units {
  readonly #names: string[] = [];
  readonly #positions: number[] = [];
  /** For each unit, the place of its record in the two lists above. */
  readonly #titles: number[] = [];
  readonly #tags: string[] = [];
  /** A bit for each of FUNCTIONS. */
  readonly #blocked: number[] = [];

  /** Starts the record that the next units belong to, and returns its name. */
  addRecord(record: MarcRecord): string {
    const name = recordName(record);
    this.#names.push(name);
    this.#positions.push(record.position);
    return name;
  }

  add(tag: string): Unit {
    this.#titles.push(this.#names.length - 1);
    this.#tags.push(tag);
    return this.#blocked.push(0) - 1;
  }

  nameOf(unit: Unit): string {
    return this.#names[this.#titles[unit] ?? 0] ?? '';
  }

  positionOf(unit: Unit): number {
    return this.#positions[this.#titles[unit] ?? 0] ?? 0;
  }

  haveOneTitle(unit: Unit, other: Unit): boolean {
    return this.#titles[unit] === this.#titles[other];
  }

  block(unit: Unit, found: Breach): void {
    FUNCTIONS.forEach((name, at) => {
      if (blocks(found, name, this.#tags[unit] ?? ''))
        this.#blocked[unit] = (this.#blocked[unit] ?? 0) | (1 << at);
    });
  }

  readiness(name: LibraryFunction): Readiness {
    const bit = 1 << FUNCTIONS.indexOf(name);
    const tags = ['996', '997', '998'].filter((tag) => appliesTo(name, tag));
    let [ready, total] = [0, 0];
    this.#tags.forEach((tag, unit) => {
      if (!tags.includes(tag)) return;
      total++;
      if (!((this.#blocked[unit] ?? 0) & bit)) ready++;
    });
    return { function: name, unit: tags.includes('998') ? 'records' : 'copies', ready, total };
  }
}
