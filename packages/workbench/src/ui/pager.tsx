import type { VNode } from 'preact';
import { useWorkbench } from '../settings/context.ts';
import { PAGE_SIZE, type Page, pageCount } from '../worker/page.ts';
import { Action } from './controls.tsx';
import { Icon } from './icon.tsx';

interface Props {
  readonly of: Page<unknown>;
  readonly onPage: (page: number) => void;
}

export function Pager({ of: { page, total, items }, onPage }: Props): VNode {
  const { words } = useWorkbench();
  const pages = pageCount(total);
  const first = page * PAGE_SIZE;
  return (
    <div class="pager">
      <span role="status">
        {total > 0 ? words.range(first + 1, first + items.length, total) : words.nothingFound}
      </span>
      {pages > 1 && (
        <div class="row tight">
          <Action
            look="square"
            label={words.previousPage}
            off={page === 0}
            onClick={() => onPage(page - 1)}
          >
            <Icon name="previous" />
          </Action>
          <input
            type="number"
            aria-label={words.pageOf(pages)}
            min={1}
            max={pages}
            value={page + 1}
            onChange={({ currentTarget }) =>
              onPage((Math.floor(currentTarget.valueAsNumber) || 1) - 1)
            }
          />
          <span aria-hidden="true">/ {words.count(pages)}</span>
          <Action
            look="square"
            label={words.nextPage}
            off={page === pages - 1}
            onClick={() => onPage(page + 1)}
          >
            <Icon name="next" />
          </Action>
        </div>
      )}
    </div>
  );
}
