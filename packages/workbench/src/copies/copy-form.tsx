import { entriesFor } from '@signatura/collection/internal';
import { type Entry, layoutOfTag, setPath } from '@signatura/holdings/internal';
import type { DataField, Finding } from '@signatura/records';
import { subfieldValues } from '@signatura/records/internal';
import { DISPLAY_ORDER } from '@signatura/shelfmark/internal';
import type { VNode } from 'preact';
import { useWorkbench } from '../settings/context.ts';
import { textAt } from '../ui/field-text.ts';
import { ValueInput } from '../ui/value-input.tsx';

interface Props {
  /** The field as the file has it, and as it has been typed. */
  readonly stored: DataField;
  readonly field: DataField;
  readonly faults: readonly Finding[];
  readonly onChange: (field: DataField) => void;
}

/** The subfields that most copies have, by what they are about. The others are one click away. */
const GROUPS = { callNumber: 'd', inventory: 'fo3vy12r', lending: '9psn' } as const;
const OF_SERIALS = 'jklm';

/** The field with one occurrence of a subfield, or one of its sub-elements, set to `text`. */
function withText(field: DataField, path: string, occurrence: number, text: string): DataField {
  const code = path.charAt(0);
  const values = subfieldValues(field, code);
  const alone = {
    ...field,
    subfields: values.slice(occurrence, occurrence + 1).map((value) => ({ code, value })),
  };
  const changed = subfieldValues(setPath(alone, path, text === '' ? [] : [text]), code);
  return setPath(field, code, values.toSpliced(occurrence, 1, ...changed));
}

/** Every subfield of a copy, by its name. */
export function CopyForm({ stored, field, faults, onChange }: Props): VNode {
  const { words } = useWorkbench();
  const layout = layoutOfTag(field.tag);
  const common = Object.values(GROUPS).join('') + (field.tag === '997' ? OF_SERIALS : '');
  // The status changes by an event, which also dates it.
  const others = [...layout.keys()].filter((code) => !`${common}q`.includes(code));
  const isUsed = (code: string): boolean => textAt(stored, code) !== '';

  function inputs(codes: Iterable<string>): VNode {
    const all = [...codes].flatMap((code) => {
      const inTable = entriesFor(field.tag, new Set([code]));
      const place = ({ key }: Entry): number => (DISPLAY_ORDER as readonly string[]).indexOf(key);
      const entries = code === 'd' ? inTable.toSorted((a, b) => place(a) - place(b)) : inTable;
      // A note has an empty input after the last, for the next.
      const count = Math.max(1, subfieldValues(stored, code).length + Number('nr'.includes(code)));
      return Array.from({ length: count }, (_, at) =>
        entries.map((entry) => ({ entry, at })),
      ).flat();
    });
    return (
      <div class="fields">
        {all.map(({ entry, at }) => (
          <ValueInput
            key={`${entry.path} ${at}`}
            entry={entry}
            value={textAt(field, entry.path, at)}
            fault={faults.find(({ path }) => path === field.tag + entry.path)}
            onChange={(text) => onChange(withText(field, entry.path, at, text))}
          />
        ))}
      </div>
    );
  }

  const group = (title: string, codes: Iterable<string>): VNode => (
    <fieldset>
      <legend>{title}</legend>
      {inputs(codes)}
    </fieldset>
  );
  return (
    <>
      {group(words.form.inventory, GROUPS.inventory)}
      {group(words.form.callNumber, GROUPS.callNumber)}
      {field.tag === '997' && group(words.form.serial, OF_SERIALS)}
      {group(words.form.lending, [...GROUPS.lending, ...others.filter(isUsed)])}
      <details>
        <summary>{words.form.more}</summary>
        {inputs(others.filter((code) => !isUsed(code)))}
      </details>
    </>
  );
}
