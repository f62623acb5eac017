import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { licences } from './licences.ts';
import { finishPage } from './one-file.ts';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const notices = licences();

// The page is one file, whether it is served or opened from a disk.
export default defineConfig({
  root: path('.'),
  plugins: [notices.collect(), viteSingleFile(), finishPage(notices.text)],
  // A page from a disk may start a classic worker, but not a module.
  worker: {
    format: 'iife',
    plugins: () => [notices.collect()],
    rolldownOptions: {
      checks: { ineffectiveDynamicImport: false, emptyImportMeta: false, pluginTimings: false },
    },
  },
  build: {
    outDir: path('../../dist/workbench'),
    emptyOutDir: true,
    modulePreload: false,
    reportCompressedSize: false,
    // The packages load some modules late for the command's sake, and the page needs them at once.
    rolldownOptions: { checks: { ineffectiveDynamicImport: false, pluginTimings: false } },
  },
});
