import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { Plugin } from 'vite';

const PAGE_FONT = '@fontsource-variable/ibm-plex-sans/package.json';
const PACKAGE_FOLDER = /^(?!\0).*node_modules\/(?:@[^/]+\/)?[^/]+/;

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license = 'see the package' } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  return [`${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
}

/** Gathers the licences of all that is bundled. Vite's own list leaves out workers and fonts. */
export function licences(): { collect(): Plugin; text(): string } {
  // A style sheet brings this font in, and the bundle keeps no trace of that.
  const folders = new Set([dirname(createRequire(import.meta.url).resolve(PAGE_FONT))]);
  return {
    collect: () => ({
      name: 'collect-licences',
      generateBundle(_, bundle): void {
        for (const output of Object.values(bundle)) {
          const sources = output.type === 'chunk' ? output.moduleIds : output.originalFileNames;
          for (const source of sources) {
            const [folder] = PACKAGE_FOLDER.exec(source.replaceAll('\\', '/')) ?? [];
            if (folder) folders.add(resolve(import.meta.dirname, folder));
          }
        }
      },
    }),
    text: () =>
      [...folders]
        .map(noticeOf)
        .sort()
        .join(`\n\n${'-'.repeat(72)}\n\n`),
  };
}
