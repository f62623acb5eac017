import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { download } from '../saving/disk.ts';
import type { Watcher } from '../worker/client.ts';
import type { Download } from '../worker/download.ts';
import type { Progress } from '../worker/task.ts';
import { Failure } from './notice.tsx';
import { Outcome } from './outcome.tsx';
import { ProgressBar } from './progress-bar.tsx';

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

/** `of` is what the file is made from: when that changes, the last report no longer holds. */
export function useDownload(of: unknown): Downloader {
  const [{ running, done, error }, setState] = useState<State>({});
  useEffect(() => setState((state) => (state.running ? state : {})), [of]);

  function start(name: string, make: (watcher: Watcher) => Promise<Download>): void {
    const control = new AbortController();
    const onProgress = (progress: Progress): void => setState({ running: { progress, control } });
    onProgress({ stage: 'preparing', share: 0 });
    make({ signal: control.signal, onProgress }).then(
      (made) => {
        if (made.file) download(made.file, name);
        setState({ done: { ...made, name } });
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
