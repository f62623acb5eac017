// Prints the seconds that it takes to open a file as a collection, or to make one edit in it.
// Usage: node --import tsx bench/open-collection.ts FILE open|edit
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const EDITS = 1000;

const built: typeof import('@signatura/collection') = await import(
  pathToFileURL('dist/collection.js').href
);
const [file = '', what] = process.argv.slice(2);
const bytes = readFileSync(file);

let start = performance.now();
const collection = await built.openCollection(bytes, {
  functions: ['circulation', 'inventory-book'],
});
const opening = performance.now() - start;

start = performance.now();
for (let edit = 1; edit <= EDITS; edit++) {
  const copy = String(edit * 89).padStart(9, '0');
  const { accepted } = collection.apply([{ type: 'edit', copy, values: { p: '4' } }]);
  if (!accepted) throw new Error(`The edit of copy ${copy} was refused.`);
}
console.log((what === 'open' ? opening : (performance.now() - start) / EDITS) / 1000);
