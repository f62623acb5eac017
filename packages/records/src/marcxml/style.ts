import { type DataField, type Field, isDataField, type Subfield } from '../model/field.ts';
import { LEADER_TAG, type Part, spaceBefore, splice } from '../source/splice.ts';
import type { Element } from './outline.ts';
import { escaped } from './serialize.ts';

const ATTRIBUTE = /([^\s=]+)(\s*=\s*)(?:(")[^"]*"|'[^']*')/g;

/** Spells fields as one record of a file does: its prefix, indents, quotes and attributes. */
export class XmlStyle {
  readonly prefix: string;
  /** What stands before a field. */
  readonly separator: string;
  private readonly beforeSubfield: string;
  private readonly quote: string;
  private readonly isTagLast: boolean;

  constructor(
    private readonly xml: string,
    elements: readonly Element[],
    /** Puts references in the place of the characters that the file cannot hold. */
    private readonly fit: (text: string) => string,
  ) {
    const model = elements.find(({ subfields }) => subfields.length > 0) ?? elements.at(-1);
    const [subfield] = model?.subfields ?? [];
    this.prefix = /^[^:]*:/.exec(model?.name ?? '')?.[0] ?? '';
    this.separator = spaceBefore(xml, model?.start ?? 0);
    this.beforeSubfield = subfield ? spaceBefore(xml, subfield.start) : this.separator;
    this.quote = /["']/.exec(model?.attributes ?? '')?.[0] ?? '"';
    this.isTagLast = /^\s*ind1/.test(model?.attributes ?? '');
  }

  field(field: Field, old?: Element & { readonly item: Field }): Part[] {
    if (!isDataField(field)) {
      const { tag, value } = field;
      const [name, values] = tag === LEADER_TAG ? ['leader', {}] : ['controlfield', { tag }];
      return [this.element(name, values, this.text(value), old)];
    }
    if (old && isDataField(old.item) && old.subfields.length > 0)
      return this.changedField(field, old, old.item);
    const content = field.subfields.map((item) => this.beforeSubfield + this.subfield(item));
    return [
      this.element('datafield', this.valuesOf(field), content.join('') + this.separator, old),
    ];
  }

  private changedField(field: DataField, old: Element, was: DataField): Part[] {
    const olds = old.subfields.flatMap((element, index) => {
      const item = was.subfields[index];
      return item ? [{ ...element, item }] : [];
    });
    const isSame = field.indicator1 === was.indicator1 && field.indicator2 === was.indicator2;
    return [
      isSame
        ? { start: old.start, end: old.content }
        : this.startTag(old.name, this.valuesOf(field), old.attributes),
      ...splice(this.xml, { start: old.content, end: old.end }, olds, field.subfields, {
        kindOf: ({ code }) => code,
        spell: (subfield, element) => [this.subfield(subfield, element)],
        separator: this.beforeSubfield,
      }),
    ];
  }

  private valuesOf({ tag, indicator1: ind1, indicator2: ind2 }: DataField): Record<string, string> {
    return this.isTagLast ? { ind1, ind2, tag } : { tag, ind1, ind2 };
  }

  private subfield({ code, value }: Subfield, old?: Element): string {
    return this.element('subfield', { code }, this.text(value), old);
  }

  private element(
    local: string,
    values: Record<string, string>,
    content: string,
    old: Element | undefined,
  ): string {
    const model = old?.local === local ? old : { name: this.prefix + local, attributes: '' };
    return `${this.startTag(model.name, values, model.attributes)}${content}</${model.name}>`;
  }

  /** Sets `values`, and keeps the other attributes. */
  private startTag(name: string, values: Record<string, string>, attributes: string): string {
    const unset = new Map(Object.entries(values));
    const quoted = (value: string, quote: string): string =>
      quote + this.text(value).replaceAll("'", '&apos;') + quote;
    const kept = attributes.replace(
      ATTRIBUTE,
      (whole, key: string, equals: string, quote = "'") => {
        const value = unset.get(key);
        unset.delete(key);
        return value === undefined ? whole : key + equals + quoted(value, quote);
      },
    );
    const added = [...unset].map(([key, value]) => ` ${key}=${quoted(value, this.quote)}`);
    return `<${name}${kept}${added.join('')}>`;
  }

  private text(value: string): string {
    return this.fit(escaped(value));
  }
}
