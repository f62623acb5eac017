import type { Finding } from '@signatura/records';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useFile } from '../file/context.ts';
import { useWorkbench } from '../settings/context.ts';
import { Action } from '../ui/controls.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Failure, Notices } from '../ui/notice.tsx';
import { ProgressBar } from '../ui/progress-bar.tsx';
import type { Progress } from '../worker/task.ts';

interface Props {
  readonly ids: Uint32Array;
  readonly onDone: () => void;
}

/** Makes 998 for the records of some copies. It stays open only if there is something to say. */
export function MakeSummaries({ ids, onDone }: Props): VNode {
  const { words } = useWorkbench();
  const { worker } = useFile();
  const [control] = useState(() => new AbortController());
  const [progress, onProgress] = useState<Progress>({ stage: 'preparing' });
  const [outcome, setOutcome] = useState<{ findings?: readonly Finding[]; error?: unknown }>();
  useEffect(() => {
    worker.ask('makeSummaries', ids, { signal: control.signal, onProgress }).then(
      (findings) => (findings.length > 0 ? setOutcome({ findings }) : onDone()),
      (error: unknown) => setOutcome({ error }),
    );
    return () => control.abort();
  }, []);
  return (
    <Dialog title={words.makeSummaries} onClose={onDone}>
      {!outcome && <ProgressBar progress={progress} />}
      <Notices findings={outcome?.findings ?? []} />
      <Failure error={outcome?.error} />
      <div class="row end">
        <Action onClick={onDone}>{outcome ? words.close : words.cancel}</Action>
      </div>
    </Dialog>
  );
}
