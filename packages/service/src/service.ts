import type { Profile } from '@signatura/profile';
import { addRoutes } from './api.ts';
import { Engine } from './engine.ts';
import { type FileSource, ServedFile } from './file/served-file.ts';
import { guardFor, LOOPBACK } from './http/access.ts';
import { createApp, type Listening, listen } from './http/server.ts';

export interface ServiceOptions {
  readonly profile: Profile;
  readonly port: number;
  readonly host?: string | undefined;
  readonly token?: string | undefined;
  readonly source?: FileSource | undefined;
  /** Hears of each error that is ours, and not the caller's. */
  onFault(error: Error): void;
}

/** Loads the file, if there is one, and then listens. */
export async function startService(options: ServiceOptions): Promise<Listening> {
  const { host = LOOPBACK, port, source } = options;
  const guard = guardFor(host, options.token);
  const engine = new Engine(options.profile);
  const served = source && new ServedFile(source, engine);
  const app = createApp(options.onFault);
  addRoutes(app, guard, () => ({ engine, file: served?.file, refusal: served?.refusal }));
  try {
    await served?.open();
    const { link, close } = await listen(app, host, port);
    return {
      link,
      close(): Promise<void> {
        served?.close();
        return close();
      },
    };
  } catch (error) {
    served?.close();
    throw error;
  }
}
