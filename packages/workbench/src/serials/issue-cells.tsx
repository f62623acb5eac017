import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useWorkbench } from '../settings/context.ts';
import type { YearRow } from '../worker/serials.ts';

type Cell = YearRow['cells'][number];

interface Props {
  readonly cells: readonly Cell[];
  /** Whether the issues can only be looked at, as those of a bound volume. */
  readonly isFixed: boolean;
  readonly onTick: (cell: Cell) => void;
}

const STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  Home: -Infinity,
  End: Infinity,
};
const MOST_COLUMNS = 4;

/** A double issue takes the room of its numbers, so that the years stay in columns. */
function columnsOf({ first, last = 0, name }: Cell): number {
  return Math.min(
    MOST_COLUMNS,
    Math.max(first === undefined ? 1 : last - first + 1, Math.ceil(name.length / 4)),
  );
}

/** A box for each issue of a year. The row is one stop for Tab, and the arrows move along it. */
export function IssueCells({ cells, isFixed, onTick }: Props): VNode {
  const { states, claimed } = useWorkbench().words.serials;
  const [wanted, setWanted] = useState(0);
  const current = Math.min(wanted, cells.length - 1);

  function onKeyDown(event: KeyboardEvent, at: number): void {
    const step = STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const boxes = (event.target as HTMLElement).closest('.issues')?.querySelectorAll('input');
    boxes?.[Math.max(0, Math.min(cells.length - 1, at + step))]?.focus();
  }

  return (
    <div class="issues" translate={false}>
      {cells.map((cell, at) => {
        const meaning = [states[cell.state], cell.isClaimed && claimed, cell.note]
          .filter(Boolean)
          .join(', ');
        return (
          <label
            key={cell.first ?? cell.name}
            class={`issue ${cell.state}${cell.isClaimed ? ' claimed' : ''}`}
            style={{ gridColumn: `span ${columnsOf(cell)}` }}
            title={meaning}
          >
            <input
              type="checkbox"
              aria-label={`${cell.name}: ${meaning}`}
              aria-disabled={isFixed}
              checked={cell.state === 'held'}
              tabIndex={at === current ? 0 : -1}
              onFocus={() => setWanted(at)}
              onKeyDown={(event) => onKeyDown(event, at)}
              onClick={(event) => {
                // The box shows the record, so it changes only when the change is accepted.
                event.preventDefault();
                if (!isFixed) onTick(cell);
              }}
            />
            <span>{cell.name}</span>
          </label>
        );
      })}
    </div>
  );
}

export function Legend(): VNode {
  const { states, claimed } = useWorkbench().words.serials;
  return (
    <ul class="issue-legend">
      {[...Object.entries(states), ['missing claimed', claimed]].map(([look, name]) => (
        <li key={look}>
          <span class={`issue ${look}`} />
          {name}
        </li>
      ))}
    </ul>
  );
}
