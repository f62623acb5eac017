import { faultsOf } from '@signatura/collection/internal';
import { type Copy, parseHolding } from '@signatura/holdings';
import type { DataField } from '@signatura/records';
import { renderHolding } from '@signatura/shelfmark';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { ChangeDialog } from '../change/change-dialog.tsx';
import { Refusal } from '../change/report.tsx';
import { useFile, useFileAnswer } from '../file/context.ts';
import { useWorkbench } from '../settings/context.ts';
import { Action } from '../ui/controls.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { DiscardDialog } from '../ui/discard-dialog.tsx';
import { Failure, FindingLines } from '../ui/notice.tsx';
import { StoredField } from '../ui/stored-field.tsx';
import type { ChangeReport } from '../worker/changes.ts';
import type { Description } from '../worker/description.ts';
import { CopyForm } from './copy-form.tsx';
import { DescriptionForm } from './description-form.tsx';

interface Props {
  readonly id: number;
  readonly onClose: () => void;
}

/** One copy as a form. What is typed reaches the file as one change, when it is applied. */
export function CopyDialog({ id, onClose }: Props): VNode | null {
  const { words, profile } = useWorkbench();
  const { worker, functions } = useFile();
  const request = useMemo(() => ({ id, functions }), [id, functions]);
  const { result: detail, error } = useFileAnswer('copyDetail', request);
  const [typed, setTyped] = useState<DataField>();
  const [description, setDescription] = useState<Description>();
  const isTyped = typed !== undefined || description !== undefined;
  const [{ refusal, thrown }, setOutcome] = useState<{ refusal?: ChangeReport; thrown?: unknown }>(
    {},
  );
  const [isChanging, setChanging] = useState(false);
  const [isLeaving, setLeaving] = useState(false);
  const ids = useMemo(() => Uint32Array.of(id), [id]);
  if (!detail) return <Failure error={error} />;
  const field = typed ?? detail.field;
  const copy = parseHolding(field) as Copy;
  const { display } = renderHolding(copy, { ...profile, language: detail.language });

  function apply(event: Event): void {
    event.preventDefault();
    worker.ask('applyChange', { ids, type: 'edit', field, description }).then(
      (report) => (report.accepted ? onClose() : setOutcome({ refusal: report })),
      (cause: unknown) => setOutcome({ thrown: cause }),
    );
  }

  return (
    <Dialog
      title={detail.title || words.record(detail.record)}
      look="drawer"
      onClose={isTyped ? () => setLeaving(true) : onClose}
    >
      <form class="stack" onSubmit={apply}>
        <p class="muted">
          {[detail.author, words.record(detail.record)].filter(Boolean).join(' · ')}
        </p>
        <output class="call-number" translate={false} aria-label={words.columns.callNumber}>
          {display || words.noCallNumber}
        </output>
        <div class="row spread">
          <p>
            <span class={`state ${detail.state}`}>{detail.status}</span>{' '}
            {detail.from !== undefined && words.form.isNowIn(detail.location)}
          </p>
          <Action off={isTyped} onClick={() => setChanging(true)}>
            {words.form.changeStatus}
          </Action>
        </div>
        {detail.messages.length > 0 && <FindingLines findings={detail.messages} />}
        <CopyForm
          key={JSON.stringify(detail.field)}
          stored={detail.field}
          field={field}
          faults={typed ? faultsOf(copy, profile) : []}
          onChange={setTyped}
        />
        <DescriptionForm
          stored={detail.description}
          typed={description}
          onChange={setDescription}
        />
        <details>
          <summary>{words.asStored}</summary>
          <StoredField field={field} />
        </details>
        <div class="dialog-foot stack">
          {refusal && <Refusal report={refusal} />}
          <Failure error={thrown} />
          <div class="row end">
            <Action onClick={onClose}>{isTyped ? words.cancel : words.close}</Action>
            <button type="submit" class="button primary" aria-disabled={!isTyped}>
              {words.change.applyOne}
            </button>
          </div>
        </div>
      </form>
      {isLeaving && <DiscardDialog onKeep={() => setLeaving(false)} onDiscard={onClose} />}
      {isChanging && (
        <ChangeDialog
          proposal={{ ids, type: 'status', state: detail.state }}
          onClose={() => setChanging(false)}
        />
      )}
    </Dialog>
  );
}
