import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Failure } from '../ui/notice.tsx';
import { ProgressBar } from '../ui/progress-bar.tsx';
import type { Watcher } from '../worker/client.ts';
import type { Download } from '../worker/download.ts';
import type { Progress } from '../worker/task.ts';
import { Outcome } from './outcome.tsx';

interface State {
  readonly running?: { readonly progress: Progress; readonly control: AbortController };
  readonly done?: Download & { readonly name: string };
  readonly error?: unknown;
}

export interface Downloader {
  readonly busy: boolean;
  /** Progress while the file is made, then what it holds. Nothing before the first download. */
  readonly report: VNode | undefined;
  start(name: string, make: (watcher: Watcher) => Promise<Download>): void;
}

/** Long enough for a browser that first asks where to save. */
const KEPT_MS = 600_000;

function save(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

/** `of` is what the file is made from: when that changes, the last report no longer holds. */
export function useDownload(of: unknown): Downloader {
  const [{ running, done, error }, setState] = useState<State>({});
  useEffect(() => setState((state) => (state.running ? state : {})), [of]);

  function start(name: string, make: (watcher: Watcher) => Promise<Download>): void {
    const control = new AbortController();
    const onProgress = (progress: Progress): void => setState({ running: { progress, control } });
    onProgress({ stage: 'preparing', share: 0 });
    make({ signal: control.signal, onProgress }).then(
      (download) => {
        if (download.file) save(download.file, name);
        setState({ done: { ...download, name } });
      },
      (thrown: unknown) => setState({ error: thrown }),
    );
  }

  function cancel(): void {
    running?.control.abort();
    setState({});
  }

  let report: VNode | undefined;
  if (running) report = <ProgressBar progress={running.progress} onCancel={cancel} />;
  else if (done) report = <Outcome {...done} />;
  else if (error !== undefined) report = <Failure error={error} />;
  return { busy: running !== undefined, report, start };
}
