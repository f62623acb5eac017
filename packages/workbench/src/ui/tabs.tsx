import type { ComponentChildren, VNode } from 'preact';

export interface Tab<Name extends string> {
  readonly name: Name;
  readonly title: string;
  readonly count?: string | undefined;
  readonly content: ComponentChildren;
}

interface Props<Name extends string> {
  readonly label: string;
  readonly tabs: readonly Tab<Name>[];
  readonly shown: Name;
  readonly onShow: (name: Name) => void;
}

/** Every panel stays in the page, so that each keeps its place and its work. */
export function Tabs<Name extends string>({ label, tabs, shown, onShow }: Props<Name>): VNode {
  function onKeyDown(event: KeyboardEvent): void {
    const at = tabs.findIndex(({ name }) => name === shown);
    const moves: Record<string, number> = {
      ArrowLeft: at - 1,
      ArrowRight: (at + 1) % tabs.length,
      Home: 0,
      End: -1,
    };
    const move = moves[event.key];
    const tab = move === undefined ? undefined : tabs.at(move);
    if (!tab) return;
    event.preventDefault();
    onShow(tab.name);
    document.getElementById(`tab-${tab.name}`)?.focus();
  }
  return (
    <div class="card flush">
      <div class="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
        {tabs.map(({ name, title, count }) => (
          <button
            key={name}
            type="button"
            role="tab"
            id={`tab-${name}`}
            aria-controls={`panel-${name}`}
            aria-selected={name === shown}
            tabIndex={name === shown ? 0 : -1}
            onClick={() => onShow(name)}
          >
            {title} {count && <span class="count">{count}</span>}
          </button>
        ))}
      </div>
      {tabs.map(({ name, content }) => (
        <div
          key={name}
          role="tabpanel"
          id={`panel-${name}`}
          aria-labelledby={`tab-${name}`}
          hidden={name !== shown}
        >
          {content}
        </div>
      ))}
    </div>
  );
}
