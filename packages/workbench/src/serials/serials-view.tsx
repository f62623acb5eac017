import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { useFileAnswer } from '../file/context.ts';
import { useWorkbench } from '../settings/context.ts';
import { Action } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import { Failure } from '../ui/notice.tsx';
import { Pager } from '../ui/pager.tsx';
import { ViewHeading } from '../ui/view-heading.tsx';
import { TitleDialog } from './title-dialog.tsx';
import { TitleGrid } from './title-grid.tsx';

/** The serials on one side, and the years and numbers of one of them on the other. */
export function SerialsView(): VNode {
  const { words } = useWorkbench();
  const [query, setQuery] = useState('');
  const [page, setPage] = useState(0);
  const [wanted, setWanted] = useState<number>();
  const [isAdding, setAdding] = useState(false);
  const request = useMemo(() => ({ query, page }), [query, page]);
  const { result, error, fresh } = useFileAnswer('serialTitles', request);
  const title = result?.items.find(({ record }) => record === wanted) ?? result?.items[0];
  const hasNone = fresh && result?.total === 0 && query === '';

  function show(record: number, name: string): void {
    setAdding(false);
    setWanted(record);
    // In a long list, the new title may be on another page.
    setQuery(result && result.total > result.items.length ? name : '');
    setPage(0);
  }

  return (
    <>
      <div class="row spread">
        <ViewHeading view="serials">{words.serials.intro}</ViewHeading>
        <Action look={hasNone ? 'primary' : ''} onClick={() => setAdding(true)}>
          <Icon name="plus" />
          {words.serials.newTitle.open}
        </Action>
      </div>
      {isAdding && <TitleDialog onAdded={show} onClose={() => setAdding(false)} />}
      <Failure error={error} />
      {hasNone && (
        <div class="card empty">
          <Icon name="grid" />
          <h2>{words.serials.none}</h2>
        </div>
      )}
      {result && !hasNone && (
        <div class="card flush split serials">
          <div>
            <div class="search">
              <Icon name="search" />
              <input
                type="search"
                aria-label={words.serials.search}
                placeholder={words.serials.search}
                value={query}
                onInput={({ currentTarget }) => {
                  setQuery(currentTarget.value);
                  setPage(0);
                }}
              />
            </div>
            <div class="kinds" role="radiogroup" aria-label={words.views.serials}>
              {result.items.map((one) => (
                <label key={one.record}>
                  <input
                    class="unseen"
                    type="radio"
                    name="serial"
                    checked={one === title}
                    onChange={() => setWanted(one.record)}
                  />
                  <Icon
                    name={one.gaps > 0 ? 'warning' : 'ready'}
                    label={one.gaps > 0 ? words.serials.hasGaps : words.serials.noGaps}
                  />
                  <span translate={false}>
                    {one.title || '—'}
                    <small>{one.years}</small>
                  </span>
                  {one.gaps > 0 && <span class="count">{words.count(one.gaps)}</span>}
                </label>
              ))}
            </div>
            {result.items.length !== result.total || result.total === 0 ? (
              <Pager of={result} onPage={setPage} />
            ) : null}
          </div>
          {title && <TitleGrid key={title.record} title={title} />}
        </div>
      )}
    </>
  );
}
