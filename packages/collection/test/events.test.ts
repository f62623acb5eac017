import fc from 'fast-check';
import { expect, test } from 'vitest';
import { line, records } from '../../../test/fields.ts';
import { applyEvents } from '../src/events/apply-events.ts';
import { settingOf } from '../src/events/values.ts';
import { importHoldings } from '../src/index.ts';
import { MESSAGES } from '../src/messages/index.ts';

const FILE = [
  ['996 #1 $d lČ\\n1 $f 0012 $r old'],
  ['000 ## $x 7', '996 #1 $d lČ\\n2 $q 1'],
  ['996 #1 $d lČ\\n3 $f 0014'],
];

async function apply(events: string, file = FILE) {
  const stored = records(...file);
  const outcome = await applyEvents(() => stored, events);
  return {
    ...outcome,
    lines: stored.map(outcome.revise).map((record) => line(record.dataFields('996')[0])),
    messages: outcome.refusals.map(({ message }) => message),
  };
}

test.each([
  ['CSV', 'inventory number,event,date,values\n0012,write-off,20260331,r=Act 4; worn'],
  ['no header', '0012,write-off,2026-03-31,r=Act 4; worn'],
  [
    'semicolons, a title and a lost zero',
    'Write-offs;;;\r\nInventory_Number;Event;Date;Values\r\n12;WRITE_OFF;31.3.2026 г.;"r=Act 4; worn"\r\n',
  ],
  [
    'a column for the subfield',
    'date\tinventoryNumber\tevent\t996r\tp\n20260331\t0012\twriteOff\tAct 4; worn\t',
  ],
  [
    'Bulgarian',
    'Инвентарен номер,Събитие,Дата,Стойности\n0012,отчисляване,31.03.2026,$r Act 4; worn',
  ],
  [
    'JSON lines',
    '\n{"inventoryNumber":"0012","event":"write-off","date":"20260331","values":{"inventoryNotes":"Act 4; worn"}}\n',
  ],
  [
    'a JSON array',
    '[{"inventoryNumber":12,"event":"write-off","date":20260331,"r":["Act 4; worn"]}]',
  ],
])('%s', async (_, events) => {
  const { lines, messages } = await apply(events);
  expect([messages, lines[0]]).toEqual([
    [],
    '996 #1 $d lČ\\n1 $f 0012 $q 9 $r old $r Act 4; worn $t 20260331',
  ]);
});

test("a column of the librarian's own is passed over with a warning, and no event wipes notes", async () => {
  const { warnings, lines } = await apply('{"number":"0012","event":"edit","Title":"X","r":null}');
  expect(warnings).toMatchObject([{ rule: 'ignored-column' }]);
  expect(lines[0]).toBe(FILE[0][0]);
});

test('a copy on order is named by its record, and then by its new number', async () => {
  const { lines, messages } = await apply(
    'record,inventory number,event,date,values\n7,,accession,20260101,f=0013; o=1.1.2026; v=c; y\\g=5; accompanyingDocument.date=20260101\n,0013,release,20260102,\n,0013,redirect,20260103,to=D',
  );
  expect([messages, lines[1]]).toEqual([
    [],
    '996 #1 $d lČ\\n2 $e ED\\D20260103 $f 0013 $o 20260101 $t 20260102 $v c $y g5\\h20260101',
  ]);
});

test.each([
  ['0099,write-off,20260101', /^Line 1: no copy is "0099"/],
  ['0012,burn,20260101', /"burn" is not an event/],
  ['0012,write-off,03/04/2026', /ambiguous/],
  ['0012,write-off', /no date. .* column headed "date"/],
  ['0012,write-off,20260101\n0012,write-off,20260101', /^Line 2: .*"written off"/],
  ['0012,edit,,colour=red', /"colour" names no subfield/],
  ['number,event,acession date\n0012,edit,20260101', /"acession date" names no subfield/],
  ['0012,edit,,r=a,b', /"b" stands under no heading/],
  ['0012,redirect,20260101', /needs its location/],
  ['0012,edit,,f=0014', /also used in record 3/],
  ['0012,edit,,d\\n=03', /running number.*also stands on record 3/],
  ['0012,edit,,f=', /inventory number \(996 \$f\) is missing/],
  ['Number,Barcode,event,date\n0012,0014,write-off,20260101', /^Line 1: .*"Number" and "Barcode"/],
  ['number,event,date,Date\n0012,write-off,20260101,19990101', /"date" and "Date"/],
  ['{"number":"0012","barcode":"0014","event":"edit"}', /"number" and "barcode"/],
  ['number,event,date,to,values\n0012,redirect,20260101,A,to=B', /both to "A" and to "B"/],
  ['0012,write-off,20260101,to=B', /only a redirection/],
  ['0012,edit,,r=', /only adds notes/],
  ['{"number":"0012","event":"edit","r":null}', /only adds notes/],
  ['number,event,Pricess\n0012,edit,EUR 5', /Write prices or 3/],
  ['0012,edit,,$r Akt 4 $p4', /"\$p4" may be a subfield/],
  ['record,copy,inventory number,event,date\n7,1,0013,accession,20260101', /put f=0013/],
  ['{"event":"edit"}\n{', /no copy is named/],
])('%j is refused', async (events, message) =>
  expect((await apply(events)).messages[0]).toMatch(message),
);

