// Every function of version 0.1.0, called through the package's entries.
import * as catalogue from 'signatura/catalogue';
import * as holdings from 'signatura/holdings';
import { builtInProfiles, readProfile } from 'signatura/profile';
import { createRecord, readRecords, writeRecords } from 'signatura/records';
import * as reports from 'signatura/reports';
import { transliterate } from 'signatura/scripts';
import * as shelfmark from 'signatura/shelfmark';
import { test } from 'vitest';
import { createActor } from 'xstate';
import { answersIn, fixture } from './answers.ts';
import { all, bytesOf, recordsOf } from './records.ts';

const records = await recordsOf('records.mrc');
const manual = await recordsOf('manual.txt');
const cores = await recordsOf('cores.txt');
const serials = await recordsOf('cores-serials.txt');
const [novel, , serial] = records;
const copies = records.flatMap((record) => holdings.readCopies(record));
const [copy, writtenOff, , , atBindery] = copies;
const { profile } = readProfile(fixture('profile.json'));
const date = '20260331';
const STORED = 'lČ\\idl\\f2\\n129340\\da';
const [authority] = await all(readRecords('001 ## $a n $b x $c a\n100 ## $b a $c bul $d y $g ca'));

const plain = (record) => ({ id: record.id, position: record.position, fields: record.fields });
const start = async (chunks, length = 4) => (await bytesOf(chunks)).toString('latin1', 0, length);
const bibliography = () =>
  catalogue.buildBibliography(cores, serials, {
    researcher: '09810',
    from: 1998,
    to: 2005,
    locale: 'sl',
    database: 'COBISS.SI',
  });
const book = (options = {}) => reports.buildInventoryBook(records, { layout: 'bg', ...options });
const rowsOf = (built) => ({ headings: built.headings, rows: [...built.rows()] });
const after = (from, event) => holdings.applyEvent(from, { date, ...event });
const status = ({ accepted, copy: { status, statusDate, redirection } }) => ({
  accepted,
  status,
  statusDate,
  redirection,
});

