import type { ChangeStep } from '@signatura/collection';
import { inRuns } from '@signatura/holdings/internal';
import type { Finding } from '@signatura/records';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useFile } from '../file/context.ts';
import { useWorkbench } from '../settings/context.ts';
import { Action, Input } from '../ui/controls.tsx';
import { DateInput } from '../ui/date-input.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Failure, Notice, Notices } from '../ui/notice.tsx';
import { today } from '../ui/text.ts';
import type { YearRow } from '../worker/serials.ts';

export type YearAction = 'receive-issues' | 'claim-issues' | 'bind';

interface Props {
  readonly record: number;
  readonly row: YearRow;
  readonly action: YearAction;
  readonly onClose: () => void;
}

/** The issues that are missing and not yet claimed, as an event names them. */
function unclaimed({ cells }: YearRow): string {
  const lacking = cells.filter(
    ({ state, isClaimed }) => /missing|elsewhere/.test(state) && !isClaimed,
  );
  return inRuns(lacking.map((cell) => ({ ...cell, name: cell.written })));
}

/** What a tick cannot say: a double issue, loan numbers, a claim, a binding. */
export function YearDialog({ record, row, action, onClose }: Props): VNode {
  const { serials: said, cancel } = useWorkbench().words;
  const { worker } = useFile();
  const [issues, setIssues] = useState(action === 'claim-issues' ? unclaimed(row) : '');
  const [numbers, setNumbers] = useState('');
  const [date, setDate] = useState(today);
  const [outcome, setOutcome] = useState<{ findings?: readonly Finding[]; error?: unknown }>({});

  function stepOf(): ChangeStep {
    const copy = { record, copy: row.index };
    const loanNumbers = numbers.split(/[\s,;]+/);
    if (action === 'claim-issues') return { type: action, copy, issues, date, claim: numbers };
    return action === 'bind'
      ? { type: action, copy, loanNumbers }
      : { type: action, copy, issues, loanNumbers };
  }

  function send(event: Event): void {
    event.preventDefault();
    worker.ask('changeSerial', stepOf()).then(
      ({ accepted, findings }) => (accepted ? onClose() : setOutcome({ findings })),
      (error: unknown) => setOutcome({ error }),
    );
  }

  return (
    <Dialog title={`${said.titles[action]}: ${row.year || row.volume}`} onClose={onClose}>
      <form class="stack" onSubmit={send}>
        <p class="muted">{said.hints[action]}</p>
        {action === 'bind' && row.missing.length > 0 && (
          <Notice tone="warning">{said.bindsWithGaps(inRuns(row.missing))}</Notice>
        )}
        <div class="stack">
          {action !== 'bind' && (
            <Input label={said.issues} value={issues} placeholder="1-3, 7/8" onChange={setIssues} />
          )}
          <Input label={said.numbers[action]} value={numbers} onChange={setNumbers} />
          {action === 'claim-issues' && (
            <DateInput label={said.claimDate} value={date} onChange={setDate} />
          )}
        </div>
        <Notices findings={outcome.findings ?? []} />
        <Failure error={outcome.error} />
        <div class="row end">
          <Action onClick={onClose}>{cancel}</Action>
          <button type="submit" class="button primary">
            {said.confirm[action]}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
