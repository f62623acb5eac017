import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { SaveButton } from '../saving/save-button.tsx';
import { useWorkbench } from '../settings/context.ts';
import { useAddress } from '../shell/address.ts';
import { Action } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import { useShortcut } from '../ui/use-shortcut.ts';
import { useFile } from './context.ts';
import type { Opened, PageSession } from './use-session.ts';

interface Props {
  readonly session: PageSession;
  readonly opened: Opened;
  readonly onClose: () => void;
}

const NEWS_MS = 8000;
const SLOW_MS = 500;

/** The open file in the header: its name, whether it is saved, undo and redo. */
export function FileBar({ session: { isUnsaved, markSaved }, opened, onClose }: Props): VNode {
  const { words } = useWorkbench();
  const { name, worker, status } = useFile();
  const { canUndo, canRedo, copies, records, last } = status;
  const { format, encoding } = opened.facts;
  const [news, setNews] = useState('');
  const address = useAddress();

  function travel(way: 'undo' | 'redo'): void {
    // Taking back a change to thousands of copies takes seconds.
    const timer = setTimeout(() => setNews(`${words.stages.changing}…`), SLOW_MS);
    worker.ask(way, undefined).finally(() => clearTimeout(timer));
  }

  const undo = (): unknown => canUndo && travel('undo');
  const redo = (): unknown => canRedo && travel('redo');
  useShortcut('KeyZ', ({ shiftKey }) => (shiftKey ? redo() : undo()));
  useShortcut('KeyY', redo);

  useLayoutEffect(() => setNews(''), [address]);
  const known = useRef(copies);
  useEffect(() => {
    // The view that adds copies says so itself.
    const isAdding = last?.kind === 'apply' && copies > known.current;
    known.current = copies;
    if (last) setNews(isAdding ? '' : words.change.news[last.kind](last.copies));
  }, [last]);
  useEffect(() => {
    const timer = setTimeout(() => setNews(''), NEWS_MS);
    return () => clearTimeout(timer);
  }, [news, last]);

  const facts = [
    words.records(records),
    words.copies(copies),
    words.recordFormats[format],
    encoding?.toUpperCase(),
  ];
  const unsaved = opened.draft.trouble ? words.saving.unsaved : words.saving.unsavedButKept;
  return (
    <>
      <p class="file-name">
        <b translate={false}>{name}</b>
        <small class={isUnsaved ? 'unsaved' : ''}>
          {isUnsaved ? unsaved : facts.filter(Boolean).join(' · ')}
        </small>
      </p>
      <div class="row tight file-actions">
        <Action look="quiet square" label={words.undo} off={!canUndo} onClick={undo}>
          <Icon name="undo" />
        </Action>
        <Action look="quiet square" label={words.redo} off={!canRedo} onClick={redo}>
          <Icon name="redo" />
        </Action>
        <SaveButton opened={opened} onSaved={markSaved} onNews={setNews} />
        <Action onClick={onClose}>{words.closeFile}</Action>
      </div>
      <p class="news" role="status">
        {news}
      </p>
    </>
  );
}
