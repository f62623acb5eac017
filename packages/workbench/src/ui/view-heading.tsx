import type { ComponentChildren, VNode } from 'preact';
import { useWorkbench } from '../settings/context.ts';
import type { ViewName } from '../shell/address.ts';

interface Props {
  readonly view: ViewName;
  /** A sentence that says what the view is for. */
  readonly children?: ComponentChildren;
}

export function ViewHeading({ view, children }: Props): VNode {
  const { words } = useWorkbench();
  return (
    <div class="intro">
      <h1 tabIndex={-1}>{words.views[view]}</h1>
      {children && <p>{children}</p>}
    </div>
  );
}
