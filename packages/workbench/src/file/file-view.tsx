import type { LibraryFunction } from '@signatura/holdings';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Start } from '../copy/copy-view.tsx';
import { useWorkbench } from '../settings/context.ts';
import { Failure } from '../ui/notice.tsx';
import { ProgressBar } from '../ui/progress-bar.tsx';
import { type Tab, Tabs } from '../ui/tabs.tsx';
import { isShown } from '../worker/finding-list.ts';
import { BookPanel } from './book-panel.tsx';
import { CopiesPanel, type TablePlace } from './copies-panel.tsx';
import { FileHeading } from './file-heading.tsx';
import { FindingsPanel } from './findings-panel.tsx';
import { LabelsPanel } from './labels-panel.tsx';
import { ReadinessCards } from './readiness.tsx';
import type { Source } from './source.ts';
import { type OpenFile, useReading } from './use-reading.ts';

interface Props {
  readonly source: Source;
  /** Whether the user has chosen a profile, which then holds for the sample too. */
  readonly hasProfile: boolean;
  readonly onFile: (file: File) => void;
  readonly onClose: () => void;
  readonly onTry: (start: Start) => void;
}

type TabName = 'copies' | 'findings' | 'labels' | 'book';

const NONE: readonly LibraryFunction[] = [];

/** Keeps the user's place and choice while the file is read again, in another language, say. */
export function FileView({ source, hasProfile, onFile, onClose, onTry }: Props): VNode {
  const { words, locale, profile: own } = useWorkbench();
  const { file } = source;
  const sample = hasProfile ? undefined : source.profile;
  const profile = useMemo(() => (sample ? { ...sample, locale } : own), [sample, locale, own]);
  const [encoding, setEncoding] = useState('');
  const [switched, setFunctions] = useState<readonly LibraryFunction[]>();
  const [tab, setTab] = useState<TabName>('copies');
  const [place, setPlace] = useState<TablePlace>({ query: '', at: 0 });
  const [chosen, setChosen] = useState<ReadonlySet<number>>(new Set());
  const { progress, open, error } = useReading(file, profile, encoding || undefined);
  const functions = switched ?? profile.functions ?? NONE;

  function choose(ids: Iterable<number>, on: boolean): void {
    setChosen((before) => {
      const after = new Set(before);
      for (const id of ids) after[on ? 'add' : 'delete'](id);
      return after;
    });
  }

  function goTo(name: TabName): void {
    setTab(name);
    document.getElementById(`tab-${name}`)?.focus();
  }

  function showCopy(copy: number): void {
    setTab('copies');
    setPlace({ query: '', at: { copy }, expanded: copy });
  }

  function readAs(name: string): void {
    // Other records may be readable now, and the copies would then have other numbers.
    setChosen(new Set());
    setEncoding(name);
  }

  function tabsOf({ worker, summary }: OpenFile): Tab<TabName>[] {
    const kinds = summary.kinds.filter((kind) => isShown(kind, functions));
    const counts = {
      copies: summary.copies,
      findings: kinds.reduce((sum, { count }) => sum + count, 0),
      labels: chosen.size,
      book: 0,
    };
    const contents: Record<TabName, VNode> = {
      copies: (
        <CopiesPanel
          {...{ worker, functions, place, chosen, onTry }}
          onPlace={setPlace}
          onChoose={choose}
          onLabels={() => goTo('labels')}
        />
      ),
      findings: <FindingsPanel worker={worker} kinds={kinds} onCopy={showCopy} />,
      labels: (
        <LabelsPanel
          {...{ worker, file, profile, chosen }}
          shown={tab === 'labels'}
          onCopies={() => goTo('copies')}
        />
      ),
      book: <BookPanel {...{ worker, file, profile }} />,
    };
    return (Object.keys(contents) as TabName[]).map((name) => ({
      name,
      title: words.tabs[name],
      count: counts[name] > 0 ? words.count(counts[name]) : undefined,
      content: contents[name],
    }));
  }

  return (
    <div class="stack wide">
      <FileHeading
        {...{ encoding, onFile, onClose }}
        name={file.name}
        ownProfile={sample !== undefined}
        summary={open?.summary}
        onEncoding={readAs}
      />
      {progress && (
        <div class="card">
          <ProgressBar progress={progress} onCancel={onClose} />
        </div>
      )}
      <Failure error={error} />
      {open && open.summary.records > 0 && (
        <>
          <ReadinessCards
            readiness={open.summary.readiness}
            functions={functions}
            onFunctions={setFunctions}
          />
          <Tabs label={words.views.file} tabs={tabsOf(open)} shown={tab} onShow={setTab} />
        </>
      )}
    </div>
  );
}
