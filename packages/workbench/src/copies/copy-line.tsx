import type { VNode } from 'preact';
import { useWorkbench } from '../settings/context.ts';
import { Icon } from '../ui/icon.tsx';
import type { CopyRow } from '../worker/copy-rows.ts';

interface Props {
  readonly row: CopyRow;
  /** Its place in the table, from 0. */
  readonly at: number;
  readonly chosen: boolean;
  readonly onChoose: (chosen: boolean, extend: boolean) => void;
  readonly onOpen: () => void;
  readonly onKeyDown: (event: KeyboardEvent) => void;
}

export function CopyLine({ row, at, chosen, onChoose, onOpen, onKeyDown }: Props): VNode {
  const { words } = useWorkbench();
  const { id, callNumber, number, title, author, findings } = row;
  const worst = findings.includes('error') ? 'error' : 'warning';
  return (
    <tr
      id={`copy-${id}`}
      class={chosen ? 'copy chosen' : 'copy'}
      aria-rowindex={at + 2}
      onKeyDown={onKeyDown}
      onDblClick={({ target }) => (target as Element).closest('.choose') ?? onOpen()}
    >
      <td class="choose">
        <input
          type="checkbox"
          aria-label={words.choose([callNumber, number].filter(Boolean).join(', ') || title)}
          checked={chosen}
          onClick={({ currentTarget, shiftKey }) => onChoose(currentTarget.checked, shiftKey)}
        />
      </td>
      <th scope="row" class="callNumber" translate={false}>
        <button type="button" title={callNumber} onClick={onOpen}>
          {callNumber || <span class="muted">{words.noCallNumber}</span>}
        </button>
      </th>
      <td class="title" translate={false} title={`${title} ${author}`}>
        <bdi>{title}</bdi> <bdi class="muted">{author}</bdi>
      </td>
      <td class="number">{number}</td>
      <td class="location" translate={false} title={row.location}>
        {row.from === undefined ? (
          row.location
        ) : (
          <>
            <bdi>
              <b>{row.location}</b>
            </bdi>{' '}
            <bdi class="muted">{words.redirectedFrom(row.from)}</bdi>
          </>
        )}
      </td>
      <td class="date">{row.date}</td>
      <td class="price">{row.price}</td>
      <td class="status">
        <span class={`state ${row.state}`} title={row.status}>
          {row.status}
        </span>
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
  );
}
