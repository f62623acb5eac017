import { reasonName, WRITE_OFF_REASONS } from '@signatura/holdings/internal';
import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { useFileAnswer } from '../file/context.ts';
import { useWorkbench } from '../settings/context.ts';
import { Checkbox, Input, Select } from '../ui/controls.tsx';
import { DateInput } from '../ui/date-input.tsx';
import { ValueInput } from '../ui/value-input.tsx';
import { allPaths, type ChangeForm, entryOf, isDated, isToPlace, nameOf } from './form.ts';

interface Props {
  readonly form: ChangeForm;
  readonly onChange: (part: Partial<ChangeForm>) => void;
}

function Location({ form, onChange }: Props): VNode {
  const { words } = useWorkbench();
  const { result: places = [] } = useFileAnswer('listPlaces', null);
  const list = useId();
  return (
    <>
      <Input
        label={words.change.to}
        list={list}
        value={form.to}
        onChange={(to) => onChange({ to })}
      />
      <datalist id={list}>
        {places.map(({ name }) => name && <option key={name} value={name} />)}
      </datalist>
    </>
  );
}

/** The inputs that one kind of change needs. They go into a grid of fields. */
export function ChangeInputs({ form, onChange }: Props): VNode {
  const { words, locale } = useWorkbench();
  const { type, values } = form;
  const paths = Object.keys(values);
  const named = allPaths().map((path) => [path, nameOf(path, locale)] as const);
  return (
    <>
      {(type === 'edit' || type === 'remove') && (
        <Select
          label={words.change.which}
          value={paths[0] ?? ''}
          choices={named.toSorted(([, a], [, b]) => a.localeCompare(b, locale))}
          onChange={(path) => onChange({ values: { [path]: '' } })}
        />
      )}
      {isToPlace(type) && <Location form={form} onChange={onChange} />}
      {isDated(type) && (
        <DateInput
          label={words.eventDate}
          value={form.date}
          onChange={(date) => onChange({ date })}
        />
      )}
      {type === 'write-off' && (
        <>
          <Input
            label={words.change.act}
            value={form.act ?? ''}
            onChange={(act) => onChange({ act })}
          />
          <Select
            label={words.change.reason}
            value={form.reason}
            choices={[
              ['', '—'],
              ...WRITE_OFF_REASONS.map((reason) => [reason, reasonName(reason, locale)] as const),
            ]}
            onChange={(reason) => onChange({ reason })}
          />
        </>
      )}
      {type !== 'remove' &&
        paths
          .flatMap((path) => entryOf(path) ?? [])
          .map((entry) => (
            <ValueInput
              key={entry.path}
              entry={entry}
              value={values[entry.path] ?? ''}
              onChange={(text) => onChange({ values: { ...values, [entry.path]: text } })}
            />
          ))}
      {type === 'edit' && (
        <Checkbox
          label={words.change.onlyEmpty}
          checked={form.onlyEmpty}
          onChange={(onlyEmpty) => onChange({ onlyEmpty })}
        />
      )}
    </>
  );
}
