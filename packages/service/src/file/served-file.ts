import { stat } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import type { MarcRecord } from '@signatura/records';
import type { Engine } from '../engine.ts';
import { type LoadedFile, loadFile } from './loaded-file.ts';

export interface FileSource {
  /** Watched for changes. Absent for a pipe, which is read once. */
  readonly path?: string | undefined;
  /** Reads the file as it is now, and throws if it is not fit to serve. */
  records(): AsyncIterable<MarcRecord>;
  onLoaded(file: LoadedFile): void;
  /** The old version stays in service. Returns the reason in words, for those who ask. */
  onRefused(error: unknown): string;
}

/** Polling sees a rename, a changed symbolic link and a network share alike, as events do not. */
const POLL_MS = 250;

/** Changes whenever the file does. */
async function versionOf(path: string): Promise<string> {
  const found = await stat(path, { bigint: true }).catch(() => undefined);
  return found ? `${found.ino} ${found.size} ${found.mtimeNs} ${found.ctimeNs}` : '';
}

/** The latest good version of a record file. A new one takes its place only when it is whole. */
export class ServedFile {
  file: LoadedFile | undefined;
  /** Why the version on disk is not the one in service. */
  refusal: string | undefined;
  readonly #stop = new AbortController();

  constructor(
    readonly source: FileSource,
    readonly engine: Engine,
  ) {}

  /** Loads the first version, which has nothing to fall back on: a bad one throws. */
  async open(): Promise<void> {
    const { path } = this.source;
    const version = path === undefined ? '' : await versionOf(path);
    this.#serve(await this.#load());
    if (path !== undefined) void this.#watch(path, version);
  }

  close(): void {
    this.#stop.abort();
  }

  #load(): Promise<LoadedFile> {
    return loadFile(this.source.records(), this.engine, this.#stop.signal);
  }

  #serve(file: LoadedFile): void {
    this.file = file;
    this.refusal = undefined;
    this.source.onLoaded(file);
  }

  async #watch(path: string, first: string): Promise<void> {
    const { signal } = this.#stop;
    let [tried, seen] = [first, first];
    while (!signal.aborted) {
      const earlier = seen;
      seen = await versionOf(path);
      // A file that is still being written differs from one look to the next.
      if (seen !== tried && seen === earlier) {
        const outcome = await this.#load().catch((error: unknown) => ({ error }));
        if (signal.aborted) return;
        if ((await versionOf(path)) !== seen) continue;
        tried = seen;
        if ('error' in outcome) this.refusal = this.source.onRefused(outcome.error);
        else this.#serve(outcome);
      }
      await setTimeout(POLL_MS, undefined, { ref: false });
    }
  }
}
