import type { VNode } from 'preact';
import { useWorkbench } from '../settings/context.ts';
import { Action } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import { FindingLines } from '../ui/notice.tsx';
import { StoredField } from '../ui/stored-field.tsx';
import type { CopyRow } from '../worker/copy-table.ts';

interface Props {
  readonly row: CopyRow;
  readonly chosen: boolean;
  readonly expanded: boolean;
  readonly onChoose: (chosen: boolean) => void;
  readonly onExpand: () => void;
  readonly onTry: () => void;
}

/** One row of the table, and under it, when it is opened, the stored field and the findings. */
export function CopyLine({ row, chosen, expanded, onChoose, onExpand, onTry }: Props): VNode {
  const { words } = useWorkbench();
  const { id, callNumber, inventoryNumber, findings } = row;
  const worst = findings.some(({ severity }) => severity === 'error') ? 'error' : 'warning';
  return (
    <>
      <tr class={`copy ${chosen ? 'chosen' : ''} ${expanded ? 'expanded' : ''}`}>
        <td class="choose">
          <input
            type="checkbox"
            aria-label={words.choose(
              [callNumber, inventoryNumber].filter(Boolean).join(', ') || row.title,
            )}
            checked={chosen}
            onChange={({ currentTarget }) => onChoose(currentTarget.checked)}
          />
        </td>
        <th scope="row" translate={false}>
          <button type="button" id={`copy-${id}`} aria-expanded={expanded} onClick={onExpand}>
            {callNumber || <span class="muted">{words.noCallNumber}</span>}
          </button>
        </th>
        <td class="title" translate={false}>
          <bdi>{row.title}</bdi>{' '}
          <bdi class="muted">{[row.author, row.year].filter(Boolean).join(' · ')}</bdi>
        </td>
        <td class="number">{inventoryNumber}</td>
        <td class="status">
          <span class={`state ${row.state}`}>{row.status}</span>
        </td>
        <td class="flags">
          {findings.length > 0 && (
            <span>
              <Icon name={worst} label={words.severities[worst]} />
              {findings.length}
            </span>
          )}
        </td>
      </tr>
      {expanded && (
        <tr class="details">
          <td colSpan={6}>
            <div class="stack">
              <StoredField field={row.field} />
              {findings.length > 0 && <FindingLines findings={findings} />}
              <div class="row">
                <Action onClick={onTry}>{words.tryCopy}</Action>
                <span class="muted">{words.record(row.record)}</span>
              </div>
            </div>
          </td>
        </tr>
      )}
    </>
  );
}
