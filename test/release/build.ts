import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';

/** The folder of the package under test: this checkout, or the one that SIGNATURA_BUILD names. */
export const BUILD: string = resolve(process.env.SIGNATURA_BUILD ?? '.');

/** Where the build's own `exports` send an entry, such as `signatura/records`. */
export function entryFile(entry: string): string {
  return createRequire(join(BUILD, 'package.json')).resolve(entry);
}
