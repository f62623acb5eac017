import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { writeRecords } from '@signatura/records';
import { catalogue } from './catalogue.ts';

const [records, file = ''] = process.argv.slice(2);
if (!file) throw new Error('Usage: tsx bench/generate.ts RECORDS FILE.mrc|FILE.xml|FILE.txt');
const format = file.endsWith('.xml') ? 'marcxml' : file.endsWith('.txt') ? 'text' : 'iso2709';
await pipeline(writeRecords(catalogue(Number(records)), { format }), createWriteStream(file));
