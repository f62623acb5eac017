import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useFile } from '../file/context.ts';
import { downloadName } from '../file/source.ts';
import { useWorkbench } from '../settings/context.ts';
import { Action, Input, Select } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import { useDownload } from '../ui/use-download.tsx';
import { ViewHeading } from '../ui/view-heading.tsx';
import type { BookRequest } from '../worker/inventory.ts';

const LAYOUTS = ['bg', 'rs', 'full', 'custom'] as const;
const FORMATS = ['xlsx', 'pdf', 'csv'] as const;

export function BookView(): VNode {
  const { words } = useWorkbench();
  return (
    <>
      <ViewHeading view="book">{words.bookIntro}</ViewHeading>
      <div class="card flush">
        <BookPanel />
      </div>
    </>
  );
}

function BookPanel(): VNode {
  const {
    words,
    profile: { inventory = {} },
  } = useWorkbench();
  const { worker, name: file } = useFile();
  const [choice, setChoice] = useState<BookRequest>({ format: 'xlsx' });
  const { busy, report, start } = useDownload(choice);
  const { format, layout = inventory.layout ?? (inventory.columns ? 'custom' : 'full') } = choice;
  const change = (part: Partial<BookRequest>): void => setChoice({ ...choice, ...part });

  function download(): void {
    const name = downloadName(file, 'inventory', format);
    start(name, (watcher) => worker.ask('inventoryBook', { ...choice, layout }, watcher));
  }

  return (
    <div class="split">
      <div class="options stack">
        <Select
          label={words.layout}
          value={layout}
          choices={LAYOUTS.filter((name) => name !== 'custom' || inventory.columns).map((name) => [
            name,
            words.layouts[name],
          ])}
          onChange={(chosen) => change({ layout: chosen })}
        />
        <Input
          label={words.since}
          type="date"
          value={choice.since ?? ''}
          onChange={(since) => change({ since: since || undefined })}
        />
        <Input
          label={words.until}
          type="date"
          value={choice.until ?? ''}
          onChange={(until) => change({ until: until || undefined })}
        />
        <Select
          label={words.format}
          value={format}
          choices={FORMATS.map((name) => [name, words.formats[name]])}
          onChange={(chosen) => change({ format: chosen })}
        />
        <Action look="primary" off={busy} onClick={download}>
          <Icon name="download" />
          {words.downloadBook}
        </Action>
      </div>
      {report ? (
        <div class="outcome stack">{report}</div>
      ) : (
        <div class="empty">
          <Icon name="file" />
          <h2>{words.bookTitle}</h2>
          <p class="muted">{words.bookHint}</p>
        </div>
      )}
    </div>
  );
}
