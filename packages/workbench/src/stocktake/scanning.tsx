import type { ScanAnswer } from '@signatura/collection/internal';
import type { VNode } from 'preact';
import { useContext, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { ShownContext, useFileAnswer } from '../file/context.ts';
import { useWorkbench } from '../settings/context.ts';
import { Action, Checkbox, FileButton } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import { Failure } from '../ui/notice.tsx';
import { ProgressBar } from '../ui/progress-bar.tsx';
import { scansIn } from './scan-file.ts';
import { play, prepareSound, toneOf } from './sound.ts';
import { useStrayKey } from './use-stray-key.ts';
import type { WorkProps } from './work.ts';

/** Scanning: each number is answered at once, in colour, in words and by a sound. */
export function Scanning({ work, onWork }: WorkProps): VNode {
  const { words, locale } = useWorkbench();
  const { stocktake } = words;
  const { location, scans } = work;
  const request = useMemo(() => ({ location, scans, loans: '' }), [location, scans]);
  const { result, error, progress } = useFileAnswer('scanProgress', request);
  const [hasSound, setSound] = useState(true);
  const [fileError, setFileError] = useState<unknown>();
  const isShown = useContext(ShownContext);
  const input = useRef<HTMLInputElement>(null);
  // A scanner may send the next number before the page has drawn the last.
  const latest = useRef(work);
  latest.current = work;
  /** How many scans have had their sound. Those from before a reload get none. */
  const [heard] = useState(() => ({ lines: scans.split('\n').length - 1 }));
  const [last, ...earlier] = result?.recent ?? [];

  useLayoutEffect(() => {
    const tones = result?.recent.filter(({ line }) => line > heard.lines).map(toneOf) ?? [];
    if (result) heard.lines = last?.line ?? 0;
    if (hasSound && tones.length > 0)
      play(tones.find((tone) => tone === 'error') ?? tones[0] ?? 'ready');
  }, [result]);

  // A scanner types wherever the focus is, and its Enter would press the button that has it.
  useStrayKey(() => input.current?.focus());
  useLayoutEffect(() => {
    if (!isShown) return;
    prepareSound();
    input.current?.focus();
  }, [isShown]);

  function setScans(next: string): void {
    latest.current = { ...latest.current, scans: next, isPrinted: false };
    onWork(latest.current);
    setFileError(undefined);
  }

  function addFile(file: File): void {
    scansIn(file, locale).then((more) => setScans(latest.current.scans + more), setFileError);
  }

  /** Scanners end a number with Enter or with Tab. */
  function onKeyDown(event: KeyboardEvent): void {
    const field = event.currentTarget as HTMLInputElement;
    const scan = field.value.trim();
    if (scan === '' || (event.key !== 'Enter' && event.key !== 'Tab')) return;
    event.preventDefault();
    field.value = '';
    setScans(`${latest.current.scans}${scan}\n`);
  }

  const verdictOf = ({ kind }: ScanAnswer): string => stocktake.verdicts[kind];
  return (
    <div class="card stack">
      <div class="field">
        <label for="scan">{stocktake.scan}</label>
        <input
          ref={input}
          id="scan"
          data-first
          type="text"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          onKeyDown={onKeyDown}
        />
      </div>
      <Failure error={error ?? fileError} />
      {!result && !error && <ProgressBar progress={progress ?? { stage: 'preparing' }} />}
      <div role="status">
        {last && (
          <div key={last.line} class={`notice verdict-card ${toneOf(last)}`}>
            <Icon name={toneOf(last)} />
            <div>
              <b>{verdictOf(last)}</b>
              <p translate={false}>
                {[last.number, last.display, last.title].filter(Boolean).join(' · ')}
              </p>
              {last.message && <p>{last.message}</p>}
            </div>
          </div>
        )}
        {result && !last && <p class="notice verdict-card muted">{stocktake.firstScan}</p>}
      </div>
      {result && (
        <div class="tally">
          <p>{stocktake.met(result.met, result.expected)}</p>
          <progress aria-hidden="true" max={result.expected || 1} value={result.met} />
        </div>
      )}
      <div class="row spread">
        <Checkbox label={stocktake.sound} checked={hasSound} onChange={setSound} />
        <div class="row tight">
          <FileButton look="quiet" onFile={addFile}>
            {stocktake.addScans}
          </FileButton>
          <Action
            off={scans === ''}
            onClick={() => setScans(scans.slice(0, scans.lastIndexOf('\n', scans.length - 2) + 1))}
          >
            {stocktake.takeBack}
          </Action>
          <Action
            look="primary"
            off={scans === ''}
            onClick={() => onWork({ ...work, stage: 'result' })}
          >
            {stocktake.toResult}
          </Action>
        </div>
      </div>
      {earlier.length > 0 && (
        <ul class="finding-lines earlier-scans" aria-label={stocktake.earlier}>
          {earlier.map((one) => (
            <li key={one.line}>
              <Icon name={toneOf(one)} />
              <span>
                <b>{one.number}</b> {verdictOf(one)}{' '}
                <span class="muted" translate={false}>
                  {one.title}
                </span>
              </span>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
