import type { Profile } from '@signatura/profile';
import { useEffect, useState } from 'preact/hooks';
import { WorkerClient } from '../worker/client.ts';
import type { FileSummary } from '../worker/read-file.ts';
import type { Progress } from '../worker/task.ts';

export interface OpenFile {
  readonly worker: WorkerClient;
  readonly summary: FileSummary;
}

export interface Reading {
  readonly progress?: Progress;
  readonly open?: OpenFile;
  readonly error?: unknown;
}

const STARTING: Reading = { progress: { stage: 'reading', share: 0 } };

/** Reads a file in a new worker, and again whenever what it is read with changes. */
export function useReading(file: File, profile: Profile, encoding: string | undefined): Reading {
  const [reading, setReading] = useState(STARTING);
  useEffect(() => {
    const worker = new WorkerClient();
    const onProgress = (progress: Progress): void => setReading({ progress });
    setReading(STARTING);
    worker.ask('open', { file, profile, encoding }, { onProgress }).then(
      (summary) => setReading({ open: { worker, summary } }),
      (error: unknown) => setReading({ error }),
    );
    return () => worker.close();
  }, [file, profile, encoding]);
  return reading;
}
