import * as catalogue from '@signatura/catalogue';
import * as collection from '@signatura/collection';
import * as holdings from '@signatura/holdings';
import { buildInventoryBook } from '@signatura/inventory';
import { buildLabels } from '@signatura/labels';
import { createRecord } from '@signatura/records';
import { renderHolding, renderRecord, suggestCallNumber } from '@signatura/shelfmark';
import { expect, test } from 'vitest';

const subfields = [{ code: 'd', value: 'lČ\\n5' }];
const record = createRecord([{ tag: '996', indicator1: ' ', indicator2: '7', subfields }]);
const [copy] = holdings.readCopies(record);
const clone = structuredClone(record);

async function* streamOf(...items) {
  yield* items;
}

test.each(
  Object.entries({
    readCopies: () => holdings.readCopies(clone),
    replaceCopy: () => holdings.replaceCopy(clone, copy, copy),
    addDuplicate: () => holdings.addDuplicate(clone, copy),
    toSharedLevel: () => holdings.toSharedLevel(clone),
    createCopyIndex: () => holdings.createCopyIndex([clone]),
    'index.replace': () => holdings.createCopyIndex([record]).replace(record, clone),
    renderRecord: () => renderRecord(clone),
    renderHolding: () => renderHolding(copy, { record: clone }),
    suggestCallNumber: () => suggestCallNumber(clone),
    summarizeRecord: () => catalogue.summarizeRecord(clone),
    describeCodedData: () => catalogue.describeCodedData(clone),
    decodeGeneralData: () => catalogue.decodeGeneralData(clone),
    startCores: () => catalogue.startCores(clone),
    buildBibliography: () => catalogue.buildBibliography([clone], [], { researcher: '1' }),
    describeRecord: () => collection.describeRecord(clone),
    listIssues: () => collection.listIssues(clone),
    itemsTable: () => collection.itemsTable([clone], '995'),
    summarizeHoldings: () => collection.summarizeHoldings(clone),
    openCollection: () => collection.openCollection([clone]),
    checkRecords: () => collection.checkRecords([record, clone]),
    buildInventoryBook: () => buildInventoryBook(streamOf(clone)),
    buildLabels: () => buildLabels(streamOf([clone])),
  }),
)('%s says to pass a cloned record through createRecord', async (_, call) => {
  await expect(async () => call()).rejects.toThrow(/plain data.*createRecord/);
});

test('a clone is taken back by createRecord, and passes where it is not looked at', () => {
  expect(renderRecord(createRecord(clone))[0].display).toBe('Ч 5');
  expect(renderHolding(copy, { record: clone, language: 'sr' }).display).toBe('Ч 5');
});
