import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { ChangeDialog } from '../change/change-dialog.tsx';
import { useFile } from '../file/context.ts';
import { useWorkbench } from '../settings/context.ts';
import { goTo } from '../shell/address.ts';
import { Action } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import { Failure, Notice } from '../ui/notice.tsx';
import { ProgressBar } from '../ui/progress-bar.tsx';
import type { Watcher } from '../worker/client.ts';
import type { Added } from '../worker/intake.ts';
import type { Progress } from '../worker/task.ts';

interface Intake<Work> {
  readonly isAdding: boolean;
  /** What came of the last adding, with the next steps. */
  readonly outcome: VNode;
  /** Adds the copies of `work`, and then clears it. */
  add(work: Work, ask: (watcher: Watcher) => Promise<Added>): void;
  /** A bar while the copies are added, with a way to cancel for as long as there is one. */
  readonly progress: VNode | undefined;
}

interface State<Work> {
  readonly running?: { readonly progress: Progress; readonly control: AbortController };
  readonly done?: Added & { readonly work: Work };
  readonly error?: unknown;
}

function NextSteps({
  ids,
  canRelease,
}: {
  readonly ids: Uint32Array;
  readonly canRelease: boolean;
}): VNode {
  const { words } = useWorkbench();
  const { choose, label, setFilter } = useFile();
  const [release, setRelease] = useState<'offered' | 'open' | 'done'>('offered');
  // The button that had the focus has gone with the form.
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    box.current?.querySelector('button')?.focus();
    scrollTo({ top: 0 });
  }, []);

  function showInTable(): void {
    choose(ids);
    setFilter({});
    goTo('copies');
  }

  return (
    <Notice tone="ready">
      <b>{words.intake.added(ids.length)}</b>
      <div class="row tight next-steps" ref={box}>
        <Action look="primary" onClick={() => label(ids)}>
          <Icon name="label" />
          {words.printLabels}
        </Action>
        <Action onClick={showInTable}>{words.showInTable}</Action>
        {canRelease && release !== 'done' && (
          <Action onClick={() => setRelease('open')}>{words.intake.release}</Action>
        )}
      </div>
      {release === 'open' && (
        <ChangeDialog
          proposal={{ ids, type: 'release' }}
          onApplied={() => setRelease('done')}
          onClose={() => setRelease((now) => (now === 'done' ? now : 'offered'))}
        />
      )}
    </Notice>
  );
}

/** Adding copies from a view's form. Undo gives the form its work back, unless it has new work. */
export function useIntake<Work>(
  current: Work | undefined,
  setWork: (work: Work | undefined) => void,
  canRelease: boolean,
): Intake<Work> {
  const { status } = useFile();
  const [{ running, done, error }, setState] = useState<State<Work>>({});
  const isUndone = done !== undefined && status.copies < done.copies;
  useEffect(() => {
    if (!isUndone) return;
    if (current === undefined) setWork(done.work);
    setState({});
  }, [isUndone, done, current, setWork]);

  function add(work: Work, ask: (watcher: Watcher) => Promise<Added>): void {
    const control = new AbortController();
    const onProgress = (progress: Progress): void => setState({ running: { progress, control } });
    onProgress({ stage: 'preparing' });
    ask({ signal: control.signal, onProgress }).then(
      (added) => {
        setWork(undefined);
        setState({ done: { ...added, work } });
      },
      (thrown: unknown) => setState({ error: thrown }),
    );
  }

  const outcome =
    done && !isUndone && current === undefined ? (
      <NextSteps ids={done.ids} canRelease={canRelease} />
    ) : (
      <Failure error={error} />
    );
  function cancel(): void {
    running?.control.abort();
    setState({});
  }

  const progress = running && (
    <ProgressBar
      progress={running.progress}
      onCancel={running.progress.stage === 'changing' ? undefined : cancel}
    />
  );
  return { isAdding: running !== undefined, outcome, progress, add };
}
