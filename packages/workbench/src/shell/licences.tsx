import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useWorkbench } from '../settings/context.ts';
import { Action } from '../ui/controls.tsx';
import { Dialog } from '../ui/dialog.tsx';

/** The licences of all that is bundled, which the build puts into the page. */
export function Licences(): VNode {
  const { words } = useWorkbench();
  const [shown, setShown] = useState(false);
  return (
    <>
      <button type="button" class="link" onClick={() => setShown(true)}>
        {words.licences}
      </button>
      {shown && (
        <Dialog title={words.licences} look="wide" onClose={() => setShown(false)}>
          <Action onClick={() => setShown(false)}>{words.close}</Action>
          <pre lang="en">
            {document.querySelector<HTMLTemplateElement>('#licences')?.content.textContent}
          </pre>
        </Dialog>
      )}
    </>
  );
}
