import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { InvalidArgumentError } from 'commander';
import type { Definition } from '../flags/definition.ts';
import { addFlags, type CommonFlags } from '../flags/flags.ts';
import { loadPage } from '../page/page-files.ts';
import { LOOPBACK, serve } from '../page/page-server.ts';

interface Flags extends CommonFlags {
  readonly port?: number;
}

/** A browser keeps the profile by address, so the port stays the same whenever it can. */
const USUAL_PORT = 9960;

function portFlag(typed: string): number {
  if (/^\d+$/.test(typed) && Number(typed) <= 65_535) return Number(typed);
  throw new InvalidArgumentError('Give a number up to 65535, or 0 for any free port.');
}

export const definition: Definition<Flags> = {
  configure(command) {
    command.option(
      '--port <number>',
      `the port (default: ${USUAL_PORT}, or any free one if that is taken)`,
      portFlag,
    );
    addFlags(command, 'output');
    command.options.at(-1)?.conflicts('port');
  },
  notes: `With -o, the page is written as one file, which opens by double click and works offline.
Without it, the page is served to this computer only. Records never leave the browser.`,
  examples: ['workbench -o signatura.html', 'workbench', 'workbench --port 8080'],
  async run(job, _, { port, output }) {
    const files = await loadPage((message) => job.say(message));
    if (output !== undefined) {
      return job.output((file) => file.write(files.get('index.html') ?? ''));
    }
    const server = await serve(files, port ?? USUAL_PORT).catch((error: unknown) => {
      if (port === undefined) return serve(files, 0);
      throw error;
    });
    try {
      await job.print(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/\n`);
      job.say('Open this link in a browser. Press Ctrl+C to stop.');
      await once(server, 'close');
    } finally {
      server.close();
    }
  },
};
