import { signatura } from '../measure.ts';
import type { Suite } from '../suite.ts';
import type { Workspace } from '../workspace.ts';

/** A file of an unlucky shape, on which careless code compares every copy with every other. */
interface Shape {
  readonly name: string;
  /** Copies in the smaller run, as a share of `--records`. Start-up must not hide the growth. */
  readonly share: number;
  readonly status?: number;
  args(workspace: Workspace, copies: number): string[];
}

const DAY = 24 * 60 * 60 * 1000;

function dayAfter1850(days: number): string {
  return new Date(Date.UTC(1850, 0, 1) + days * DAY).toISOString().slice(0, 10).replaceAll('-', '');
}

function allNumbered0(workspace: Workspace, copies: number): [records: string, scans: string] {
  const record = (n: number): string => `200 0# $a Title ${n}\n996 #1 $d lA\\f2\\n${n} $f 0\n`;
  return [
    workspace.lines('zeros.txt', copies, record),
    workspace.lines('scans.txt', copies, () => '0'),
  ];
}

const SHAPES: readonly Shape[] = [
  {
    name: 'inventory, one invoice number with many dates',
    share: 1 / 20,
    args(workspace, copies) {
      // Every other copy has no price, and so must look for its invoice among the rest.
      const record = (n: number): string =>
        `996 #1 $d n${n} $f ${n} $o 20250105 $v a $1 m1\\q${dayAfter1850((n >> 1) % 60_000)} $2 Shop${n % 2 ? '' : ' $3 EUR 5,00'}\n`;
      return ['inventory', workspace.lines('invoices.txt', copies, record), '--layout', 'bg'];
    },
  },
  {
    name: 'apply, an event for each copy of one record',
    share: 1 / 200,
    args(workspace, copies) {
      const field = (n: number): string => `996 #1 $d lA\\f2\\n${n} $f ${n} $o 20200105`;
      const events = workspace.lines('events.csv', copies, (n) => `${n},write-off,2025-03-31`);
      return ['apply', workspace.lines('one-record.txt', copies, field), '--events', events];
    },
  },
  {
    name: 'stocktake, all copies numbered 0',
    share: 1 / 200,
    status: 1,
    args(workspace, copies) {
      const [records, scans] = allNumbered0(workspace, copies);
      return ['stocktake', records, '--scanned', scans];
    },
  },
  {
    name: 'issues, dailies with gaps, two copies of each year',
    share: 1 / 1000,
    args(workspace, copies) {
      const field = (n: number): string =>
        `997 01 $c ${1 + (n % 2)} $f ${n} $k ${1900 + ((n >> 1) % 100)} $m 1-${100 + (n % 7)},120-365${n % 200 === 199 ? '\n' : ''}`;
      return ['issues', workspace.lines('dailies.txt', copies, field)];
    },
  },
  {
    name: 'labels, all copies numbered 0',
    share: 1 / 200,
    status: 1,
    args(workspace, copies) {
      const [records, scans] = allNumbered0(workspace, copies);
      return ['labels', records, '--list', scans, '--type', 'zpl', '--stock', '50x30'];
    },
  },
];

/** Each shape at one and ten times its size. Linear work takes at most ten times as long. */
export const growth: Suite = (workspace) => ({
  runs: SHAPES.flatMap(({ name, share, status, args }) =>
    [1, 10].map((times) => ({
      name: times === 1 ? name : `${name}, tenfold`,
      status,
      command: () => signatura(...args(workspace, Math.ceil(workspace.records * share) * times)),
    })),
  ),
  goals: SHAPES.map(({ name }) => [`${name}, tenfold`, name, 13]),
});
