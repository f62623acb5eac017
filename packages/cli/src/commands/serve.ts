import { statSync } from 'node:fs';
import { type MarcRecord, readRecords } from '@signatura/records';
import { type FileSource, startService } from '@signatura/service/internal';
import { readText } from '../files/text-input.ts';
import type { Definition } from '../flags/definition.ts';
import { addFlags, type CommonFlags } from '../flags/flags.ts';
import { portFlag } from '../flags/port-flag.ts';
import { Failure } from '../run/failure.ts';
import { untilStopped } from '../run/interruption.ts';
import type { Job } from '../run/job.ts';

interface Flags extends CommonFlags {
  readonly port: number;
  readonly host?: string;
  readonly tokenFile?: string;
}

const USUAL_PORT = 9970;

/** Throws unless the whole file can be read: a copy that was skipped would pass for an unknown one. */
async function* wholeFile(job: Job, file: string): AsyncGenerator<MarcRecord> {
  const { words, locale } = job;
  const name = job.nameOf(file);
  const stream = readRecords(job.bytes(file), { encoding: job.flags.encoding, locale });
  let [records, hasCopies] = [0, false];
  for await (const record of stream) {
    records++;
    hasCopies ||= record.dataFields('996', '997').length > 0;
    yield record;
  }
  const error = stream.findings.find(({ severity }) => severity === 'error');
  if (error) throw new Failure(words.serving.damaged(name, error.message));
  if (records === 0) throw new Failure(words.files.noRecords(name));
  if (!hasCopies) throw new Failure(words.noHoldings(records, '996, 997'));
  for (const finding of stream.findings) job.report(finding, name);
}

function isOnDisk(file: string): boolean {
  try {
    return file !== '-' && statSync(file).isFile();
  } catch {
    // Reading it will say why.
    return false;
  }
}

function sourceOf(job: Job, file: string): FileSource {
  const { serving, copies } = job.words;
  return {
    path: isOnDisk(file) ? file : undefined,
    records: () => wholeFile(job, file),
    onLoaded: (loaded) => job.say(serving.loaded(job.nameOf(file), copies(loaded.copies))),
    onRefused(error) {
      const reason = error instanceof Failure ? error.wording(job.words) : String(error);
      job.say(serving.keptOld(reason));
      return reason;
    },
  };
}

export const definition: Definition<Flags> = {
  configure(command) {
    command
      .argument('[file]', 'records in which to find copies; loaded again whenever it is replaced')
      .option('--port <number>', 'the port, or 0 for any free one', portFlag, USUAL_PORT)
      .option('--host <address>', 'listen here and not on 127.0.0.1; this needs a token')
      .option('--token-file <file>', 'the token that callers must send (or set SIGNATURA_TOKEN)');
    addFlags(command, 'profile', 'language', 'locale', 'encoding');
  },
  notes: 'It prints its link, stores nothing, and describes its routes at /openapi.json.',
  examples: ['serve', 'serve records.mrc --port 8080', 'serve --host 0.0.0.0 --token-file token'],
  async run(job, [file], { port, host, tokenFile }) {
    const token =
      tokenFile === undefined
        ? process.env.SIGNATURA_TOKEN || undefined
        : (await readText(job, tokenFile)).trim();
    const { link, close } = await startService({
      profile: job.profile,
      port,
      host,
      token,
      source: file === undefined ? undefined : sourceOf(job, file),
      onFault: ({ stack }) => job.terminal.stderr.write(`Internal error.\n${stack}\n`),
    });
    await untilStopped(async () => {
      await job.print(`${link}\n`);
      job.say(job.words.serving.started(`${link}openapi.json`));
    }).finally(close);
  },
};
