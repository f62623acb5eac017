import type { VNode } from 'preact';
import { useWorkbench } from '../settings/context.ts';
import type { Progress } from '../worker/task.ts';
import { Action } from './controls.tsx';

interface Props {
  readonly progress: Progress;
  readonly onCancel?: () => void;
}

export function ProgressBar({ progress: { stage, share, count }, onCancel }: Props): VNode {
  const { words } = useWorkbench();
  return (
    <div class="progress">
      <p>
        <span role="status">{words.stages[stage]}</span>
        {count !== undefined && <span class="muted">{words.copies(count)}</span>}
      </p>
      {/* A bar cannot go back to having no value, so the two kinds are separate elements. */}
      <progress key={share === undefined} aria-label={words.stages[stage]} value={share} />
      {onCancel && <Action onClick={onCancel}>{words.cancel}</Action>}
    </div>
  );
}
