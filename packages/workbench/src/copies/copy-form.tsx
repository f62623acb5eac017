import { entriesFor } from '@signatura/collection/internal';
import { type Entry, layoutOfTag } from '@signatura/holdings/internal';
import type { DataField, Finding } from '@signatura/records';
import { subfieldValues } from '@signatura/records/internal';
import { DISPLAY_ORDER } from '@signatura/shelfmark/internal';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useWorkbench } from '../settings/context.ts';
import { Select } from '../ui/controls.tsx';
import { textAt } from '../ui/field-text.ts';
import { Folded } from '../ui/folded.tsx';
import { indicatorChoices } from '../ui/indicators.ts';
import { ValueInput } from '../ui/value-input.tsx';
import { type Edit, withEdits } from './edits.ts';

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

/** Every subfield of a copy, by its name. */
export function CopyForm({ stored, field, faults, onChange }: Props): VNode {
  const { words } = useWorkbench();
  const layout = layoutOfTag(field.tag);
  const common = Object.values(GROUPS).join('') + (field.tag === '997' ? OF_SERIALS : '');
  // The status changes by an event, which also dates it.
  const others = [...layout.keys()].filter((code) => !`${common}q`.includes(code));
  const isUsed = (code: string): boolean => textAt(stored, code) !== '';

  const [edits, setEdits] = useState<readonly Edit[]>([]);
  const editAt = (path: string, at: number): Edit | undefined =>
    edits.find((edit) => edit.path === path && edit.occurrence === at);

  function type(path: string, occurrence: number, text: string): void {
    const next = [
      ...edits.filter((edit) => edit !== editAt(path, occurrence)),
      { path, occurrence, text },
    ];
    setEdits(next);
    onChange({ ...withEdits(stored, next), indicator2: field.indicator2 });
  }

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
            value={editAt(entry.path, at)?.text ?? textAt(stored, entry.path, at)}
            fault={faults.find(({ path }) => path === field.tag + entry.path)}
            onChange={(text) => type(entry.path, at, text)}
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
      <Select
        label={words.form.indicator}
        value={field.indicator2}
        choices={indicatorChoices(words, stored.indicator2)}
        onChange={(indicator2) => onChange({ ...field, indicator2 })}
      />
      {field.tag === '997' && group(words.form.serial, OF_SERIALS)}
      {group(words.form.lending, [...GROUPS.lending, ...others.filter(isUsed)])}
      <Folded summary={words.form.more}>{inputs(others.filter((code) => !isUsed(code)))}</Folded>
    </>
  );
}
