import { servePage } from '@signatura/service/internal';
import type { Definition } from '../flags/definition.ts';
import { addFlags, type CommonFlags } from '../flags/flags.ts';
import { portFlag } from '../flags/port-flag.ts';
import { loadPage } from '../page/page-files.ts';
import { untilStopped } from '../run/interruption.ts';

interface Flags extends CommonFlags {
  readonly port?: number;
}

/** A browser keeps the profile by address, so the port stays the same whenever it can. */
const USUAL_PORT = 9960;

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
    const { link, close } = await servePage(files, port ?? USUAL_PORT).catch((error: unknown) => {
      if (port === undefined) return servePage(files, 0);
      throw error;
    });
    await untilStopped(async () => {
      await job.print(`${link}\n`);
      job.say('Open this link in a browser. Press Ctrl+C to stop.');
    }).finally(close);
  },
};
