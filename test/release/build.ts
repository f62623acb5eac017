import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';

/** The folder of the package under test: this checkout, or the one that SIGNATURA_BUILD names. */
export const BUILD: string = resolve(process.env.SIGNATURA_BUILD ?? '.');

/** Where the build's own `exports` send an import of an entry, such as `signatura/records`. */
export function entryFile(entry: string): string {
  // Only `require` can resolve from another folder. The ES module stands beside the file it finds.
  return createRequire(join(BUILD, 'package.json'))
    .resolve(entry)
    .replace(/\.cjs$/, '.js');
}
