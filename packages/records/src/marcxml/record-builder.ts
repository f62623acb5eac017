import type { Draft } from '../input/draft.ts';
import type { Subfield } from '../model/field.ts';
import type { Fault, Place } from '../reporter.ts';
import { detached } from '../strings.ts';
import { bareAmpersand, misplaced, unknownElement } from './faults.ts';
import { resolveReferences } from './references.ts';
import { attribute } from './tokenizer.ts';

/** The element that each of MARCXML's must stand in. The record itself is the empty name. */
const PARENTS = new Map([
  ['leader', ''],
  ['controlfield', ''],
  ['datafield', ''],
  ['subfield', 'datafield'],
]);

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1).toLowerCase();
}

export function isMarcElement(local: string): boolean {
  return PARENTS.has(local);
}

interface Element {
  readonly name: string;
  readonly local: string;
  readonly attributes: string;
}

/** Builds one record from the tags and text inside its element. */
export class RecordBuilder {
  private readonly elements: Element[] = [];
  private subfields: Subfield[] = [];
  /** The text of the open leader, control field or subfield. */
  private value: string | undefined;

  constructor(
    readonly draft: Draft,
    /** The name of its element, as written. */
    readonly name: string,
    private readonly place: () => Place,
  ) {}

  get depth(): number {
    return this.elements.length;
  }

  fail(fault: Fault): void {
    this.draft.fail(fault, this.place());
    this.elements.length = 0;
  }

  open(name: string, attributes: string): void {
    if (this.draft.failed) return;
    const local = localName(name);
    const parent = this.elements.at(-1);
    const wanted = PARENTS.get(local);
    this.elements.push({ name, local, attributes });
    if (wanted === undefined) this.draft.repair(unknownElement(name), this.place());
    else if (wanted !== (parent?.local ?? ''))
      this.fail(misplaced(`<${name}>`, parent?.name ?? this.name));
    else if (local === 'datafield') this.subfields = [];
    else this.value = '';
  }

  text(stored: string, isLiteral: boolean): void {
    if (this.draft.failed) return;
    if (this.value !== undefined) {
      const text = stored.includes('\r') ? stored.replace(/\r\n?/g, '\n') : stored;
      this.value += isLiteral ? text : this.resolve(text);
      return;
    }
    const parent = this.elements.at(-1);
    const isForeign = parent !== undefined && parent.local !== 'datafield';
    if (!isForeign && stored.trim() !== '') this.fail(misplaced(stored, parent?.name ?? this.name));
  }

  close(name: string): void {
    if (this.draft.failed) return;
    const element = this.elements.pop();
    if (element?.name !== name) this.fail(misplaced(`</${name}>`, element?.name ?? this.name));
    else if (isMarcElement(element.local)) this.take(element);
  }

  private take({ local, attributes }: Element): void {
    const read = (name: string): string => this.resolve(attribute(attributes, name) ?? '');
    const value = detached(this.value ?? '');
    this.value = undefined;
    if (local === 'subfield') this.subfields.push({ code: read('code'), value });
    else if (local === 'leader') this.draft.setLeader(value, this.place());
    else if (local === 'controlfield') this.draft.add({ tag: read('tag'), value }, this.place());
    else {
      const [indicator1, indicator2] = [read('ind1') || ' ', read('ind2') || ' '];
      this.draft.add(
        { tag: read('tag'), indicator1, indicator2, subfields: this.subfields },
        this.place(),
      );
    }
  }

  private resolve(text: string): string {
    return resolveReferences(text, (fault) => {
      if (fault === bareAmpersand) this.draft.repair(fault, this.place());
      else this.fail(fault);
    });
  }
}