test('any text is applied or refused, and no record is lost', async () => {
  const unit = fc.constantFrom(
    '0012',
    'edit',
    'redirect',
    'write-off',
    '20260101',
    ',',
    ',',
    ',',
    '\n',
    '=',
    '$',
    'd',
    'e',
    '\\',
    'E',
    ' ',
    '{',
    '}',
    'to',
  );
  await fc.assert(
    fc.asyncProperty(fc.array(unit, { maxLength: 12 }), async (pieces) => {
      const outcome = await apply(`0012,edit,20260101,${pieces.join('')}`);
      expect(outcome.lines).toHaveLength(3);
      expect(
        outcome.applied.length + outcome.unchanged.length + outcome.refusals.length,
      ).toBeGreaterThan(0);
    }),
  );
});

test.each([
  ['Inventory number,Number,event,date\n0012,0014,write-off,20261201', 'Number'],
  ['Barcode,Inventory number,event,date\n0014,0012,write-off,20261201', 'Barcode'],
  ['Инвентарен номер;Събитие;Дата;Номер\n0012;отчисляване;1.12.2026;0014', 'Номер'],
  ['number,event,date,Type\n0012,write-off,2026-12-01 14:30,book', 'Type'],
  ['number,event,date,Location\n0012,write-off,2026-12-01T10:00:00Z,Č', 'Location'],
  ['{"inventoryNumber":"0012","number":"0014","event":"write-off","date":"20261201"}', 'number'],
])('%j passes over %s, and says so', async (events, name) => {
  const { lines, warnings } = await apply(events);
  expect([lines[0], lines[2]]).toEqual([
    '996 #1 $d lČ\\n1 $f 0012 $q 9 $r old $t 20261201',
    FILE[2][0],
  ]);
  expect(warnings).toMatchObject([
    { message: expect.stringContaining(`"${name}" is passed over`) },
  ]);
});

test('a column that is passed over does not stand in for an empty cell', async () => {
  const { messages } = await apply('Inventory number,Number,event,date\n,0014,write-off,20261201');
  expect(messages).toEqual([expect.stringContaining('no copy is named')]);
});

test('an inventory number goes before a loan number, and a barcode could be either', async () => {
  const file = [['996 #1 $f 1 $9 2'], ['996 #1 $f 2']];
  const under = (heading: string) => apply(`${heading},event,date\n2,write-off,20260101`, file);
  expect((await under('inventory number')).applied).toMatchObject([{ inventoryNumber: '2' }]);
  expect((await under('barcode')).messages[0]).toMatch(/several copies/);
});

test.each([
  ['20260301,q=6', '$q 6 $t 20260301'],
  [',q=6', '$q 6 $t 20200101'],
  ['20260301,q=6; t=20250101', '$q 6 $t 20250101'],
  ['20260301,p=4', '$p 4 $q 5 $t 20200101'],
])('an edit dates a new status code: %s', async (rest, expected) => {
  const { lines } = await apply(`1,edit,${rest}`, [['996 #1 $f 1 $q 5 $t 20200101']]);
  expect(lines).toEqual([`996 #1 $f 1 ${expected}`]);
});

test('an edit that changes nothing says so', async () => {
  expect((await apply('0012,edit,,f=0012')).warnings).toMatchObject([{ rule: 'no-change' }]);
});

test('an event that changes nothing is not applied', async () => {
  expect(await apply('0012,edit,,f=0012')).toMatchObject({ applied: [], unchanged: [{ line: 1 }] });
});

