import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';

interface Props {
  readonly summary: string;
  readonly children: ComponentChildren;
}

/** A part that is drawn only once it is unfolded. */
export function Folded({ summary, children }: Props): VNode {
  const [wasOpened, setOpened] = useState(false);
  return (
    <details onToggle={() => setOpened(true)}>
      <summary>{summary}</summary>
      {wasOpened && children}
    </details>
  );
}
