import {
  type DataField,
  type Field,
  isDataField,
  type Subfield,
  subfieldValue,
} from '../model/field.ts';
import { normalLeader } from '../model/leader.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import { cloneable } from '../model/record.ts';
import { keyOfTag, tagKey } from '../model/tag-key.ts';
import { type RecordSource, SOURCE } from '../source/record-source.ts';
import { detached } from '../strings.ts';
import { resolveReferences } from './references.ts';

// Nearly all MARCXML is written by programs in one plain shape. A record in that shape is checked
// with a pattern, which proves it well-formed, and its fields are parsed only when asked for.
const SPACE = '[ \\t\\r\\n]*';
const TEXT = '[^<&\\r]*(?:&(?:amp|lt|gt|quot|apos|#39|#34);[^<&\\r]*)*';
const CHARACTER = `"[ !#-%'-;=?-~]"`;
const TAG = 'tag="[0-9A-Za-z]{3}"';
const INDICATORS = `ind1=${CHARACTER} ind2=${CHARACTER}`;

/** The plain shape under one namespace prefix, such as `marc:` or none. */
export class PlainShape {
  private readonly leader: RegExp;
  private readonly field: RegExp;
  readonly end: string;

  constructor(readonly prefix: string) {
    const subfield = `<${prefix}subfield code=${CHARACTER}>${TEXT}</${prefix}subfield>${SPACE}`;
    const data = `<${prefix}datafield (?:${TAG} ${INDICATORS}|${INDICATORS} ${TAG})>${SPACE}(?:${subfield})+</${prefix}datafield>`;
    // A holdings field without subfields needs a finding, which only the full parser makes.
    const control = `<${prefix}controlfield (?!tag="99)${TAG}>${TEXT}</${prefix}controlfield>`;
    this.leader = new RegExp(
      `${SPACE}(?:<${prefix}leader>[ -%'-;=?-~]{24}</${prefix}leader>${SPACE})?`,
      'y',
    );
    this.field = new RegExp(`(?:${data}|${control})${SPACE}`, 'y');
    this.end = `</${prefix}record>`;
  }

  /** Where each field starts and, last, where the end tag does. Nothing if the shape is another. */
  match(text: string, start: number): number[] | undefined {
    const { field, leader } = this;
    leader.lastIndex = start;
    leader.test(text);
    let at = leader.lastIndex;
    const bounds = [at];
    field.lastIndex = at;
    while (field.test(text)) {
      at = field.lastIndex;
      bounds.push(at);
    }
    return bounds.length > 1 && text.startsWith(this.end, at) ? bounds : undefined;
  }
}

/** A record in the plain shape, where every part stands at a known distance from a `<`. */
export class PlainXmlRecord implements MarcRecord {
  readonly position: number;
  readonly #text: string;
  readonly #start: number;
  readonly #bounds: readonly number[];
  readonly #prefixLength: number;
  readonly #source: RecordSource;
  #fields: readonly Field[] | undefined;
  /** A field is made once, so that it is the same object however it is asked for. */
  #made: (Field | undefined)[] | undefined;

  constructor(
    text: string,
    start: number,
    bounds: readonly number[],
    shape: PlainShape,
    position: number,
    keep: (record: MarcRecord) => RecordSource,
  ) {
    this.position = position;
    this.#text = text;
    this.#start = start;
    this.#bounds = bounds;
    this.#prefixLength = shape.prefix.length;
    this.#source = keep(this);
    expose(this);
  }

  [SOURCE](): RecordSource {
    return this.#source;
  }

  get leader(): string | undefined {
    const element = this.#text.slice(this.#start, this.#bounds[0]);
    const at = element.indexOf('>') + 1;
    return at > 0 ? normalLeader(detached(element.slice(at, at + 24))) : undefined;
  }

  get id(): string | undefined {
    const id = this.value('000', 'x');
    if (id !== undefined) return id.trim() || undefined;
    const [control] = this.#select(['001']);
    return control && !isDataField(control) ? control.value.trim() || undefined : undefined;
  }

  get fields(): readonly Field[] {
    this.#fields ??= this.#bounds.slice(1).map((_, index) => this.#field(index));
    return this.#fields;
  }

  dataFields(...tags: string[]): DataField[] {
    return this.#select(tags).filter(isDataField);
  }

  value(tag: string, code: string): string | undefined {
    for (const field of this.#select([tag])) {
      const value = isDataField(field) ? subfieldValue(field, code) : undefined;
      if (value !== undefined) return value;
    }
    return undefined;
  }

  /** The same JSON as any other record gives. */
  toJSON(): object {
    return { fields: this.fields, leader: this.leader, position: this.position };
  }

  #select(tags: readonly string[]): Field[] {
    const text = this.#text;
    const keys = tags.map(keyOfTag);
    const found: Field[] = [];
    for (let index = 0; index < this.#bounds.length - 1; index++) {
      const at = this.#tagPlace(index);
      const key = tagKey(text.charCodeAt(at), text.charCodeAt(at + 1), text.charCodeAt(at + 2));
      if (keys.includes(key)) found.push(this.#field(index));
    }
    return found;
  }

  #tagPlace(index: number): number {
    const name = (this.#bounds[index] ?? 0) + 1 + this.#prefixLength;
    if (this.#text.charAt(name) === 'c') return name + 'controlfield tag="'.length;
    const isTagFirst = this.#text.charAt(name + 'datafield '.length) === 't';
    return (
      name + (isTagFirst ? 'datafield tag="'.length : 'datafield ind1="1" ind2="2" tag="'.length)
    );
  }

  #field(index: number): Field {
    this.#made ??= new Array<Field | undefined>(this.#bounds.length);
    this.#made[index] ??= this.#parse(index);
    return this.#made[index];
  }

  #parse(index: number): Field {
    const xml = detached(this.#text.slice(this.#bounds[index], this.#bounds[index + 1]));
    const tagPlace = this.#tagPlace(index) - (this.#bounds[index] ?? 0);
    const tag = xml.slice(tagPlace, tagPlace + 3);
    const content = xml.indexOf('>') + 1;
    let at = xml.indexOf('<', content);
    if (xml.charAt(1 + this.#prefixLength) === 'c')
      return { tag, value: resolveReferences(xml.slice(content, at)) };
    const subfields: Subfield[] = [];
    while (xml.charAt(at + 1) !== '/') {
      const code = at + this.#prefixLength + '<subfield code="'.length;
      const end = xml.indexOf('<', code);
      subfields.push({
        code: xml.charAt(code),
        value: resolveReferences(xml.slice(code + 'a">'.length, end)),
      });
      at = xml.indexOf('<', end + 1);
    }
    const first = xml.indexOf('ind1="') + 'ind1="'.length;
    return {
      tag,
      indicator1: xml.charAt(first),
      indicator2: xml.charAt(first + '1" ind2="'.length),
      subfields,
    };
  }
}

const expose = cloneable(PlainXmlRecord.prototype);
