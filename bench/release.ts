import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { packageManager } from '../package.json' with { type: 'json' };

/** The commit of version 0.1.0. */
const RELEASE = '2272455';

/** Builds version 0.1.0 from this clone's history, unless the folder has it, and gives its command. */
export function buildRelease(folder: string): string {
  const command = join(folder, 'dist/cli.js');
  if (existsSync(command)) return command;
  console.log(`Building commit ${RELEASE} in ${folder}`);
  mkdirSync(folder, { recursive: true });
  const input = execFileSync('git', ['archive', RELEASE], { maxBuffer: Infinity });
  execFileSync('tar', ['-x'], { cwd: folder, input });
  const pnpm = (...args: string[]): unknown =>
    execFileSync('npx', ['-y', packageManager, ...args], { cwd: folder });
  pnpm('install', '--frozen-lockfile', '--ignore-scripts');
  pnpm('exec', 'tsdown', '--no-dts', '--logLevel', 'error');
  return command;
}
