import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  readonly title: string;
  readonly look?: 'wide' | 'drawer';
  /** Called on Escape. The dialog stays until its parent stops showing it. */
  readonly onClose: () => void;
  readonly children: ComponentChildren;
}

/** A modal dialog. When it goes, the keyboard returns to where it was. */
export function Dialog({ title, look, onClose, children }: Props): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);
  function onCancel(event: Event): void {
    // A file input inside the dialog sends this event too.
    if (event.target !== dialog.current) return;
    event.preventDefault();
    onClose();
  }
  // The browser would close the dialog itself at a second Escape, whatever `onCancel` says.
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    onClose();
  }
  return (
    <dialog
      ref={dialog}
      class={look}
      aria-labelledby={id}
      onCancel={onCancel}
      onKeyDown={onKeyDown}
    >
      <div class="stack">
        <h2 id={id}>{title}</h2>
        {children}
      </div>
    </dialog>
  );
}
