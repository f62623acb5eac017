import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { useFile, useFileAnswer, useKept } from '../file/context.ts';
import { useWorkbench } from '../settings/context.ts';
import { Action, FileButton } from '../ui/controls.tsx';
import { DiscardDialog } from '../ui/discard-dialog.tsx';
import { Failure } from '../ui/notice.tsx';
import { useSettled } from '../ui/use-settled.ts';
import { ViewHeading } from '../ui/view-heading.tsx';
import {
  type Cursor,
  type Invoice,
  isFilled,
  MOST_LINES,
  NO_LINES,
  withPasted,
} from './invoice.ts';
import { hasMistypedDate, InvoiceHead, usualHead } from './invoice-head.tsx';
import { InvoiceLines } from './invoice-lines.tsx';
import { LanguageNotice } from './language-notice.tsx';
import { useIntake } from './use-intake.tsx';
import { Verdict } from './verdict.tsx';

/** The numbers are worked out anew after a pause in the typing. */
const PAUSE_MS = 300;

export function ReceiveView(): VNode {
  const { words, profile } = useWorkbench();
  const { invoice: own } = words.intake;
  const { worker } = useFile();
  const [kept, keep] = useKept<Invoice>('invoice');
  const invoice = useMemo(
    () => kept ?? { ...NO_LINES, shared: usualHead(profile) },
    [kept, profile],
  );
  // A paste is read by the worker, and the user may type on meanwhile.
  const latest = useRef(invoice);
  latest.current = invoice;
  const { isAdding, outcome, progress, add } = useIntake(kept, keep, true);
  const [pasteError, setPasteError] = useState<unknown>();
  const [isClearing, setClearing] = useState(false);
  const hasLines = invoice.rows.some(isFilled);
  const canOffer = hasLines && !hasMistypedDate(invoice.shared);
  const asked = useSettled(canOffer ? invoice : undefined, PAUSE_MS);
  const { result, error, fresh } = useFileAnswer('previewInvoice', isAdding ? undefined : asked);
  const report = canOffer && asked ? result : undefined;
  const isCurrent = fresh && asked === invoice;
  const change = (part: Partial<Invoice>): void => keep({ ...latest.current, ...part });

  async function take(source: Blob | string, at: Cursor): Promise<void> {
    const pasted = await worker.ask('readPasted', source);
    if (pasted.rows.length > MOST_LINES) throw new RangeError(own.tooLong(MOST_LINES));
    change(withPasted(latest.current, pasted, at));
    setPasteError(undefined);
  }

  const paste = (source: Blob | string, at: Cursor): void =>
    void take(source, at).catch(setPasteError);

  function confirmPrice(heading: string): void {
    const { columns } = invoice;
    change({
      columns: columns.map((one) => (one.heading === heading ? { heading, value: 'price' } : one)),
    });
  }

  function clear(): void {
    keep(undefined);
    setClearing(false);
  }

  return (
    <>
      <ViewHeading view="receive">{own.intro}</ViewHeading>
      {outcome}
      <LanguageNotice />
      <div class="card stack intake">
        <InvoiceHead shared={invoice.shared} onChange={(shared) => change({ shared })} />
      </div>
      <div class="card stack intake">
        <div class="row spread">
          <div>
            <h2>{own.lines}</h2>
            <p class="muted">{own.linesHint}</p>
          </div>
          <FileButton
            onFile={(file) =>
              paste(file, { row: invoice.rows.findLastIndex(isFilled) + 1, column: 0 })
            }
          >
            {own.fromFile}
          </FileButton>
        </div>
        <Failure error={pasteError} />
        <InvoiceLines lines={invoice} report={report} onChange={change} onPaste={paste} />
      </div>
      <div class="card stack intake" aria-busy={canOffer && !isCurrent}>
        <h2>{words.intake.newCopies}</h2>
        <p class="muted">{canOffer ? own.offered : own.typeFirst}</p>
        {canOffer && <Failure error={error} />}
        {report && <Verdict report={report} onPriceOfOne={confirmPrice} />}
        {progress}
        <div class="row end">
          <Action off={!kept || isAdding} onClick={() => setClearing(true)}>
            {own.clear}
          </Action>
          <Action
            look="primary"
            off={!isCurrent || !report || report.refused > 0 || report.added === 0}
            onClick={() =>
              add(invoice, (watcher) => worker.ask('receiveInvoice', invoice, watcher))
            }
          >
            {own.receive(report?.refused === 0 ? report.added : 0)}
          </Action>
        </div>
      </div>
      {isClearing && <DiscardDialog onKeep={() => setClearing(false)} onDiscard={clear} />}
    </>
  );
}
