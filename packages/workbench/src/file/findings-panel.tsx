import { subfieldName } from '@signatura/holdings/internal';
import { pathInWords } from '@signatura/records/internal';
import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { useWorkbench } from '../settings/context.ts';
import { Icon } from '../ui/icon.tsx';
import { Failure } from '../ui/notice.tsx';
import { Pager } from '../ui/pager.tsx';
import { useAnswer } from '../ui/use-answer.ts';
import type { WorkerClient } from '../worker/client.ts';
import type { FindingKind } from '../worker/finding-list.ts';

interface Props {
  readonly worker: WorkerClient;
  readonly kinds: readonly FindingKind[];
  readonly onCopy: (id: number) => void;
}

/** A file in another format can have thousands of kinds, and the first few tell the story. */
const MOST_KINDS = 200;

function KindName({ kind: { path, rule, askedBy } }: { readonly kind: FindingKind }): VNode {
  const { words, locale } = useWorkbench();
  const tag = path.slice(0, 3);
  const name = /^99[678]/.test(tag) && subfieldName(tag, path.slice(3), locale);
  return (
    <span>
      {name || (path ? words.field : words.reading)} <code>{pathInWords(path)}</code>
      <small>{askedBy ? words.missingFor[askedBy] : rule}</small>
    </span>
  );
}

/** The kinds of finding on one side, and the findings of one kind on the other. */
export function FindingsPanel({ worker, kinds, onCopy }: Props): VNode {
  const { words } = useWorkbench();
  const [wanted, setWanted] = useState({ kind: '', page: 0 });
  const kind = (kinds.find(({ key }) => key === wanted.kind) ?? kinds[0])?.key;
  const page = kind === wanted.kind ? wanted.page : 0;
  const request = useMemo(() => (kind === undefined ? undefined : { kind, page }), [kind, page]);
  const { result, error, fresh } = useAnswer(worker, 'findings', request);
  const list = useRef<HTMLUListElement>(null);
  if (kind === undefined) {
    return (
      <div class="empty">
        <Icon name="ready" />
        <h2>{words.noFindings}</h2>
        <p class="muted">{words.noFindingsHint}</p>
      </div>
    );
  }
  return (
    <div class="split">
      <div class="kinds" role="radiogroup" aria-label={words.kindsOfFinding}>
        {kinds.slice(0, MOST_KINDS).map((one) => (
          <label key={one.key}>
            <input
              class="unseen"
              type="radio"
              name="kind"
              checked={one.key === kind}
              onChange={() => setWanted({ kind: one.key, page: 0 })}
            />
            <Icon name={one.severity} label={words.severities[one.severity]} />
            <KindName kind={one} />
            <span class="count">{words.count(one.count)}</span>
          </label>
        ))}
        {kinds.length > MOST_KINDS && (
          <p class="muted">{words.andMore(kinds.length - MOST_KINDS)}</p>
        )}
      </div>
      <div class="listing">
        <Failure error={error} />
        <ul ref={list} class="findings" aria-busy={!fresh}>
          {result?.items.map(({ message, copy }, at) => (
            <li key={at}>
              <span id={`finding-${at}`}>{message}</span>
              {copy !== undefined && (
                <button
                  type="button"
                  class="link"
                  aria-describedby={`finding-${at}`}
                  onClick={() => onCopy(copy)}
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
              setWanted({ kind, page: to });
              list.current?.firstElementChild?.scrollIntoView({ block: 'nearest' });
            }}
          />
        )}
      </div>
    </div>
  );
}