test.each([
  ['Дата на инвентиране', '31 март 2026 г.', '$o 20260331 $r old'],
  ['ACCESSION DATE', '46112', '$o 20260331 $r old'],
  ['R', 'new', '$r old $r new'],
  ['996 $R', 'new', '$r old $r new'],
  ['Note for the inventory book', 'new', '$r old $r new'],
  ['Номер на фактурата', '7', '$r old $1 m7'],
  ['values', 'r=a, b c=d; Дата на инвентиране=31.III.2026', '$o 20260331 $r old $r a, b c=d'],
])('the heading %s is read', async (heading, value, stored) => {
  const { lines, messages, warnings } = await apply(
    `number\tevent\t${heading}\n0012\tedit\t${value}`,
  );
  expect([messages, warnings, lines[0]]).toEqual([[], [], `996 #1 $d lČ\\n1 $f 0012 ${stored}`]);
});

test('columns that describe the book leave its call number alone', async () => {
  const { lines, warnings } = await apply(
    'номер;събитие;Дата на статуса;Заглавие;Сигнатура;Година\n0012;отчисляване;46112;Под игото;Ч 1;1894',
  );
  expect(lines[0]).toBe('996 #1 $d lČ\\n1 $f 0012 $q 9 $r old $t 20260331');
  expect(warnings).toHaveLength(3);
});

test.each([
  ['number,event,Remark\n0012,edit,worn', /sets nothing.*"Remark"/],
  ['number,event,Title\n0012,edit,X', /sets nothing.*head it d\\5/],
  ['number,event,Дата на инвентирне\n0012,edit,20260101', /Write accessionDate or o/],
  ['number,event,date,t\n0012,write-off,20260101,20260202', /both 20260101 and 20260202/],
])('what %j asks for is not dropped', async (events, message) => {
  expect((await apply(events)).messages[0]).toMatch(message);
});

test('scanned numbers are judged as a whole', async () => {
  const file = (...numbers: number[]) => numbers.map((number) => [`996 #1 $f ${number}`]);
  const offs = (...scans: string[]) => scans.map((scan) => `${scan},write-off,20260101`).join('\n');
  const events = offs('0000000001014', '0000000001021');
  expect(await apply(events, file(101, 102))).toMatchObject({
    applied: [{ inventoryNumber: '101' }, { inventoryNumber: '102' }],
    warnings: [{ rule: 'assumed-reading' }],
  });
  expect(await apply(events, file(101, 102, 1014, 1021))).toMatchObject({
    applied: [],
    refusals: [{ rule: 'two-readings' }],
  });
  // Two slips of the finger are no prefix.
  expect((await apply(offs('7101', '7102'), file(101, 102))).refusals).toHaveLength(2);
});

// biome-ignore format: a row a line
test.each([
  ['invoices', '41/18.12.2026', '996 ## $f 1 $1 m41\\q20261218'],
  ['1', 'm41\\q20261218', '996 ## $f 1 $1 m41\\q20261218'],
  ['y', 'gift 5', '996 ## $f 1 $y ggift 5'],
  ['note', 'torn', '996 ## $f 1 $r torn'],
  ['callNumber', 'Ч II 201', '996 #7 $d lЧ\\f2\\n201 $f 1'],
  ['d', '51(075)/М 34', '996 #8 $d u51(075)\\aМ 34 $f 1'],
])('an edit and an import read %s=%s alike', async (name, value, expected) => {
  const event = { inventoryNumber: '1', event: 'edit', values: { [name]: value } };
  const { lines, messages } = await apply(JSON.stringify(event), [['996 ## $f 1']]);
  const imported = await importHoldings('Inventory number;Title\n1;Zora', { set: { [name]: value } });
  expect([...messages, ...lines]).toEqual([expected]);
  expect(imported.records[0].dataFields('996').map(line)).toEqual([expected]);
});

test('an accession dates a copy that has no accession date', async () => {
  const { lines } = await apply('1,accession,2025-02-01,v=gift; y=5/01.02.2025', [
    ['996 ## $f 1 $q 1'],
  ]);
  expect(lines[0]).toContain('$o 20250201 $q 2');
});

test.each([
  ['801#1, 802#2,807#7/8', ['801#1', '802#2', '807#7/8']],
  ['801#1,3', ['801#1,3']],
  ['801,802', ['801', '802']],
])('the loan numbers %s are set one by one', (typed, expected) => {
  expect(settingOf('9', typed, MESSAGES.en.events)[1]).toEqual(expected);
});
