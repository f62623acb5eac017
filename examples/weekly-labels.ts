// Prints labels for the copies accessioned in the seven days up to a date, by default today.
// Usage: tsx examples/weekly-labels.ts RECORDS YYYY-MM-DD
import { createReadStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { readRecords } from 'signatura/records';
import { buildLabels, writeLabels } from 'signatura/reports';

const DAY = 24 * 60 * 60 * 1000;
const day = (time: number): string => new Date(time).toISOString().slice(0, 10);

const [file = 'samples/library.txt', until = day(Date.now())] = process.argv.slice(2);
const since = day(Date.parse(until) - 6 * DAY);

const records = readRecords(createReadStream(file));
const labels = await buildLabels(records, { since, until, order: 'shelf' });
for (const { message } of [...records.findings, ...labels.findings]) console.error(message);

if (labels.labels.length > 0) await writeFile('labels.pdf', writeLabels(labels, { format: 'pdf' }));
console.log(`Labels for ${since} to ${until}: ${labels.labels.length}`);
