import type { Codec } from '../encoding/codec.ts';
import { findEncoding } from '../encoding/names.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import { Refusal } from '../reporter.ts';
import { escapeMissing, KeptFile, type KeptRecord } from '../source/kept-file.ts';
import {
  LEADER_TAG,
  leaderField,
  type Part,
  spaceBefore,
  splice,
  textOf,
} from '../source/splice.ts';
import { noCollection, sharedPacking } from './faults.ts';
import { type Element, outline } from './outline.ts';
import { resolveReferences } from './references.ts';
import { refuseForbidden } from './serialize.ts';
import { XmlStyle } from './style.ts';

export interface XmlLayout {
  readonly record: MarcRecord;
  /** The record is escaped, as the text of an SRU `recordData`. */
  readonly isPacked: boolean;
}

const SECTION = /<!\[CDATA\[(.*?)\]\]>|[^<]+/gs;
const NAMESPACE = /\sxmlns(?::[^\s=]+)?\s*=\s*(?:"[^"]*"|'[^']*')/g;

function xmlOf({ body, layout }: KeptRecord<XmlLayout>): string {
  if (!layout.isPacked) return body.text;
  return body.text.replace(SECTION, (text, literal?: string) => literal ?? resolveReferences(text));
}

function packed(xml: string): string {
  return xml.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

export class MarcXmlFile extends KeptFile<XmlLayout> {
  readonly format = 'marcxml';
  /** The first record is the root of the document. */
  isRootless = false;

  between(): string {
    if (this.isRootless && !this.usualGap) throw new Refusal(noCollection);
    return spaceBefore((this.usualGap ?? this.first?.gap)?.text ?? '');
  }

  rewrite(kept: KeptRecord<XmlLayout>, changed: MarcRecord, codec: Codec): Part[] {
    refuseForbidden(changed.fields);
    const { record, isPacked } = kept.layout;
    const xml = xmlOf(kept);
    const elements = outline(xml);
    const style = this.styleOf(xml, elements, codec);
    const { fields } = record;
    let count = 0;
    const olds = elements.flatMap((element) => {
      const item = element.local === 'leader' ? leaderField(record) : fields[count++];
      return item ? [{ ...element, item }] : [];
    });
    if (count !== fields.length) throw new Refusal(sharedPacking);
    const items = [...changed.fields];
    const leaderAt = olds.findIndex(({ item }) => item.tag === LEADER_TAG);
    if (leaderAt >= 0 || changed.leader !== undefined)
      items.splice(Math.max(0, leaderAt), 0, leaderField(changed));
    const parts = splice(xml, { start: 0, end: xml.length }, olds, items, {
      kindOf: ({ tag }) => tag,
      spell: (field, old) => style.field(field, old),
      separator: style.separator,
    });
    return isPacked ? [this.fit(packed(textOf(xml, parts)), codec)] : parts;
  }

  protected imitate(model: KeptRecord<XmlLayout>, record: MarcRecord, codec: Codec): string {
    refuseForbidden(record.fields);
    const xml = xmlOf(model).trim();
    const elements = outline(xml);
    const style = this.styleOf(xml, elements, codec);
    const hasLeader =
      record.leader !== undefined || elements.some(({ local }) => local === 'leader');
    const content = (hasLeader ? [leaderField(record), ...record.fields] : record.fields).map(
      (field) => style.separator + textOf(xml, style.field(field)),
    );
    // Other attributes, such as `id`, are the model's own.
    const namespaces = xml.slice(0, elements[0]?.start).match(NAMESPACE)?.join('') ?? '';
    const name = `${style.prefix}record`;
    const beforeEnd = spaceBefore(xml, xml.lastIndexOf('<'));
    const whole = `<${name}${namespaces}>${content.join('')}${beforeEnd}</${name}>`;
    return model.layout.isPacked ? packed(whole) : whole;
  }

  private styleOf(xml: string, elements: readonly Element[], codec: Codec): XmlStyle {
    return new XmlStyle(xml, elements, (text) => this.fit(text, codec));
  }

  /** A file of ASCII is read as UTF-8, but other programs will believe its declaration. */
  private fit(text: string, codec: Codec): string {
    this.declared ??= /<\?xml[^>]*encoding\s*=\s*["']([^"']+)|$/.exec(this.first?.gap.text ?? '');
    const name = this.declared?.[1] ?? 'utf-8';
    const isTrue = /^utf/i.test(name) ? codec.name === 'utf-8' : findEncoding(name) === codec.name;
    const isAsciiOnly = this.isUndecided || !isTrue || /ascii/i.test(name);
    return escapeMissing(text, codec, isAsciiOnly, (sign) => `&#${sign.codePointAt(0)};`);
  }

  private declared: RegExpExecArray | null = null;
}
