// Looks copies up by barcode, shows their call numbers, and says why one cannot be lent.
// Usage: tsx examples/circulation-desk.ts RECORDS BARCODE…
import { createReadStream } from 'node:fs';
import { summarizeRecord } from 'signatura/catalogue';
import { createCopyIndex, decideLoan, type Use } from 'signatura/holdings';
import { readRecords } from 'signatura/records';
import { renderHolding } from 'signatura/shelfmark';

const VERDICTS: Record<Use, string> = {
  loan: 'May be lent.',
  'reading-room': 'Reading room only.',
  none: 'Cannot be lent.',
};

const [file = 'samples/library.txt', ...barcodes] = process.argv.slice(2);
const index = createCopyIndex();
const onFinding = ({ message }: { message: string }): void => console.error(message);
for await (const record of readRecords(createReadStream(file), { onFinding })) index.add(record);

for (const barcode of barcodes.length > 0 ? barcodes : ['500001', '500004']) {
  const [found, ...others] = index.find(barcode);
  if (!found || others.length > 0) {
    console.log(`${barcode}: ${found ? 'several copies have' : 'no copy has'} this number.`);
    continue;
  }
  const { copy, record } = found;
  const { use, reasons } = decideLoan(copy, { index });
  console.log(
    `${barcode}: ${summarizeRecord(record).title}, ${renderHolding(copy, { record }).display}`,
  );
  console.log(`  ${[VERDICTS[use], ...reasons.map(({ message }) => message)].join(' ')}`);
}
