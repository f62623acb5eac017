import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { SaveButton } from '../saving/save-button.tsx';
import { useWorkbench } from '../settings/context.ts';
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

/** The open file in the header: its name, whether it is saved, undo and redo. */
export function FileBar({ session: { isUnsaved, markSaved }, opened, onClose }: Props): VNode {
  const { words } = useWorkbench();
  const { name, worker, status } = useFile();
  const { canUndo, canRedo, copies, records, last } = status;
  const { format, encoding } = opened.facts;
  const [news, setNews] = useState('');
  const undo = (): unknown => canUndo && worker.ask('undo', undefined);
  const redo = (): unknown => canRedo && worker.ask('redo', undefined);
  useShortcut('KeyZ', ({ shiftKey }) => (shiftKey ? redo() : undo()));
  useShortcut('KeyY', redo);

  useEffect(() => {
    if (last) setNews(words.change.news[last.kind](last.copies));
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
