import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { onTestFinished } from 'vitest';
import { run } from '../src/program.ts';

export const sample = (name: string) => resolve(import.meta.dirname, '../../../samples', name);

function collector() {
  const pieces: Buffer[] = [];
  const stream = new Writable({
    write(piece, _encoding, done) {
      pieces.push(Buffer.from(piece));
      done();
    },
  });
  return { stream, bytes: () => Buffer.concat(pieces) };
}

/** Runs a command line in this process, with `input` as standard input. */
export async function cli(args: string[], input: string | Uint8Array = '') {
  const [out, err] = [collector(), collector()];
  const stdin = Readable.from([Buffer.from(input)]);
  const status = await run(args, { stdin, stdout: out.stream, stderr: err.stream });
  return { status, bytes: out.bytes(), stdout: String(out.bytes()), stderr: String(err.bytes()) };
}

export const jsonLines = (text: string) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** A folder that lasts for one test. Gives the path of a file in it, written if given content. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'signatura-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return (name: string, content?: string | Uint8Array) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
