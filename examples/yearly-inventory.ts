// Exports one year of the Bulgarian inventory book as a spreadsheet.
// Usage: tsx examples/yearly-inventory.ts RECORDS PROFILE YEAR
import { createReadStream } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { readProfile } from 'signatura/profile';
import { readRecords } from 'signatura/records';
import { buildInventoryBook, formatInventorySummary, writeInventoryBook } from 'signatura/reports';

const [file = 'samples/library.txt', profileFile = 'samples/profile.json', year = '2026'] =
  process.argv.slice(2);
const { profile, findings } = readProfile(await readFile(profileFile));
if (!profile) throw new Error(findings.map(({ message }) => message).join('\n'));

const records = readRecords(createReadStream(file));
const book = await buildInventoryBook(records, {
  ...profile,
  ...profile.inventory,
  layout: 'bg',
  since: `${year}0101`,
  until: `${year}1231`,
});
// A skipped record would make the totals wrong.
const skipped = records.findings.find(({ severity }) => severity === 'error');
if (skipped) throw new Error(skipped.message);

await writeFile(`inventory-${year}.xlsx`, writeInventoryBook(book, { format: 'xlsx' }));
console.log(formatInventorySummary(book));
