import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Opened, PageSession } from '../file/use-session.ts';
import { useWorkbench } from '../settings/context.ts';
import { Action } from '../ui/controls.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { FindingLines, Notice } from '../ui/notice.tsx';
import { ProgressBar } from '../ui/progress-bar.tsx';
import { useShortcut } from '../ui/use-shortcut.ts';
import type { Progress } from '../worker/task.ts';
import { type SaveOptions, type SaveOutcome, save } from './save.ts';

interface Props {
  readonly opened: Opened;
  readonly onSaved: PageSession['markSaved'];
  /** Says what became of the file. */
  readonly onNews: (text: string) => void;
}

type Stage =
  | { readonly kind: 'running'; readonly control: AbortController; readonly progress?: Progress }
  | { readonly kind: 'failed'; readonly cause: string }
  | { readonly kind: 'not-whole' }
  | SaveOutcome;

/** Saves, and asks what to do whenever saving over the original would lose something. */
export function SaveButton({ opened: { worker, draft, facts }, onSaved, onNews }: Props): VNode {
  const { words } = useWorkbench();
  const { saving } = words;
  const [stage, setStage] = useState<Stage>();
  const [last, setLast] = useState<SaveOptions>({});

  async function run(options: SaveOptions): Promise<void> {
    const control = new AbortController();
    const onProgress = (progress?: Progress): void =>
      setStage({ kind: 'running', control, progress });
    setLast(options);
    onProgress();
    try {
      const outcome = await save(worker, draft, options, { signal: control.signal, onProgress });
      setStage(outcome);
      if (!('state' in outcome)) return;
      onSaved(outcome.state, outcome.kind);
      onNews(saving[outcome.kind](outcome.name));
    } catch (error) {
      setStage({ kind: 'failed', cause: (error as Error).message });
    }
  }

  function start(): void {
    if (stage?.kind === 'running') return;
    if (facts.isWhole) run({});
    else setStage({ kind: 'not-whole' });
  }

  function close(): void {
    if (stage?.kind === 'running') stage.control.abort();
    setStage(undefined);
  }

  function question(content: VNode, answer: string, options: SaveOptions): VNode {
    return (
      <Dialog title={saving.notSavedYet} onClose={close}>
        {content}
        <div class="row end">
          <Action onClick={close}>{words.cancel}</Action>
          <Action look="primary" onClick={() => run(options)}>
            {answer}
          </Action>
        </div>
      </Dialog>
    );
  }

  const offerCopy = (text: string): VNode =>
    question(<Notice tone="warning">{text}</Notice>, saving.saveCopy, {
      ...last,
      copyNamed: saving.copyWord,
    });

  useShortcut('KeyS', start, { whileTyping: true });
  return (
    <>
      <Action look="primary" off={stage?.kind === 'running'} onClick={start}>
        {saving.save}
      </Action>
      {stage?.kind === 'running' && stage.progress && (
        <Dialog title={saving.save} onClose={close}>
          <ProgressBar progress={stage.progress} onCancel={close} />
        </Dialog>
      )}
      {stage?.kind === 'not-whole' &&
        offerCopy(facts.skipped > 0 ? saving.skipped(facts.skipped) : saving.inDoubt)}
      {stage?.kind === 'changed-on-disk' && offerCopy(saving.changedOnDisk(draft.head.name))}
      {stage?.kind === 'failed' && offerCopy(saving.failed(stage.cause))}
      {stage?.kind === 'refused' &&
        question(
          <>
            <Notice tone="error">{saving.refused}</Notice>
            <FindingLines findings={stage.findings} />
          </>,
          saving.saveUtf8,
          { copyNamed: 'utf8', inUtf8: true },
        )}
    </>
  );
}
