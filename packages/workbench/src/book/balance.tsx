import type { VNode } from 'preact';
import { useFileAnswer } from '../file/context.ts';
import { useWorkbench } from '../settings/context.ts';
import { Failure, FindingLines } from '../ui/notice.tsx';
import { Totals } from '../ui/outcome.tsx';
import { ProgressBar } from '../ui/progress-bar.tsx';
import type { RequestOf } from '../worker/protocol.ts';

/** What was held, added and written off in a period. An older answer is never shown for a new one. */
export function Balance({ request }: { readonly request: RequestOf<'showBalance'> }): VNode {
  const { words } = useWorkbench();
  const { result, error, fresh, progress } = useFileAnswer('showBalance', request);
  if (!fresh) return <ProgressBar progress={progress ?? { stage: 'preparing' }} />;
  if (!result) return <Failure error={error} />;
  const { summary, findings, findingCount } = result;
  return (
    <section class="stack balance">
      <h2>{words.year.balance}</h2>
      <Totals lines={summary.split('\n')} />
      {findingCount > 0 && (
        <details open={findings[0]?.severity === 'error'}>
          <summary>{`${words.views.findings}: ${words.count(findingCount)}`}</summary>
          <FindingLines findings={findings} />
          {findingCount > findings.length && (
            <p class="muted">{words.andMore(findingCount - findings.length)}</p>
          )}
        </details>
      )}
    </section>
  );
}
