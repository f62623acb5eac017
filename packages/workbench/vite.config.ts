import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { licences } from './licences.ts';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const notices = licences();

export default defineConfig({
  root: path('.'),
  // Relative addresses, so that the page works from any folder of any static host.
  base: './',
  plugins: [notices.collect(), notices.write()],
  worker: { format: 'es', plugins: () => [notices.collect()] },
  build: {
    outDir: path('../../dist/workbench'),
    emptyOutDir: true,
    // The page's policy allows no `data:` address.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    // The PDF and barcode libraries are large. Only the worker loads them, and only when needed.
    chunkSizeWarningLimit: 1500,
    // The packages load some modules late for the command's sake, and the page needs them at once.
    rolldownOptions: { checks: { ineffectiveDynamicImport: false } },
  },
});
