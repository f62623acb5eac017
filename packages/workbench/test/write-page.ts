import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/**
 * Writes the page with the command, once for all browser tests, unless SIGNATURA_PAGE names a page
 * to test. Returns what removes it.
 */
export default function writePage() {
  if (process.env.SIGNATURA_PAGE) return () => {};
  const folder = mkdtempSync(join(tmpdir(), 'signatura-'));
  const file = join(folder, 'signatura.html');
  const command = ['--import', 'tsx', 'packages/cli/src/main.ts', 'workbench', '-o', file];
  execFileSync(process.execPath, command, {
    cwd: resolve(import.meta.dirname, '../../..'),
    env: { ...process.env, NODE_ENV: 'production' },
  });
  process.env.SIGNATURA_PAGE = file;
  return () => rmSync(folder, { recursive: true });
}
