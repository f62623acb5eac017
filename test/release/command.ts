import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FIXTURES } from './answers.ts';
import { BUILD } from './build.ts';

const { bin } = JSON.parse(readFileSync(join(BUILD, 'package.json'), 'utf8'));
export const COMMAND: string = join(BUILD, bin.signatura);

/** Runs the built command in the folder of the fixtures. */
export function signatura(args: string[], input: string | Buffer = '') {
  return new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) => {
    const child = execFile(
      process.execPath,
      [COMMAND, ...args],
      { cwd: FIXTURES },
      (_, stdout, stderr) => resolve({ status: child.exitCode, stdout, stderr }),
    );
    child.stdin.on('error', () => {}).end(input);
  });
}
