import { foldCode } from '@signatura/holdings/internal';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { ChangeDialog, type Proposal } from '../change/change-dialog.tsx';
import { isToPlace } from '../change/form.ts';
import { useFile, useFileAnswer } from '../file/context.ts';
import { useWorkbench } from '../settings/context.ts';
import { goTo } from '../shell/address.ts';
import { Action } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import { Failure } from '../ui/notice.tsx';
import type { ChangeRequest } from '../worker/changes.ts';
import type { Listing, Sort } from '../worker/selection.ts';
import { CopyDialog } from './copy-dialog.tsx';
import { CopyTable } from './copy-table.tsx';
import { Filters } from './filters.tsx';

const NOTHING: Listing = { ids: new Uint32Array(), places: [], states: [] };

export function CopiesView(): VNode {
  const { words } = useWorkbench();
  const { filter, setFilter, chosen, choose, status } = useFile();
  const [sort, setSort] = useState<Sort>({ column: 'callNumber', descending: false });
  const [opened, setOpened] = useState<number>();
  const [proposal, setProposal] = useState<Proposal>();
  const request = useMemo(() => ({ filter, sort }), [filter, sort]);
  const { result: listing = NOTHING, error, fresh } = useFileAnswer('listCopies', request);
  const { ids } = listing;
  const hidden = useMemo(
    () => chosen.size && chosen.size - ids.filter((id) => chosen.has(id)).length,
    [ids, chosen],
  );
  const propose = (type: Proposal['type']): void =>
    setProposal({ type, ids: Uint32Array.from(chosen) });
  const off = chosen.size === 0;

  /** When all that the table shows has left its location, the table goes along. */
  function follow({ type, to = '', ids: moved }: ChangeRequest): void {
    const gone = new Set(moved);
    if (isToPlace(type) && filter.room !== undefined && ids.every((id) => gone.has(id)))
      setFilter({ ...filter, room: foldCode(to.trim()) });
  }

  return (
    <div class="card flush fill">
      <h1 class="unseen" tabIndex={-1}>
        {words.views.copies}
      </h1>
      <Filters {...listing} />
      <Failure error={error} />
      <CopyTable ids={ids} isFresh={fresh} sort={sort} onSort={setSort} onOpen={setOpened} />
      {listing !== NOTHING && ids.length === 0 && (
        <div class="empty">
          <Icon name={status.copies > 0 ? 'search' : 'book'} />
          <h2>{status.copies > 0 ? words.nothingFound : words.noCopies}</h2>
          {status.copies === 0 && (
            <div class="row tight">
              <Action look="primary" onClick={() => goTo('receive')}>
                {words.views.receive}
              </Action>
              <Action onClick={() => goTo('import')}>{words.views.import}</Action>
            </div>
          )}
        </div>
      )}
      <div class="choice-bar">
        <p role="status">
          {words.shownOf(ids.length, status.copies)}
          {!off && <b>{words.chosen(chosen.size, hidden)}</b>}
        </p>
        <div class="row tight">
          <Action look="quiet" off={off} onClick={() => choose([])}>
            {words.chooseNone}
          </Action>
          <Action off={off} onClick={() => goTo('labels')}>
            {words.printLabels}
          </Action>
          <Action off={off} onClick={() => propose('move')}>
            {words.change.move}
          </Action>
          <Action look={off ? '' : 'primary'} off={off} onClick={() => propose('edit')}>
            {words.change.open}
          </Action>
        </div>
      </div>
      {opened !== undefined && <CopyDialog id={opened} onClose={() => setOpened(undefined)} />}
      {proposal && (
        <ChangeDialog
          proposal={proposal}
          onApplied={follow}
          onClose={() => setProposal(undefined)}
        />
      )}
    </div>
  );
}
