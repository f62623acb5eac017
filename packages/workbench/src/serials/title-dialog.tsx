import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useFile } from '../file/context.ts';
import { LanguageNotice } from '../intake/language-notice.tsx';
import { useWorkbench } from '../settings/context.ts';
import { Action, Input } from '../ui/controls.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Failure, Notices } from '../ui/notice.tsx';
import { today } from '../ui/text.ts';
import type { Subscribed, Subscription } from '../worker/subscription.ts';

interface Props {
  readonly onAdded: (record: number, title: string) => void;
  readonly onClose: () => void;
}

/** A new journal or newspaper, with its first year. */
export function TitleDialog({ onAdded, onClose }: Props): VNode {
  const { serials: said, columns, cancel } = useWorkbench().words;
  const { worker } = useFile();
  const [form, setForm] = useState<Subscription>({
    title: '',
    issn: '',
    year: today().slice(0, 4),
    volume: '',
    callNumber: '',
  });
  const [{ isAdding, findings, error }, setOutcome] = useState<
    Partial<Subscribed> & { isAdding?: boolean; error?: unknown }
  >({});
  const isReady = form.title.trim() !== '' && form.year.trim() !== '' && !isAdding;
  const input = (name: keyof Subscription, label: string): VNode => (
    <Input
      label={label}
      value={form[name]}
      onChange={(text) => setForm({ ...form, [name]: text })}
    />
  );

  function send(event: Event): void {
    event.preventDefault();
    if (!isReady) return;
    setOutcome({ isAdding: true });
    worker.ask('subscribe', form).then(
      (outcome) =>
        outcome.record === undefined ? setOutcome(outcome) : onAdded(outcome.record, form.title),
      (thrown: unknown) => setOutcome({ error: thrown }),
    );
  }

  return (
    <Dialog title={said.newTitle.heading} onClose={onClose}>
      <form class="stack" onSubmit={send}>
        <LanguageNotice />
        {input('title', columns.title)}
        <div class="fields">
          {input('year', said.newTitle.year)}
          {input('volume', said.newTitle.volume)}
          {input('issn', 'ISSN')}
          {input('callNumber', columns.callNumber)}
        </div>
        <p class="hint">{said.newTitle.hint}</p>
        <Notices findings={findings ?? []} />
        <Failure error={error} />
        <div class="row end">
          <Action onClick={onClose}>{cancel}</Action>
          <button type="submit" class="button primary" aria-disabled={!isReady}>
            {said.newTitle.add}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
