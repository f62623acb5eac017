import type { Codec } from '../encoding/codec.ts';
import { type Field, isDataField } from '../model/field.ts';
import { BLANK_LEADER, LEADER_LENGTH } from '../model/leader.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import { Refusal } from '../reporter.ts';
import { escapeMissing, KeptFile, type KeptRecord } from '../source/kept-file.ts';
import { type Part, type Placed, spaceBefore, splice } from '../source/splice.ts';
import { noList } from './faults.ts';
import { type JsonNode, member, outline } from './outline.ts';

/** Spells a value that will stand on a line which begins with `margin`. */
type Spell = (value: unknown, margin: string) => string;

const STRING_OR_MARK = /"[^"\\]*(?:\\.[^"\\]*)*"|[:,]/g;

function leaderOf({ leader = BLANK_LEADER }: MarcRecord): string {
  return leader.padEnd(LEADER_LENGTH);
}

function unicodeEscape(character: string): string {
  return character.replace(
    /[\s\S]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** `model` is the field as it was written, whose keys stay, and in their order. */
function fieldValue(field: Field, model: unknown): object {
  if (!isDataField(field)) return { [field.tag]: field.value };
  const subfields = field.subfields.map(({ code, value }) => ({ [code]: value }));
  const others = typeof model === 'object' ? model : {};
  return { [field.tag]: { ...others, ind1: field.indicator1, ind2: field.indicator2, subfields } };
}

export class MarcJsonFile extends KeptFile<MarcRecord> {
  readonly format = 'json';

  between(): string {
    if (this.usualGap) return this.usualGap.text;
    const head = this.first?.gap.text ?? '';
    if (head.trimEnd().endsWith(':')) throw new Refusal(noList);
    if (/[[,]$/.test(head.trimEnd())) return `,${spaceBefore(head)}`;
    return this.tape.rest.text.startsWith('\r\n') ? '\r\n' : '\n';
  }

  rewrite({ body, layout }: KeptRecord<MarcRecord>, changed: MarcRecord, codec: Codec): Part[] {
    const json = body.text;
    const root = outline(json);
    const list = member(root, 'fields') ?? root;
    const spell = this.spellerOf(json, root, codec);
    const margin = spaceBefore(json, list.children[0]?.start);
    const separator = /^\s*,\s*/.exec(json.slice(list.children[0]?.end))?.[0];
    // Where one object holds several fields, none has a text of its own to keep.
    const isOneEach = list.children.every(({ children }) => children.length === 1);
    const olds = list.children.map((node, index): JsonNode & Placed<Field> => {
      const item = isOneEach ? layout.fields[index] : undefined;
      return { ...node, item: item ?? { tag: '', value: '' } };
    });
    const contentOf = (node?: JsonNode): unknown =>
      node && JSON.parse(json.slice(node.start, node.end));
    const model = olds.find(({ item }) => isDataField(item))?.children[0];
    const order = Object.fromEntries((model?.children ?? []).map(({ key }) => [key, undefined]));
    const fields = splice(json, list, olds, changed.fields, {
      kindOf: ({ tag }) => tag,
      spell: (field, old) => [
        spell(fieldValue(field, contentOf(old?.children[0]) ?? order), margin),
      ],
      separator: separator ?? `,${margin}`,
    });
    const around = (start: number, end: number): Part[] => {
      if (changed.leader === layout.leader) return [{ start, end }];
      const [leader, text] = [member(root, 'leader'), JSON.stringify(leaderOf(changed))];
      if (!leader && start === 0) return [`{"leader":${text},`, { start: 1, end }];
      if (!leader || leader.start < start || leader.end > end) return [{ start, end }];
      return [{ start, end: leader.start }, text, { start: leader.end, end }];
    };
    return [...around(0, list.start), ...fields, ...around(list.end, json.length)];
  }

  protected imitate({ body }: KeptRecord<MarcRecord>, record: MarcRecord, codec: Codec): string {
    const json = body.text;
    const root = outline(json);
    const hasLeader = record.leader !== undefined || member(root, 'leader');
    const fields = record.fields.map((field) => fieldValue(field, undefined));
    const value = hasLeader ? { leader: leaderOf(record), fields } : { fields };
    return this.spellerOf(json, root, codec)(value, spaceBefore(json, json.length - 1));
  }

  private spellerOf(json: string, root: JsonNode, codec: Codec): Spell {
    const [first] = root.children;
    const inner = spaceBefore(json, first?.keyStart);
    const outer = spaceBefore(json, json.length - 1);
    const indent = inner.includes('\n') ? inner.slice(outer.length) : '';
    const isSpaced = spaceBefore(json, first?.start) !== '';
    const isAsciiOnly = this.isUndecided || /\\u(?!00[0-7])/.test(json);
    return (value, margin) => {
      const text = escapeMissing(
        JSON.stringify(value, null, indent),
        codec,
        isAsciiOnly,
        unicodeEscape,
      );
      if (indent !== '') return text.replaceAll('\n', margin.includes('\n') ? margin : outer);
      if (!isSpaced) return text;
      return text.replace(STRING_OR_MARK, (token) => (token.length === 1 ? `${token} ` : token));
    };
  }
}
