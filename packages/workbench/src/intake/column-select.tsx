import { columnChoices } from '@signatura/collection/internal';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useWorkbench } from '../settings/context.ts';

interface Props {
  /** Its heading, or its letter. */
  readonly column: string;
  /** Absent for a column that has no home. */
  readonly value: string | undefined;
  /** Names for a narrow column, by value. */
  readonly shortNames?: Readonly<Record<string, string>>;
  readonly onChange: (value: string) => void;
}

/** Says what a column holds. The everyday values come before the manual's subfields. */
export function ColumnSelect({ column, value = '', shortNames, onChange }: Props): VNode {
  const { words, locale } = useWorkbench();
  const { intake } = words;
  const choices = useMemo(
    () =>
      columnChoices(locale)
        .map(({ value, name }) => ({ value, name: shortNames?.[value] ?? name }))
        .toSorted((a, b) => a.name.localeCompare(b.name, locale)),
    [locale, shortNames],
  );
  const groups = [
    [intake.usualValues, choices.filter(({ value, name }) => !name.endsWith(`(${value})`))],
    [intake.subfields, choices.filter(({ value, name }) => name.endsWith(`(${value})`))],
  ] as const;
  return (
    <select
      class={value === '' ? 'homeless' : ''}
      aria-label={intake.holds(column)}
      value={value}
      onChange={({ currentTarget }) => onChange(currentTarget.value)}
    >
      {!choices.some((choice) => choice.value === value) && (
        <option value={value}>{value || intake.notTaken}</option>
      )}
      {groups.map(([label, options]) => (
        <optgroup key={label} label={label}>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.name}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}
