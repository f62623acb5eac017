import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const OWN_MODULE = /(?<=(?:from |import ?\(?)["']\.\.?\/[^"']+)\.js(?=["'])/g;

/**
 * Opens a built folder to CommonJS projects. Each entry gets a `.cjs` file that requires the ES
 * module, so that a program which mixes `require` and `import` still has one copy of the library.
 * TypeScript wants the declarations of a `.cjs` file in `.d.cts` files, so those are copied.
 */
export function addCommonJs(folder: string, entries: readonly string[]): void {
  for (const entry of entries) {
    writeFileSync(join(folder, `${entry}.cjs`), `module.exports = require('./${entry}.js');\n`);
  }
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.d.ts')) continue;
    const declarations = readFileSync(join(folder, file), 'utf8').replace(OWN_MODULE, '.cjs');
    writeFileSync(join(folder, file.replace(/ts$/, 'cts')), declarations);
  }
}
