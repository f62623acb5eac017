import { createCopyMachine } from '@signatura/holdings';

interface Edge {
  readonly from: string;
  readonly event: string;
  readonly to: string | undefined;
}

function edges(): Edge[] {
  return Object.entries(createCopyMachine().root.states).flatMap(([from, node]) =>
    [...node.transitions].map(([event, [transition]]) => ({
      from,
      event,
      to: transition?.target?.[0]?.key,
    })),
  );
}

/**
 * The machine as Mermaid. States that all reach one another are drawn in one box, with one arrow
 * for an event that each of them takes: thirty single arrows could not be read.
 */
export function stateDiagram(): string {
  const moves = edges().filter(({ to }) => to !== undefined);
  const held = [
    ...new Set(moves.filter(({ event }) => event === 'write-off').map(({ from }) => from)),
  ];
  const id = (state = ''): string => state.replaceAll('-', '_');
  const fromAny = ({ event, to }: Edge): boolean =>
    held.every(
      (from) => from === to || moves.some((move) => move.from === from && move.event === event),
    );
  const inside = (move: Edge): boolean => fromAny(move) && held.includes(move.to ?? '');
  const arrow = (move: Edge): string =>
    `${inside(move) ? 'any' : fromAny(move) ? 'held' : id(move.from)} --> ${id(move.to)}: ${move.event}`;
  const arrows = (list: readonly Edge[]): string[] => [...new Set(list.map(arrow))];
  const lines = [
    'stateDiagram-v2',
    '  direction LR',
    '  state held {',
    '    state "any other held state" as any',
    ...held
      .filter((state) => !moves.some((move) => inside(move) && move.to === state))
      .map((state) => `    ${id(state)}`),
    ...arrows(moves.filter(inside)).map((line) => `    ${line}`),
    '  }',
    ...arrows(moves.filter((move) => !inside(move))).map((line) => `  ${line}`),
  ];
  return ['```mermaid', ...lines, '```'].join('\n');
}

export function eventTable(): string {
  const all = edges();
  const rows = [...new Set(all.map(({ event }) => event))].map((event) => {
    const own = all.filter((edge) => edge.event === event);
    return `| \`${event}\` | ${own.map(({ from }) => from).join(', ')} | ${own[0]?.to ?? 'the same state'} |`;
  });
  return ['| Event | From | To |', '|---|---|---|', ...rows].join('\n');
}
