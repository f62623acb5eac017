import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildRelease } from './release.ts';

/** The sizes asked for, and a temporary folder for the inputs and outputs of the runs. */
export class Workspace {
  readonly #folder: string = mkdtempSync(join(tmpdir(), 'signatura-bench-'));

  constructor(
    readonly records: number,
    readonly large: boolean,
  ) {
    process.on('exit', () => rmSync(this.#folder, { recursive: true, force: true }));
    process.on('SIGINT', () => process.exit(130));
  }

  path(name: string): string {
    return join(this.#folder, name);
  }

  /** A file of the synthetic catalogue, made once. */
  catalogue(ending: 'mrc' | 'xml' | 'txt', records: number = this.records): string {
    const count = Math.ceil(records);
    const file = this.path(`${count}.${ending}`);
    if (existsSync(file)) return file;
    execFileSync(process.execPath, ['--import', 'tsx', 'bench/generate.ts', String(count), file]);
    console.log(`${count} records as .${ending}: ${Math.round(statSync(file).size / 1e6)} MB`);
    return file;
  }

  /** The command of version 0.1.0. `SIGNATURA_RELEASE` names a folder that keeps it between runs. */
  release(): string {
    return buildRelease(process.env.SIGNATURA_RELEASE ?? this.path('release'));
  }

  /** A text file of `count` lines. `line` is given each one's number, from 1. */
  lines(name: string, count: number, line: (number: number) => string): string {
    const file = this.path(`${count}-${name}`);
    writeFileSync(file, Array.from({ length: count }, (_, at) => `${line(at + 1)}\n`).join(''));
    return file;
  }
}
