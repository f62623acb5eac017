import { node, signatura } from '../measure.ts';
import type { Suite } from '../suite.ts';

const EVENTS = 300;
/** They have 100,000 copies. */
const OPEN_RECORDS = 40_000;

const APPLY = `apply, ${EVENTS} events`;
const OPEN = 'collection: opening 100,000 copies';
const EDIT = 'collection: one edit';

export const change: Suite = (workspace) => {
  const inCollection = (what: string): string[] =>
    node(
      '--import',
      'tsx',
      'bench/open-collection.ts',
      workspace.catalogue('mrc', OPEN_RECORDS),
      what,
    );
  // A record has more than two copies on average, so these numbers reach through most of the file.
  const step = Math.max(1, Math.floor((workspace.records * 2.4) / EVENTS));
  const event = (at: number): string =>
    `${String(at * step).padStart(9, '0')},${at % 2 ? 'write-off' : 'send-to-bindery'},20260331`;
  return {
    runs: [
      {
        name: APPLY,
        command: () =>
          signatura(
            'apply',
            workspace.catalogue('mrc'),
            ...['--events', workspace.lines('events.csv', EVENTS, event)],
            ...['-o', workspace.path('applied.mrc')],
          ),
      },
      { name: OPEN, command: () => inCollection('open'), timesItself: true },
      { name: EDIT, command: () => inCollection('edit'), timesItself: true },
    ],
    goals: [
      [APPLY, 'yaz-marcdump prints ISO 2709', 3],
      [EDIT, OPEN, 0.001],
    ],
  };
};
