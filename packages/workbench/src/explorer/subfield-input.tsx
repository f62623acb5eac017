import { type Entry, setPath } from '@signatura/holdings/internal';
import type { DataField, Finding } from '@signatura/records';
import { subfieldValues } from '@signatura/records/internal';
import type { VNode } from 'preact';
import { textAt } from '../ui/field-text.ts';
import { ValueInput } from '../ui/value-input.tsx';
import type { Step } from './history.ts';

export interface Editing {
  readonly field: DataField;
  readonly faults: readonly Finding[];
  readonly onStep: (step: Step) => void;
}

const idOf = (path: string): string => `subfield-${path.replace('\\', '-')}`;

/** Moves to the input for a path, or to the first of its sub-elements. */
export function focusPath(path: string): void {
  const id = idOf(path);
  (document.getElementById(id) ?? document.querySelector<HTMLElement>(`[id^="${id}-"]`))?.focus();
}

/** The step that types `text` at a path. Of a repeated subfield, the others stay. */
export function typed(field: DataField, path: string, text: string): Step {
  const others = path.length === 1 ? subfieldValues(field, path).slice(1) : [];
  return { path, field: setPath(field, path, text.trim() === '' ? others : [text, ...others]) };
}

export function SubfieldInput({
  entry,
  field,
  faults,
  onStep,
}: Editing & { readonly entry: Entry }): VNode {
  const { path } = entry;
  return (
    <ValueInput
      asStored
      id={idOf(path)}
      entry={entry}
      value={textAt(field, path)}
      fault={faults.find((finding) => finding.path === field.tag + path)}
      onChange={(text) => onStep(typed(field, path, text))}
    />
  );
}
