import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { actFileName } from '../acts/acts-view.tsx';
import { usePaperOptions } from '../acts/paper-options.tsx';
import { ChangeDialog } from '../change/change-dialog.tsx';
import { useFile } from '../file/context.ts';
import { downloadName } from '../file/source.ts';
import { useWorkbench } from '../settings/context.ts';
import { Action } from '../ui/controls.tsx';
import { DateInput } from '../ui/date-input.tsx';
import { isNoDate } from '../ui/dates.ts';
import { today } from '../ui/text.ts';
import { useDownload } from '../ui/use-download.tsx';
import type { ChangeRequest } from '../worker/changes.ts';
import type { WorkProps } from './work.ts';

interface Props extends WorkProps {
  readonly missing: Uint32Array;
  /** Whether `missing` answers the scans and the loans as they are now. */
  readonly isCurrent: boolean;
}

/** The protocol, the write-off and the act, in that order: a copy that is written off is not missing. */
export function Paperwork({ work, onWork, missing, isCurrent }: Props): VNode {
  const { words } = useWorkbench();
  const { stocktake } = words;
  const { name, worker } = useFile();
  const [choice, controls] = usePaperOptions();
  const [date, setDate] = useState(today);
  const [isWritingOff, setWritingOff] = useState(false);
  const { busy, report, start } = useDownload(choice);
  const latest = useRef(work);
  latest.current = work;
  const { act, isPrinted } = work;
  const isWrittenOff = act !== undefined && missing.length === 0;

  function printProtocol(): void {
    start(downloadName(name, 'protocol', choice.format), async (watcher) => {
      const made = await worker.ask(
        'protocolFile',
        { count: work, date: date || undefined, ...choice },
        watcher,
      );
      if (latest.current === work) onWork({ ...work, isPrinted: true });
      return made;
    });
  }

  function printAct(): void {
    if (act)
      start(actFileName(name, act, choice.format), (watcher) =>
        worker.ask('actFile', { ...act, ...choice }, watcher),
      );
  }

  function noteAct({ type, act: number, date: day = '' }: ChangeRequest): void {
    if (type === 'write-off' && number)
      onWork({ ...work, act: { act: number, year: day.slice(0, 4) } });
  }

  return (
    <section class="card stack" aria-labelledby="papers-title">
      <h2 id="papers-title">{stocktake.papers}</h2>
      <DateInput label={stocktake.date} value={date} onChange={setDate} />
      {controls}
      <ol class="steps">
        <li>
          <Action
            look={isPrinted ? '' : 'primary'}
            off={busy || !isCurrent || isWrittenOff || isNoDate(date)}
            onClick={printProtocol}
          >
            {stocktake.protocol}
          </Action>
        </li>
        <li>
          <Action
            look={isPrinted && missing.length > 0 ? 'primary' : ''}
            off={!isPrinted || !isCurrent || missing.length === 0}
            onClick={() => setWritingOff(true)}
          >
            {stocktake.writeOff(missing.length)}
          </Action>
        </li>
        <li>
          <Action look={act ? 'primary' : ''} off={busy || !act} onClick={printAct}>
            {words.acts.download}
          </Action>
        </li>
      </ol>
      <p class="hint">{stocktake.order}</p>
      {report}
      {isWritingOff && (
        <ChangeDialog
          proposal={{ ids: missing, type: 'write-off', reason: 'missing' }}
          onApplied={noteAct}
          onClose={() => setWritingOff(false)}
        />
      )}
    </section>
  );
}
