import { subfieldName } from '@signatura/holdings/internal';
import type { Locale } from '@signatura/records';
import { pathInWords } from '@signatura/records/internal';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useFile, useFileAnswer } from '../file/context.ts';
import type { Messages } from '../messages/index.ts';
import { useWorkbench } from '../settings/context.ts';
import { Icon } from '../ui/icon.tsx';
import { Failure } from '../ui/notice.tsx';
import { ViewHeading } from '../ui/view-heading.tsx';
import type { FindingKind } from '../worker/findings.ts';
import { FindingList } from './finding-list.tsx';
import { MakeSummaries } from './make-summaries.tsx';
import { ReadinessCards } from './readiness.tsx';

/** A file in another format can have thousands of kinds, and the first few tell the story. */
const MOST_KINDS = 200;

function nameOf({ path }: FindingKind, words: Messages, locale: Locale): string {
  const tag = path.slice(0, 3);
  const name = /^99[678]/.test(tag) && subfieldName(tag, path.slice(3), locale);
  return name || (path ? words.field : words.reading);
}

/** The kinds of finding on one side, and the findings of one kind on the other. */
export function FindingsView(): VNode {
  const { words, locale } = useWorkbench();
  const { functions, setFunctions } = useFile();
  const { result, error } = useFileAnswer('findingKinds', functions);
  const { kinds = [], readiness = [] } = result ?? {};
  const [wanted, setWanted] = useState('');
  // It is kept here, as the finding that it mends goes away.
  const [summarized, setSummarized] = useState<Uint32Array>();
  const kind = kinds.find(({ key }) => key === wanted) ?? kinds[0];
  return (
    <>
      <ViewHeading view="findings">{words.findingsIntro}</ViewHeading>
      <Failure error={error} />
      <ReadinessCards readiness={readiness} functions={functions} onFunctions={setFunctions} />
      {result && !kind && (
        <div class="card empty">
          <Icon name="ready" />
          <h2>{words.noFindings}</h2>
          <p class="muted">{words.noFindingsHint}</p>
        </div>
      )}
      {kind && (
        <div class="card flush split">
          <div class="kinds" role="radiogroup" aria-label={words.kindsOfFinding}>
            {kinds.slice(0, MOST_KINDS).map((one) => (
              <label key={one.key}>
                <input
                  class="unseen"
                  type="radio"
                  name="kind"
                  checked={one === kind}
                  onChange={() => setWanted(one.key)}
                />
                <Icon name={one.severity} label={words.severities[one.severity]} />
                <span>
                  {nameOf(one, words, locale)} <code>{pathInWords(one.path)}</code>
                  <small>{one.askedBy ? words.missingFor[one.askedBy] : one.rule}</small>
                </span>
                <span class="count">{words.count(one.count)}</span>
              </label>
            ))}
            {kinds.length > MOST_KINDS && (
              <p class="muted">{words.andMore(kinds.length - MOST_KINDS)}</p>
            )}
          </div>
          <FindingList
            key={kind.key}
            kind={kind}
            name={nameOf(kind, words, locale)}
            onSummarize={setSummarized}
          />
        </div>
      )}
      {summarized && <MakeSummaries ids={summarized} onDone={() => setSummarized(undefined)} />}
    </>
  );
}
