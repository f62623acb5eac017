import type { VNode } from 'preact';
import { useWorkbench } from '../settings/context.ts';
import { Action } from './controls.tsx';
import { Dialog } from './dialog.tsx';

interface Props {
  readonly onKeep: () => void;
  readonly onDiscard: () => void;
}

/** Asks before what was typed in a form is thrown away. */
export function DiscardDialog({ onKeep, onDiscard }: Props): VNode {
  const { words } = useWorkbench();
  return (
    <Dialog title={words.intake.invoice.clearTitle} onClose={onKeep}>
      <div class="row end">
        <Action onClick={onKeep}>{words.cancel}</Action>
        <Action look="danger" onClick={onDiscard}>
          {words.saving.discard}
        </Action>
      </div>
    </Dialog>
  );
}
