import { stateName } from '@signatura/holdings/internal';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { useFile } from '../file/context.ts';
import { useWorkbench } from '../settings/context.ts';
import { Action } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import type { Listing } from '../worker/selection.ts';

interface FacetProps<Value> {
  readonly label: string;
  readonly all: string;
  readonly value: Value | undefined;
  readonly choices: readonly (readonly [value: Value, name: string, count: number])[];
  readonly onChange: (value: Value | undefined) => void;
}

function Facet<Value extends string>({
  label,
  all,
  value,
  choices,
  onChange,
}: FacetProps<Value>): VNode {
  const { words } = useWorkbench();
  // The last copy may just have left the location that the table is narrowed to.
  const isGone = value !== undefined && !choices.some(([one]) => one === value);
  const names = useRef(new Map<Value, string>()).current;
  for (const [one, name] of choices) names.set(one, name);
  const offered = isGone ? [...choices, [value, names.get(value) ?? value, 0] as const] : choices;
  return (
    <select
      aria-label={label}
      value={offered.findIndex(([one]) => one === value)}
      onChange={({ currentTarget }) => onChange(offered[Number(currentTarget.value)]?.[0])}
    >
      <option value={-1}>{all}</option>
      {offered.map(([one, name, count], at) => (
        <option key={one} value={at}>{`${name} (${words.count(count)})`}</option>
      ))}
    </select>
  );
}

export function Filters({ places, states }: Pick<Listing, 'places' | 'states'>): VNode {
  const { words, locale } = useWorkbench();
  const { filter, setFilter } = useFile();
  return (
    <div class="toolbar">
      <div class="search">
        <Icon name="search" />
        <input
          type="search"
          aria-label={words.search}
          placeholder={words.searchHint}
          spellcheck={false}
          value={filter.query ?? ''}
          onInput={({ currentTarget }) => setFilter({ ...filter, query: currentTarget.value })}
        />
      </div>
      <Facet
        label={words.columns.location}
        all={words.allLocations}
        value={filter.room}
        choices={places.map(({ room, name, count }) => [room, name || words.noLocation, count])}
        onChange={(room) => setFilter({ ...filter, room })}
      />
      <Facet
        label={words.columns.status}
        all={words.allStates}
        value={filter.state}
        choices={states.map(([state, count]) => [state, stateName(state, locale), count])}
        onChange={(state) => setFilter({ ...filter, state })}
      />
      {filter.finding && (
        <Action
          label={words.dropFilter(filter.finding.name)}
          onClick={() => setFilter({ ...filter, finding: undefined })}
        >
          {filter.finding.name}
          <Icon name="close" />
        </Action>
      )}
    </div>
  );
}
