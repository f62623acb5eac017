import type { ChangeStep } from '@signatura/collection';
import { ISSUES_MESSAGES } from '@signatura/collection/internal';
import { stateName, yearsInRuns } from '@signatura/holdings/internal';
import type { Finding } from '@signatura/records';
import { Fragment, type VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { ChangeDialog, type Proposal } from '../change/change-dialog.tsx';
import { useFile, useFileAnswer } from '../file/context.ts';
import { useWorkbench } from '../settings/context.ts';
import { Action } from '../ui/controls.tsx';
import { Failure, Notices } from '../ui/notice.tsx';
import { capitalised, today } from '../ui/text.ts';
import type { SerialTitle, YearRow } from '../worker/serials.ts';
import { IssueCells, Legend } from './issue-cells.tsx';
import { type YearAction, YearDialog } from './year-dialog.tsx';

interface Outcome {
  /** The volume that was to change, by its place in the record. */
  readonly of?: number;
  readonly findings?: readonly Finding[];
  readonly error?: unknown;
}

function YearHeading({ row }: { readonly row: YearRow }): VNode {
  const { locale } = useWorkbench();
  const said = ISSUES_MESSAGES[locale];
  const details = [row.volume, row.inventoryNumber, row.copyId && said.copy(row.copyId)];
  return (
    <div class="year-name">
      <h3>{row.year || said.noYear}</h3>
      <span class="muted" translate={false}>
        {details.filter(Boolean).join(' · ')}
      </span>
      {row.isBound && <span class="state available">{said.bound}</span>}
      {row.state !== 'available' && <span class="state">{stateName(row.state, locale)}</span>}
    </div>
  );
}

/** One title, with a row of numbers for each year. */
export function TitleGrid({ title: { record, title } }: { readonly title: SerialTitle }): VNode {
  const { words, locale } = useWorkbench();
  const { worker } = useFile();
  const said = ISSUES_MESSAGES[locale];
  const [page, setPage] = useState(0);
  const { result, error } = useFileAnswer(
    'serialGrid',
    useMemo(() => ({ record, page }), [record, page]),
  );
  const [outcome, setOutcome] = useState<Outcome>({});
  const [asked, setAsked] = useState<{ readonly row: YearRow; readonly action: YearAction }>();
  const [proposal, setProposal] = useState<Proposal>();

  function change({ index: of }: YearRow, step: ChangeStep): void {
    worker.ask('changeSerial', step).then(
      ({ findings }) => setOutcome({ of, findings }),
      (cause: unknown) => setOutcome({ of, error: cause }),
    );
  }

  function year(row: YearRow): VNode {
    const copy = { record, copy: row.index };
    const isOpen = !row.isBound && (row.isHeld || row.state === 'ordered');
    const ask = (action: YearAction): VNode => (
      <Action onClick={() => setAsked({ row, action })}>{words.serials.actions[action]}</Action>
    );
    const propose = (type: 'accession' | 'release'): VNode => (
      <Action onClick={() => setProposal({ ids: Uint32Array.of(row.id), type, state: row.state })}>
        {words.serials[type]}
      </Action>
    );
    return (
      <fieldset
        class="year"
        aria-label={[row.year || said.noYear, row.copyId && said.copy(row.copyId)]
          .filter(Boolean)
          .join(', ')}
      >
        <div class="row spread">
          <YearHeading row={row} />
          <div class="row tight">
            {isOpen && ask('receive-issues')}
            {isOpen && ask('claim-issues')}
            {isOpen && row.state !== 'ordered' && ask('bind')}
            {row.state === 'ordered' && row.isHeld && propose('accession')}
            {row.state === 'in-processing' && propose('release')}
            {row.isLatest && (
              <Action onClick={() => change(row, { type: 'open-year', copy, date: today() })}>
                {words.serials.openYear}
              </Action>
            )}
          </div>
        </div>
        {(isOpen || row.isHeld) && (
          <IssueCells
            cells={row.cells}
            isFixed={!isOpen}
            onTick={({ state, written: issues }) =>
              change(row, {
                type: state === 'held' ? 'remove-issues' : 'receive-issues',
                copy,
                issues,
              })
            }
          />
        )}
        {row.endsInGap && <p class="hint">{`${said.missing}: ${said.later}`}</p>}
        {row.hasUnreadText && <p class="hint">{`${said.unread}: ${row.numbering}`}</p>}
        {row.state === 'ordered' && row.isHeld && (
          <p class="hint">{words.serials.accessionFirst}</p>
        )}
        {outcome.of === row.index && <Notices findings={outcome.findings ?? []} />}
        {outcome.of === row.index && <Failure error={outcome.error} />}
      </fieldset>
    );
  }

  return (
    <div class="years">
      <h2 translate={false}>{title || '—'}</h2>
      <Failure error={error} />
      <Legend />
      {result?.rows.map((row) => (
        <Fragment key={row.index}>
          {year(row)}
          {row.missingYearsBefore.length > 0 && (
            <div class="year year-name lacking">
              <h3>{yearsInRuns(row.missingYearsBefore)}</h3>
              <span>{capitalised(said.notHeld)}</span>
            </div>
          )}
        </Fragment>
      ))}
      {result && result.pages > 1 && (
        <div class="row end">
          <Action off={result.page === 0} onClick={() => setPage(result.page - 1)}>
            {words.serials.laterYears}
          </Action>
          <Action off={result.page === result.pages - 1} onClick={() => setPage(result.page + 1)}>
            {words.serials.earlierYears}
          </Action>
        </div>
      )}
      {proposal && <ChangeDialog proposal={proposal} onClose={() => setProposal(undefined)} />}
      {asked && <YearDialog record={record} {...asked} onClose={() => setAsked(undefined)} />}
    </div>
  );
}
