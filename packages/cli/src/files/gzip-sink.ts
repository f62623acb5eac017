import { createGzip } from 'node:zlib';
import type { Sink } from './output.ts';

/** Gives `produce` a sink whose bytes reach `sink` as one gzip stream. */
export async function throughGzip(
  sink: Sink,
  produce: (sink: Sink) => Promise<void>,
): Promise<void> {
  const gzip = createGzip();
  const feed = async (): Promise<void> => {
    await produce(
      (piece) =>
        new Promise((resolve, reject) => {
          gzip.write(piece, (error) => (error ? reject(error) : resolve()));
        }),
    );
    gzip.end();
  };
  const drain = async (): Promise<void> => {
    // Destroying the stream here would fail the producer first, and hide why the sink failed.
    for await (const piece of gzip.iterator({ destroyOnReturn: false })) await sink(piece);
  };
  try {
    await Promise.all([feed(), drain()]);
  } finally {
    gzip.destroy();
  }
}
