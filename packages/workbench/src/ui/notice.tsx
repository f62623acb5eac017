import type { Finding, Severity } from '@signatura/records';
import type { ComponentChildren, VNode } from 'preact';
import { useWorkbench } from '../settings/context.ts';
import { Icon } from './icon.tsx';

interface Props {
  readonly tone: Severity | 'info' | 'ready';
  readonly children: ComponentChildren;
}

const MOST_SHOWN = 8;

export function Notice({ tone, children }: Props): VNode {
  return (
    <div class={`notice ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      <Icon name={tone} />
      <div>{children}</div>
    </div>
  );
}

export function Notices({ findings }: { readonly findings: readonly Finding[] }): VNode {
  const { words } = useWorkbench();
  return (
    <>
      {findings.slice(0, MOST_SHOWN).map(({ severity, message }, at) => (
        <Notice key={at} tone={severity}>
          {message}
        </Notice>
      ))}
      {findings.length > MOST_SHOWN && (
        <p class="muted">{words.andMore(findings.length - MOST_SHOWN)}</p>
      )}
    </>
  );
}

/** Findings as plain lines, where a box for each would be too loud. */
export function FindingLines({ findings }: { readonly findings: readonly Finding[] }): VNode {
  const { words } = useWorkbench();
  return (
    <ul class="finding-lines">
      {findings.map(({ severity, message }, at) => (
        <li key={at}>
          <Icon name={severity} label={words.severities[severity]} />
          <span>{message}</span>
        </li>
      ))}
    </ul>
  );
}

/** Something that was thrown. A RangeError comes from the packages, and says what to do. */
export function Failure({ error }: { readonly error: unknown }): VNode | null {
  const { words } = useWorkbench();
  if (error === undefined) return null;
  const { name, message } = error as Error;
  const isFile = name === 'NotReadableError' || name === 'NotFoundError';
  const text = name === 'RangeError' ? message : isFile ? words.unreadable : words.failed(message);
  return <Notice tone="error">{text}</Notice>;
}
