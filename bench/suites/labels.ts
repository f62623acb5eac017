import { node, signatura } from '../measure.ts';
import type { Suite } from '../suite.ts';

/** Labels for a tenth of the catalogue, which is 50,000 copies, beside version 0.1.0. */
export const labels: Suite = (workspace) => {
  const args = (): string[] => [
    'labels',
    workspace.catalogue('mrc', workspace.records / 10),
    '-o',
    workspace.path('labels.pdf'),
  ];
  return {
    runs: [
      { name: 'labels, PDF, 0.1.0', command: () => node(workspace.release(), ...args()), runs: 2 },
      { name: 'labels, PDF', command: () => signatura(...args()), runs: 2 },
    ],
    goals: [['labels, PDF', 'labels, PDF, 0.1.0', 0.5]],
  };
};
