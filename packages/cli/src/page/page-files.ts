import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { extname, join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { packageManager } from '../../../../package.json' with { type: 'json' };
import { Failure } from '../run/failure.ts';

/** The content of each file of the built page, by its path: `index.html`, `assets/…`. */
export type PageFiles = ReadonlyMap<string, Uint8Array | string>;

const BUILD = `npx -y ${packageManager} build`;

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Found at run time, so that the bundled command does not depend on a development tool. */
async function loadVite(): Promise<typeof import('vite')> {
  try {
    return await import(pathToFileURL(createRequire(import.meta.url).resolve('vite')).href);
  } catch {
    throw new Failure(`The page cannot be built, because Vite is not installed. Run: ${BUILD}`);
  }
}

async function buildPage(): Promise<PageFiles> {
  const { build } = await loadVite();
  const configFile = beside('../../../workbench/vite.config.ts');
  const built = await build({ configFile, logLevel: 'warn', build: { write: false } });
  const outputs = [built].flat().flatMap((result) => ('output' in result ? result.output : []));
  return new Map(outputs.map((file) => [file.fileName, 'code' in file ? file.code : file.source]));
}

export async function readPage(folder: string): Promise<PageFiles> {
  if (!existsSync(join(folder, 'index.html'))) {
    throw new Failure(
      `The page is missing from ${folder}. Install Signatura again, or in a checkout run: ${BUILD}`,
    );
  }
  const files = new Map<string, Uint8Array>();
  for (const path of await readdir(folder, { recursive: true })) {
    if (extname(path)) files.set(path.replaceAll(sep, '/'), await readFile(join(folder, path)));
  }
  return files;
}

/** Run from source, it builds the page in memory, which is then never missing or out of date. */
export function loadPage(say: (message: string) => void): Promise<PageFiles> {
  // Bundled, this module is in dist/commands.
  if (!import.meta.url.endsWith('.ts')) return readPage(beside('../workbench'));
  say('Building the page from its source…');
  return buildPage();
}
