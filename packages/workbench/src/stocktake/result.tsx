import { STOCKTAKE_MESSAGES } from '@signatura/collection/internal';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useFileAnswer } from '../file/context.ts';
import { useWorkbench } from '../settings/context.ts';
import { Action } from '../ui/controls.tsx';
import { Failure, Notices } from '../ui/notice.tsx';
import { ProgressBar } from '../ui/progress-bar.tsx';
import { useSettled } from '../ui/use-settled.ts';
import type { CountResult } from '../worker/stocktake.ts';
import { Paperwork } from './paperwork.tsx';
import { useStrayKey } from './use-stray-key.ts';
import type { WorkProps } from './work.ts';

const OPEN_UP_TO = 10;

function Discrepancies({ kind, count, first }: CountResult['kinds'][number]): VNode {
  const { words, locale } = useWorkbench();
  return (
    <details class="discrepancies" open={count <= OPEN_UP_TO}>
      <summary>
        {STOCKTAKE_MESSAGES[locale].kinds[kind]} <span class="count">{words.count(count)}</span>
      </summary>
      <ul>
        {first.map(({ inventoryNumber, display, title, message }, at) => (
          <li key={at}>
            <span translate={false}>
              <b>{inventoryNumber}</b> {[display, title].filter(Boolean).join(' · ')}
            </span>
            <small>{message}</small>
          </li>
        ))}
      </ul>
      {count > first.length && <p class="muted">{words.andMore(count - first.length)}</p>}
    </details>
  );
}

/** What is missing or misplaced, and the papers that close the stock-taking. */
export function Result({ work, onWork }: WorkProps): VNode {
  const { stocktake } = useWorkbench().words;
  const { location, scans } = work;
  const loans = useSettled(work.loans, 400);
  const count = useMemo(() => ({ location, scans, loans }), [location, scans, loans]);
  const { result, error, fresh, progress } = useFileAnswer('countResult', count);
  const back = (): void => onWork({ ...work, stage: 'scanning' });
  // A book that turns up late is scanned with the result still on show.
  useStrayKey(back);
  return (
    <div class="counted">
      <section class="card stack" aria-labelledby="result-title">
        <div class="row spread">
          <h2 id="result-title">{stocktake.result}</h2>
          <Action onClick={back}>{stocktake.scanMore}</Action>
        </div>
        <div class="field">
          <label for="loans">{stocktake.loans}</label>
          <textarea
            id="loans"
            rows={2}
            spellcheck={false}
            value={work.loans}
            onInput={({ currentTarget }) =>
              onWork({ ...work, loans: currentTarget.value, isPrinted: false })
            }
          />
        </div>
        <Failure error={error} />
        {(progress || !(result || error)) && (
          <ProgressBar progress={progress ?? { stage: 'checking' }} onCancel={back} />
        )}
        {result && (
          <>
            <p role="status">
              <b>{stocktake.summary(result.found, result.expected, result.onLoan)}</b>
            </p>
            <Notices findings={result.findings} />
            {result.findings.some(({ message }) => /--(?:check-digit|prefix)/.test(message)) && (
              <p class="hint">{stocktake.inSettings}</p>
            )}
            {result.kinds.map((one) => (
              <Discrepancies key={one.kind} {...one} />
            ))}
          </>
        )}
      </section>
      {result && (
        <Paperwork
          work={work}
          onWork={onWork}
          missing={result.missing}
          isCurrent={fresh && loans === work.loans}
        />
      )}
    </div>
  );
}
