import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { ChangeDialog, type Proposal } from '../change/change-dialog.tsx';
import { pathsUnder } from '../change/form.ts';
import { CopyDialog } from '../copies/copy-dialog.tsx';
import { useFile, useFileAnswer } from '../file/context.ts';
import { useWorkbench } from '../settings/context.ts';
import { goTo } from '../shell/address.ts';
import { Action } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import { Failure } from '../ui/notice.tsx';
import { Pager } from '../ui/pager.tsx';
import type { FindingKind } from '../worker/findings.ts';

/** Each copy has its own call number and numbers, so one value cannot mend them all. */
const OWN_TO_A_COPY = /^(?:d|f|9|c|q)$|^d\\[^lif]/;

/** The findings of one kind, with the ways to mend them: all at once, or a copy at a time. */
export function FindingList({
  kind,
  name,
  onSummarize,
}: {
  readonly kind: FindingKind;
  readonly name: string;
  readonly onSummarize: (ids: Uint32Array) => void;
}): VNode {
  const { words, profile } = useWorkbench();
  const { setFilter } = useFile();
  const [page, setPage] = useState(0);
  const [opened, setOpened] = useState<number>();
  const [proposal, setProposal] = useState<Proposal>();
  const { key } = kind;
  const { result, error, fresh } = useFileAnswer(
    'findingsOfKind',
    useMemo(() => ({ key, page }), [key, page]),
  );
  const list = useRef<HTMLUListElement>(null);
  const path = kind.path.slice(3);
  const isMendable =
    /^99[67]/.test(kind.path) && pathsUnder(path).length > 0 && !OWN_TO_A_COPY.test(path);
  const isSummary =
    kind.path.startsWith('998') && (kind.askedBy !== undefined || kind.rule === 'stale-summary');
  const lacksCode = kind.askedBy !== undefined && !profile.institution;
  const isMissing = kind.rule.startsWith('required-') || kind.rule === 'incomplete-subfield';

  function showInTable(): void {
    setFilter({ finding: { key, name } });
    goTo('copies');
  }

  return (
    <div class="listing">
      <Failure error={error} />
      {result && result.ids.length > 0 && (
        <div class="toolbar">
          {isMendable && (
            <Action
              look="primary"
              off={!fresh}
              onClick={() =>
                setProposal({ ids: result.ids, type: 'edit', path, onlyEmpty: isMissing })
              }
            >
              {(isMissing ? words.fillInFor : words.correctFor)(result.ids.length)}
            </Action>
          )}
          {isSummary && (
            <Action
              look="primary"
              off={!fresh || lacksCode}
              onClick={() => onSummarize(result.ids)}
            >
              {words.makeSummaries}
            </Action>
          )}
          <Action onClick={showInTable}>{words.showInTable}</Action>
          {isSummary && lacksCode && <p class="hint">{words.codeFirst}</p>}
        </div>
      )}
      <ul ref={list} class="findings" aria-busy={!fresh}>
        {result?.items.map(({ message, copy }, at) => (
          <li key={at}>
            <span id={`finding-${at}`}>{message}</span>
            {copy !== undefined && (
              <button
                type="button"
                class="link"
                aria-describedby={`finding-${at}`}
                onClick={() => setOpened(copy)}
              >
                {words.showCopy}
                <Icon name="next" />
              </button>
            )}
          </li>
        ))}
      </ul>
      {result && (
        <Pager
          of={result}
          onPage={(to) => {
            setPage(to);
            list.current?.firstElementChild?.scrollIntoView({ block: 'nearest' });
          }}
        />
      )}
      {opened !== undefined && <CopyDialog id={opened} onClose={() => setOpened(undefined)} />}
      {proposal && <ChangeDialog proposal={proposal} onClose={() => setProposal(undefined)} />}
    </div>
  );
}
