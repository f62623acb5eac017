import type { LibraryFunction } from '@signatura/holdings';
import type { VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { Start } from '../copy/copy-view.tsx';
import { useWorkbench } from '../settings/context.ts';
import { Action } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import { Failure } from '../ui/notice.tsx';
import { Pager } from '../ui/pager.tsx';
import { useAnswer } from '../ui/use-answer.ts';
import type { WorkerClient } from '../worker/client.ts';
import type { TableRequest } from '../worker/copy-table.ts';
import { CopyLine } from './copy-line.tsx';

/** What the table shows. */
export interface TablePlace extends Pick<TableRequest, 'query' | 'at'> {
  readonly expanded?: number | undefined;
}

interface Props {
  readonly worker: WorkerClient;
  readonly functions: readonly LibraryFunction[];
  readonly place: TablePlace;
  readonly chosen: ReadonlySet<number>;
  readonly onPlace: (place: TablePlace) => void;
  readonly onChoose: (ids: Iterable<number>, chosen: boolean) => void;
  readonly onLabels: () => void;
  readonly onTry: (start: Start) => void;
}

export function CopiesPanel(props: Props): VNode {
  const { worker, functions, place, chosen, onPlace, onChoose, onLabels, onTry } = props;
  const { words } = useWorkbench();
  const { query, at, expanded } = place;
  const request = useMemo(() => ({ query, at, functions }), [query, at, functions]);
  const { result, error, fresh } = useAnswer(worker, 'copies', request);
  const top = useRef<HTMLDivElement>(null);
  const ids = result?.items.map(({ id }) => id) ?? [];
  const chosenHere = ids.filter((id) => chosen.has(id)).length;

  // A finding leads to its copy once. After that the page is a page like any other.
  useEffect(() => {
    if (typeof at === 'number' || !fresh || !result) return;
    const button = document.getElementById(`copy-${at.copy}`);
    button?.focus({ preventScroll: true });
    button?.scrollIntoView({ block: 'center' });
    onPlace({ ...place, at: result.page });
  });

  function turnTo(page: number): void {
    onPlace({ query, at: page });
    top.current?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <>
      <div class="toolbar" ref={top}>
        <div class="search">
          <Icon name="search" />
          <input
            type="search"
            aria-label={words.search}
            placeholder={words.searchHint}
            spellcheck={false}
            value={query}
            onInput={({ currentTarget }) => onPlace({ query: currentTarget.value, at: 0 })}
          />
        </div>
        <div class="row tight">
          <Action
            look="quiet"
            off={!result?.total}
            onClick={async () => onChoose(await worker.ask('matching', query), true)}
          >
            {words.chooseAll(result?.total ?? 0)}
          </Action>
          <Action look="quiet" off={chosen.size === 0} onClick={() => onChoose(chosen, false)}>
            {words.chooseNone}
          </Action>
          <Action
            look={chosen.size > 0 ? 'primary' : ''}
            off={chosen.size === 0}
            onClick={onLabels}
          >
            {words.labelsFor(chosen.size)}
          </Action>
        </div>
      </div>
      <Failure error={error} />
      <table
        class="copies"
        aria-label={words.inShelfOrder}
        aria-busy={!fresh}
        hidden={ids.length === 0}
      >
        <thead>
          <tr>
            <td class="choose">
              <input
                type="checkbox"
                aria-label={words.choosePage}
                checked={ids.length > 0 && chosenHere === ids.length}
                indeterminate={chosenHere > 0 && chosenHere < ids.length}
                onChange={({ currentTarget }) => onChoose(ids, currentTarget.checked)}
              />
            </td>
            {(['callNumber', 'title', 'number', 'status', 'flags'] as const).map((column) => (
              <th key={column} scope="col" class={column}>
                {words.columns[column]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {result?.items.map((row) => (
            <CopyLine
              key={row.id}
              row={row}
              chosen={chosen.has(row.id)}
              expanded={row.id === expanded}
              onChoose={(on) => onChoose([row.id], on)}
              onExpand={() =>
                onPlace({ ...place, expanded: row.id === expanded ? undefined : row.id })
              }
              onTry={() => onTry(row)}
            />
          ))}
        </tbody>
      </table>
      {result && <Pager of={result} onPage={turnTo} />}
    </>
  );
}
