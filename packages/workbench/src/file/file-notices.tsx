import { ENCODINGS } from '@signatura/records/internal';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useWorkbench } from '../settings/context.ts';
import { Select } from '../ui/controls.tsx';
import { Failure, Notice, Notices } from '../ui/notice.tsx';
import { ProgressBar } from '../ui/progress-bar.tsx';
import { loadKept, type Source } from './source.ts';
import type { Opened, SessionState } from './use-session.ts';

interface Props {
  readonly source: Source;
  readonly session: SessionState;
  readonly opened: Opened;
  readonly onOpen: (source: Source) => void;
}

/** What the reader has to say of the file, and what puts the unsaved work at risk. */
export function FileNotices({ source, session, opened, onOpen }: Props): VNode {
  const { words } = useWorkbench();
  const { facts, draft, isInOtherTab, earlier } = opened;
  const { records, skipped, notices, doubtsEncoding } = facts;
  const { progress, error, status } = session;
  const [isRead, setRead] = useState(false);
  const [keptError, setKeptError] = useState<unknown>();
  const asksForEncoding = !source.recovered && (doubtsEncoding || source.encoding !== undefined);
  const hasNoHoldings = records > 0 && status?.copies === 0;
  const hasSkipped = records > 0 && skipped > 0;
  const isAboutFile =
    notices.length > 0 ||
    asksForEncoding ||
    hasNoHoldings ||
    hasSkipped ||
    isInOtherTab ||
    earlier !== undefined;
  return (
    <div class="notices stack">
      {draft.trouble && <Notice tone="error">{words.saving.store[draft.trouble]}</Notice>}
      {progress && <ProgressBar progress={progress} />}
      <Failure error={error ?? keptError} />
      {status && status.staleSummaries > 0 && (
        <Notice tone="info">
          {words.staleSummaries(status.staleSummaries)}{' '}
          <button
            type="button"
            class="link"
            onClick={() => opened.worker.ask('refreshSummaries', undefined)}
          >
            {words.refreshSummaries}
          </button>
        </Notice>
      )}
      {isAboutFile && !isRead && (
        <>
          {isInOtherTab && (
            <Notice tone="warning">{words.saving.otherTab(source.file.name)}</Notice>
          )}
          {earlier && (
            <Notice tone="warning">
              {words.saving.earlier(earlier.name)}{' '}
              <button
                type="button"
                class="link"
                onClick={() => loadKept(earlier).then(onOpen, setKeptError)}
              >
                {words.saving.resume}
              </button>
            </Notice>
          )}
          <Notices findings={notices} />
          {hasSkipped && <Notice tone="error">{words.skipped(skipped)}</Notice>}
          {hasNoHoldings && <Notice tone="warning">{words.noHoldings(records)}</Notice>}
          {asksForEncoding && (
            <div class="encoding">
              <Select
                label={words.encoding}
                hint={words.encodingHint}
                value={source.encoding ?? ''}
                choices={[['', words.detect], ...ENCODINGS.map((known) => [known, known] as const)]}
                onChange={(encoding) => onOpen({ ...source, encoding: encoding || undefined })}
              />
            </div>
          )}
          {records > 0 && (
            <button type="button" class="link" onClick={() => setRead(true)}>
              {words.hideNotices}
            </button>
          )}
        </>
      )}
    </div>
  );
}
