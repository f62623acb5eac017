import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

export const BUNDLE_ROW = 'browser bundle of formatCallNumber';
export const BUNDLE_GOAL_BYTES = 25_000;

/** The gzipped size of a page's script that takes only `formatCallNumber` from the built package. */
export async function bundleSize(entry = 'dist/index.js'): Promise<number> {
  const page = `import { formatCallNumber } from ${JSON.stringify(resolve(entry))};
    document.title = formatCallNumber(location.hash);`;
  const result = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'page',
        resolveId: (id): string | undefined => (id === 'page' ? '\0page' : undefined),
        load: (id): string | undefined => (id === '\0page' ? page : undefined),
      },
    ],
    build: { write: false, rolldownOptions: { input: 'page' } },
  });
  const files = [result].flat().flatMap((one) => ('output' in one ? one.output : []));
  return gzipSync(files.map((file) => (file.type === 'chunk' ? file.code : '')).join('')).length;
}