// biome-ignore format: a case a line
const CASES = {
  transliterate: () => [transliterate('Uroš II, injekcija', { to: 'cyrillic' }), transliterate('Под игото', { to: 'latin', language: 'bg' }), transliterate('Ѓорѓи', { to: 'latin', language: 'mk' }), transliterate('panjevi', { to: 'cyrillic', words: ['панјеви'] })],

  createRecord: () => plain(createRecord(novel.fields, { leader: novel.leader, position: 7 })),
  'a record': () => [createRecord([], { leader: '00000nam  2200000   450 ' }).leader, novel.value('200', 'a'), novel.dataFields('700', '210')],
  'readRecords in batches': async () => (await all(readRecords(new Blob([fixture('records.xml')])).batches())).flat().map(({ id }) => id),
  'readRecords with options': async () => (await all(readRecords([Buffer.from('200 0# $a \xcf\xee\xe4', 'latin1')], { encoding: 'windows-1251', locale: 'bg', onFinding() {} }))).map(plain),
  'readRecords of a cut file': async () => { const findings = []; await all(readRecords(fixture('records.mrc').subarray(0, -40), { onFinding: (finding) => findings.push(finding) })); return { findings }; },
  writeRecords: () => Promise.all(['iso2709', 'marcxml', 'text', 'json'].map(async (format) => { const stream = readRecords(await bytesOf(writeRecords([serial], { format, locale: 'en', onFinding() {} }))); return [(await all(stream))[0].fields, stream.format]; })),

  readCopies: () => copies,
  'parseHolding of a 998': () => holdings.parseHolding(serial.dataFields('998')[0]),
  writeHolding: () => holdings.writeHolding({ ...copy, status: '3' }),
  editHolding: () => holdings.editHolding(copy, (draft) => { draft.binding = 'b'; }),
  'stateOf and locationOf': () => copies.map((one) => [holdings.stateOf(one), holdings.locationOf(one)]),
  decideLoan: () => [...copies.map((one) => holdings.decideLoan(one)), holdings.decideLoan(copies[3], profile)],
  checkCopy: () => ({ findings: holdings.checkCopy(holdings.parseHolding({ ...copy.field, subfields: [] }), { functions: ['circulation'] }) }),
  applyEvent: () => after(copy, { type: 'write-off', edit: (draft) => { draft.inventoryNotes = ['Act 4']; } }),
  'applyEvent, refused': () => after(writtenOff, { type: 'send-to-bindery' }),
  'each event': () => [...['send-to-bindery', 'start-revision', 'mark-unavailable', 'offer-for-exchange'].map((type) => after(copy, { type })), after(atBindery, { type: 'release' }), after(writtenOff, { type: 'reinstate' }), after(copy, { type: 'redirect', to: 'Č' }), after(after(copy, { type: 'redirect', to: 'Č' }).copy, { type: 'end-redirection' }), after(copy, { type: 'edit', edit(draft) { draft.binding = 'b'; } })].map(status),
  possibleEvents: () => copies.map((one) => ({ atLeast: holdings.possibleEvents(one).toSorted() })),
  whyNot: () => ({ findings: holdings.whyNot(copy, 'end-redirection'), none: holdings.whyNot(copy, 'write-off') }),
  addDuplicate: () => { const added = holdings.addDuplicate(novel, copy); return [added.copy, added.record.fields.length, status(after(added.copy, { type: 'cancel-order' }))]; },
  createCopyIndex: () => {
    const index = holdings.createCopyIndex(records.slice(0, 2));
    index.add(serial);
    const [found] = index.find('101');
    index.replace(found.copy, after(found.copy, { type: 'write-off' }).copy);
    index.replace(serial, createRecord([]));
    return [index.find('500001').map((hit) => [hit.record.id, hit.copy.status]), index.find('108'), index.nextRunningNumber({ sublocation: 'Č', internalMark: 'dl', format: '2' }), holdings.createCopyIndex(records).nextInventoryNumber()];
  },
  createCopyMachine: () => { const actor = createActor(holdings.createCopyMachine({}), { input: { copy } }).start(); actor.send({ type: 'start-revision', date }); const { value, context } = actor.getSnapshot(); return { value, context }; },
  toSharedLevel: () => holdings.toSharedLevel(serial).fields,

  formatCallNumber: () => [1, 2, 3, 4, 5, 6, 7, '8'].map((indicator) => shelfmark.formatCallNumber(STORED, { indicator })),
  'formatCallNumber with a profile': () => shelfmark.formatCallNumber({ sublocation: 'Č', format: '2', runningNumber: '15' }, { ...profile, indicator: 7 }),
  renderCallNumber: () => shelfmark.renderCallNumber(STORED, { indicator: 7 }),
  renderHolding: () => shelfmark.renderHolding(copy, { record: novel }),
  renderRecord: () => manual.map((record) => shelfmark.renderRecord(record)),
  parseCallNumber: () => [...['Č-II-0154', 'Ч дл II 129340 а-ц', 'Č 372'].map((display) => shelfmark.parseCallNumber(display)), shelfmark.parseCallNumber('Č 372', { digits: 'running-number' })],
  sortKey: () => [shelfmark.sortKey(copy), shelfmark.sortKey({ udc: '82-1' }), shelfmark.sortKey(STORED, { indicator: 7 })],
  searchKey: () => ['ч дл ii 129340', 'Č dl II 129340'].map((display) => shelfmark.searchKey(display)),

  summarizeRecord: () => records.map((record) => catalogue.summarizeRecord(record, { titleScript: 'record' })),
  'general data': () => { const data = catalogue.decodeGeneralData(novel); return [data, catalogue.encodeGeneralData(data), catalogue.describePublicationDate(data.date, 'en').includes('1980')]; },
  'text data': () => { const data = catalogue.decodeTextData(novel); return [data, catalogue.encodeTextData(data)]; },
  'authority data': () => { const data = catalogue.decodeAuthorityData(authority); return [data, catalogue.encodeAuthorityData(data)]; },
  describeCodedData: () => ({ atLeast: catalogue.describeCodedData(novel, { kind: 'bibliographic', locale: 'en' }) }),
  CORES: () => { const data = catalogue.decodeCores(cores[0]); return [data, catalogue.encodeCores(data).fields, catalogue.roleHolders(data, 1960, '340'), catalogue.startCores(serials[0])]; },
  buildBibliography: bibliography,
  formatBibliography: async () => { const built = await bibliography(); return [catalogue.formatBibliography(built, 'json').trim().split('\n').map((line) => JSON.parse(line)), ...[undefined, 'text', 'html'].map((format) => catalogue.formatBibliography(built, format).includes('0352-1982'))]; },

  checkRecords: () => reports.checkRecords(records, { functions: ['online-catalogue', 'circulation'], only: 'holdings' }),
  describeRecord: () => reports.describeRecord(novel, { locale: 'en' }),
  stocktake: () => reports.stocktake(records, { scanned: ['108', '104', '101', '101', '102', '999'], onLoan: '500007\n' }),
  buildInventoryBook: async () => { const { totals, gaps, duplicates, findings } = await book(); return { totals, gaps, duplicates, errors: findings.filter(({ severity }) => severity === 'error') }; },
  'the bg layout': async () => rowsOf(await book({ only: 'monographs' })),
  'a custom layout': async () => rowsOf(await book({ ...profile, ...profile.inventory, from: '102', to: '107', since: '20190101', until: '20261231', locations: ['Z'], methods: ['a'] })),
  writeInventoryBook: async () => { const built = await book(); return Promise.all(['csv', 'xlsx', 'pdf'].map((format) => start(reports.writeInventoryBook(built, { format, csvSeparator: ';' })))); },
  formatInventorySummary: async () => /18[.,]40/.test(reports.formatInventorySummary(await book())),
  buildLabels: () => reports.buildLabels(records, { ...profile.labels, numbers: ['104', '102'] }),
  writeLabels: async () => { const set = await reports.buildLabels(records, { stock: '50x30' }); return Promise.all(['pdf', 'zpl', 'svg'].map((format) => start(reports.writeLabels(set, { format, dpi: 300 }), 3))); },
  buildCalibrationPage: async () => { const set = await reports.buildCalibrationPage({ stock: 'a4-70x37' }); return [set.stock, set.labels.length, await start(reports.writeLabels(set))]; },

  builtInProfiles: () => builtInProfiles,
  'readProfile, refusing': () => { const { profile: refused, findings } = readProfile('{ "seperators": {} }', { locale: 'bg' }); return { read: refused !== undefined, findings }; },
};

const expectAsReleased = answersIn('calls');
test.each(Object.keys(CASES))('%s', async (name) => expectAsReleased(name, await CASES[name]()));
