// A circulation desk. A barcode asks for a loan, and BARCODE:EVENT changes the copy's status.
// Usage: tsx examples/circulation-desk.ts RECORDS [-o FILE] BARCODE[:EVENT]…
// Try:   tsx examples/circulation-desk.ts samples/library.txt -o desk.txt 500004 500004:release 500004
import { readFile, writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { summarizeRecord } from 'signatura/catalogue';
import { type CollectionCopy, openCollection } from 'signatura/collection';
import type { Use } from 'signatura/holdings';
import { renderHolding } from 'signatura/shelfmark';

const VERDICTS: Record<Use, string> = {
  loan: 'May be lent.',
  'reading-room': 'Reading room only.',
  none: 'Cannot be lent.',
};
const DESK_EVENTS = ['release', 'send-to-bindery', 'mark-unavailable'] as const;

const { values, positionals } = parseArgs({
  options: { output: { type: 'string', short: 'o' } },
  allowPositionals: true,
});
const [file = 'samples/library.txt', ...scans] = positionals;
const library = await openCollection(await readFile(file));

function lend({ place, issue }: CollectionCopy): string {
  const { use, reasons } = library.decideLoan(place, issue);
  return [VERDICTS[use], ...reasons.map(({ message }) => message)].join(' ');
}

function changeStatus({ place }: CollectionCopy, asked: string): string {
  const type = DESK_EVENTS.find((known) => known === asked);
  if (!type) return `The desk knows these events: ${DESK_EVENTS.join(', ')}.`;
  const today = new Date().toLocaleDateString('sv');
  const { accepted, findings } = library.apply([{ type, copy: place, date: today }]);
  return accepted
    ? `Now ${library.get(place).state}.`
    : findings.map(({ message }) => message).join(' ');
}

for (const scan of scans.length > 0 ? scans : ['500001', '500004', '500004:release', '500004']) {
  const [barcode = '', event] = scan.split(':');
  const [found, other] = library.find(barcode);
  if (!found || other) {
    console.log(`${barcode}: ${found ? 'several copies have' : 'no copy has'} this number.`);
    continue;
  }
  const { copy, record } = found;
  console.log(
    `${barcode}: ${summarizeRecord(record).title}, ${renderHolding(copy, { record }).display}`,
  );
  console.log(`  ${event ? changeStatus(found, event) : lend(found)}`);
}

if (values.output) await writeFile(values.output, library.toBytes());
