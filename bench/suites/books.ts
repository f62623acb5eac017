import { node, signatura } from '../measure.ts';
import type { Suite } from '../suite.ts';

/** The movement book beside the inventory book, and 50,000 copies as PDF beside version 0.1.0. */
export const books: Suite = (workspace) => {
  const movement = (): string[] => [
    ...['movement', workspace.catalogue('mrc'), '--year', '2024', '--layout', 'bg'],
    ...['-o', workspace.path('movement.csv')],
  ];
  const pdf = (): string[] => [
    ...['inventory', workspace.catalogue('mrc', workspace.records / 10)],
    ...['-o', workspace.path('book.pdf')],
  ];
  return {
    runs: [
      { name: 'movement, layout bg', command: () => signatura(...movement()) },
      {
        name: 'full book, PDF, 0.1.0',
        command: () => node(workspace.release(), ...pdf()),
        runs: 2,
      },
      { name: 'full book, PDF', command: () => signatura(...pdf()), runs: 2 },
    ],
    goals: [
      ['movement, layout bg', 'inventory, CSV, layout bg', 1],
      ['movement, layout bg', 'inventory, CSV, layout bg', 1, 'memory'],
      ['full book, PDF', 'full book, PDF, 0.1.0', 0.5],
    ],
  };
};
