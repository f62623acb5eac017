import type { VNode } from 'preact';
import { useWorkbench } from '../settings/context.ts';
import type { Download } from '../worker/download.ts';
import { FindingLines, Notice } from './notice.tsx';

const FEW = 5;

/** A line of the command's summary: `Held: 46 copies`, or a heading that ends in a colon. */
function Total({ line }: { readonly line: string }): VNode {
  const [name, ...value] = line.trim().split(': ');
  if (line.endsWith(':')) return <li class="heading">{line.slice(0, -1)}</li>;
  return (
    <li>
      <span>{name}</span> <span>{value.join(': ')}</span>
    </li>
  );
}

export function Totals({ lines }: { readonly lines: readonly string[] }): VNode {
  return (
    <ul class="totals">
      {lines.map((line, at) => (
        <Total key={at} line={line} />
      ))}
    </ul>
  );
}

/** What a download holds, and what was left out of it. */
export function Outcome(done: Download & { readonly name: string }): VNode {
  const { words } = useWorkbench();
  const { file, name, summary, findings, findingCount } = done;
  const hasErrors = findings.some(({ severity }) => severity === 'error');
  const lines = summary.split('\n');
  return (
    <>
      <Notice tone={file && !hasErrors ? 'ready' : 'warning'}>
        {file && <b>{hasErrors ? words.madeWithErrors(name) : words.made(name)}</b>}
        {lines.length === 1 && summary && <p>{summary}</p>}
      </Notice>
      {findings.length > 0 && (
        <details open={!file || findingCount <= FEW}>
          <summary>{`${words.views.findings}: ${words.count(findingCount)}`}</summary>
          <FindingLines findings={findings} />
          {findingCount > findings.length && (
            <p class="muted">{words.andMore(findingCount - findings.length)}</p>
          )}
        </details>
      )}
      {lines.length > 1 && <Totals lines={lines} />}
    </>
  );
}
