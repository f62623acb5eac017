import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { useFile, useFileAnswer } from '../file/context.ts';
import { useWorkbench } from '../settings/context.ts';
import { Icon } from '../ui/icon.tsx';
import { Failure } from '../ui/notice.tsx';
import type { Column } from '../worker/copy-words.ts';
import type { Sort } from '../worker/selection.ts';
import { CopyLine } from './copy-line.tsx';
import { useRowsInSight } from './use-rows-in-sight.ts';

interface Props {
  readonly ids: Uint32Array;
  readonly isFresh: boolean;
  readonly sort: Sort;
  readonly onSort: (sort: Sort) => void;
  readonly onOpen: (id: number) => void;
}

const COLUMNS: readonly Column[] = [
  'callNumber',
  'title',
  'number',
  'location',
  'date',
  'price',
  'status',
];
const PAGE_OF_ROWS = 10;

/** The copies as one long table, of which only the rows in sight are in the page. */
export function CopyTable({ ids, isFresh, sort, onSort, onOpen }: Props): VNode {
  const { words } = useWorkbench();
  const { chosen, choose, functions, filter } = useFile();
  const scroller = useRef<HTMLDivElement>(null);
  const { first, end, above, below, scrollTo } = useRowsInSight(scroller, ids.length);
  const request = useMemo(
    () => ({ ids: ids.slice(first, end), functions }),
    [ids, first, end, functions],
  );
  const { result = [], error, fresh } = useFileAnswer('copyRows', request);
  const rows = new Map(result.map((row) => [row.id, row]));
  const chosenHere = useMemo(
    () => (chosen.size === 0 ? 0 : ids.filter((id) => chosen.has(id)).length),
    [ids, chosen],
  );
  /** The copy from which Shift extends the choice. */
  const anchor = useRef<number | undefined>(undefined);
  /** The control that the keyboard is on its way to, once its row has come. */
  const wanted = useRef<string | undefined>(undefined);

  useLayoutEffect(() => scroller.current?.scrollTo({ top: 0 }), [filter, sort]);
  useEffect(() => {
    const control = wanted.current && scroller.current?.querySelector<HTMLElement>(wanted.current);
    if (!control) return;
    wanted.current = undefined;
    control.focus();
  });

  function setChosen(range: Uint32Array, on: boolean): void {
    const next = new Set(chosen);
    for (const id of range) next[on ? 'add' : 'delete'](id);
    choose(next);
  }

  function tick(at: number, on: boolean, extend: boolean): void {
    const known = extend && anchor.current !== undefined ? ids.indexOf(anchor.current) : -1;
    const from = known < 0 ? at : known;
    setChosen(ids.subarray(Math.min(from, at), Math.max(from, at) + 1), on);
    anchor.current = ids[at];
  }

  function onKeyDown(event: KeyboardEvent, at: number): void {
    const moves: Record<string, number> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -PAGE_OF_ROWS,
      PageDown: PAGE_OF_ROWS,
      Home: -Infinity,
      End: Infinity,
    };
    const move = moves[event.key];
    if (move === undefined) return;
    event.preventDefault();
    const to = Math.max(0, Math.min(ids.length - 1, at + move));
    if (event.shiftKey) setChosen(ids.subarray(Math.min(to, at), Math.max(to, at) + 1), true);
    const selector = `#copy-${ids[to]} ${(event.target as Element).localName}`;
    const control = scroller.current?.querySelector<HTMLElement>(selector);
    if (control) control.focus();
    else {
      wanted.current = selector;
      scrollTo(to);
    }
  }

  const space = (height: number): VNode | false =>
    height > 0 && <tr class="space" style={{ height: `${height}px` }} />;
  return (
    <div class="scroller" ref={scroller}>
      <Failure error={error} />
      <table
        class="copies"
        aria-label={words.views.copies}
        aria-rowcount={ids.length + 1}
        aria-busy={!isFresh || !fresh}
      >
        <thead>
          <tr aria-rowindex={1}>
            <td class="choose">
              <input
                type="checkbox"
                aria-label={words.chooseAll(ids.length)}
                checked={ids.length > 0 && chosenHere === ids.length}
                indeterminate={chosenHere > 0 && chosenHere < ids.length}
                onChange={({ currentTarget }) => setChosen(ids, currentTarget.checked)}
              />
            </td>
            {COLUMNS.map((column) => {
              const isSorted = column === sort.column;
              const direction = sort.descending ? 'descending' : 'ascending';
              return (
                <th
                  key={column}
                  scope="col"
                  class={column}
                  aria-sort={isSorted ? direction : undefined}
                >
                  <button
                    type="button"
                    onClick={() => onSort({ column, descending: isSorted && !sort.descending })}
                  >
                    {words.columns[column]}
                    {isSorted && <Icon name={sort.descending ? 'down' : 'up'} />}
                  </button>
                </th>
              );
            })}
            <th scope="col" class="flags">
              <Icon name="flag" />
              <span class="unseen">{words.views.findings}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {space(above)}
          {Array.from(request.ids, (id, offset) => {
            const [at, row] = [first + offset, rows.get(id)];
            if (!row) return <tr key={id} class="waiting" />;
            return (
              <CopyLine
                key={id}
                row={row}
                at={at}
                chosen={chosen.has(id)}
                onChoose={(on, extend) => tick(at, on, extend)}
                onOpen={() => onOpen(id)}
                onKeyDown={(event) => onKeyDown(event, at)}
              />
            );
          })}
          {space(below)}
        </tbody>
      </table>
    </div>
  );
}
