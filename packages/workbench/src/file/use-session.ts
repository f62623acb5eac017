import type { Profile } from '@signatura/profile';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Draft } from '../saving/draft.ts';
import { type DraftHead, listDrafts } from '../saving/drafts.ts';
import { announce, type InTab, openInTabs } from '../saving/tabs.ts';
import { WorkerClient } from '../worker/client.ts';
import type { FileFacts } from '../worker/read-file.ts';
import type { Status } from '../worker/session.ts';
import type { Progress } from '../worker/task.ts';
import type { Source } from './source.ts';

export interface Opened {
  readonly worker: WorkerClient;
  readonly facts: FileFacts;
  readonly draft: Draft;
  /** Whether another tab had a file of this name open already. */
  readonly isInOtherTab: boolean;
  /** Work on a file of this name that the browser has kept, and that is in no file. */
  readonly earlier: DraftHead | undefined;
}

export interface SessionState {
  readonly opened?: Opened;
  readonly status?: Status;
  /** While the file is read, or checked again under other settings. */
  readonly progress?: Progress | undefined;
  readonly error?: unknown;
}

export interface PageSession extends SessionState {
  /** Whether the records differ from what was last written or downloaded. */
  readonly isUnsaved: boolean;
  markSaved(state: number, how: 'written' | 'downloaded'): void;
}

/** No state of the worker has this number, so recovered changes stay unsaved until a save. */
const NEVER = -1;

async function earlierWork(name: string, inTabs: readonly InTab[]): Promise<DraftHead | undefined> {
  const inUse = new Set(inTabs.map(({ id }) => id));
  // A store that is blocked has its own message.
  const heads = await listDrafts(inUse).catch(() => []);
  return heads.find(
    (head) => head.name === name && !inUse.has(head.id) && (head.hasKept || !head.wasDownloaded),
  );
}

/** Holds a file in a worker of its own, and keeps each change in the browser's store. */
export function useSession(source: Source, profile: Profile): PageSession {
  const [state, setState] = useState<SessionState>({ progress: { stage: 'reading', share: 0 } });
  const change = (part: SessionState): void => setState((before) => ({ ...before, ...part }));
  const first = source.recovered?.head.hasChanges ? NEVER : 0;
  const saved = useRef({ written: first, any: first });
  const configured = useRef(profile);
  const { opened, status } = state;
  const onProgress = (progress: Progress): void => change({ progress });
  const fail = (error: unknown): void => change({ error, progress: undefined });

  useEffect(() => {
    const [worker, control] = [new WorkerClient(), new AbortController()];
    async function open(): Promise<void> {
      const { file, encoding, isNew, recovered } = source;
      const request = {
        file,
        encoding,
        isNew,
        steps: recovered?.steps ?? [],
        profile: configured.current,
      };
      const { facts, original, status } = await worker.ask('open', request, { onProgress });
      const draft = new Draft(source, original);
      const inTabs = await openInTabs();
      const isInOtherTab = inTabs.some(({ name }) => name === file.name);
      const earlier = recovered || isNew ? undefined : await earlierWork(file.name, inTabs);
      announce(draft.head, control.signal);
      draft.onChange = (): void => change({});
      worker.onChange = ({ status, step }): void => {
        if (step) draft.addStep(step, status.state !== saved.current.written);
        change({ status });
      };
      setState({ opened: { worker, facts, draft, isInOtherTab, earlier }, status });
    }
    open().catch(fail);
    return () => {
      control.abort();
      worker.close();
    };
  }, [source]);

  useEffect(() => {
    if (!opened || profile === configured.current) return;
    configured.current = profile;
    onProgress({ stage: 'checking' });
    opened.worker
      .ask('configure', profile, { onProgress })
      .then(() => change({ progress: undefined, error: undefined }), fail);
  }, [opened, profile]);

  function markSaved(at: number, how: 'written' | 'downloaded'): void {
    saved.current = { written: how === 'written' ? at : saved.current.written, any: at };
    // The file may have been changed again while it was being saved.
    setState((now) => {
      const current = now.status?.state;
      const hasChanges = current !== saved.current.written;
      now.opened?.draft.update({
        hasChanges,
        wasDownloaded: how === 'downloaded' && current === at,
      });
      return { ...now };
    });
  }

  return {
    ...state,
    isUnsaved: status !== undefined && status.state !== saved.current.any,
    markSaved,
  };
}
