import type { VNode } from 'preact';
import { useWorkbench } from '../settings/context.ts';
import { Action } from '../ui/controls.tsx';
import { Failure } from '../ui/notice.tsx';
import { ProgressBar } from '../ui/progress-bar.tsx';
import { FileNotices } from './file-notices.tsx';
import type { Source } from './source.ts';
import type { SessionState } from './use-session.ts';

interface Props {
  readonly source: Source;
  readonly session: SessionState;
  readonly onOpen: (source: Source | undefined) => void;
}

/** A file that is being read, or that turned out to have no records. */
export function Opening({ source, session, onOpen }: Props): VNode {
  const { words } = useWorkbench();
  const { opened, progress, error } = session;
  const close = (): void => onOpen(undefined);
  return (
    <>
      <h1 tabIndex={-1} translate={false}>
        {source.file.name}
      </h1>
      {opened ? (
        <FileNotices {...{ source, session, opened, onOpen }} />
      ) : (
        <Failure error={error} />
      )}
      {progress ? (
        <div class="card">
          <ProgressBar progress={progress} onCancel={close} />
        </div>
      ) : (
        <div class="row">
          <Action onClick={close}>{words.backToStart}</Action>
        </div>
      )}
    </>
  );
}
