import { describe, expect, test } from 'vitest';
import { cli, jsonLines, scratch } from './run-cli.ts';

const UP_TO_1100 = Array.from({ length: 1100 }, (_, at) => String(at + 1));
/** The copies 101 to 103, as EAN-13. */
const EAN = '0000000001014 0000000001021 0000000001038';

function filesOf(stored: string[], scans: string) {
  const file = scratch();
  const records = stored.map((number, at) => `996 #1 $d n${at + 1} $f ${number}\n`).join('\n');
  return {
    records: file('records.txt', records),
    list: file('scans.txt', scans.replaceAll(' ', '\r\n')),
  };
}

async function count(stored: string[], scans: string, ...flags: string[]) {
  const { records, list } = filesOf(stored, scans);
  const result = await cli(['stocktake', records, '--scanned', list, '--format', 'json', ...flags]);
  const missing = new Set(
    jsonLines(result.stdout).flatMap((item) =>
      item.kind === 'missing' ? item.inventoryNumber : [],
    ),
  );
  return { ...result, found: stored.filter((number) => !missing.has(number)).join(' ') };
}

describe('stocktake', () => {
  test('refuses two readings, and names the copies as the records do', async () => {
    const { status, stdout, stderr } = await count(UP_TO_1100, EAN);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/the copy 1014, .* the copy 101, .*--check-digit ean/);
  });

  test('a misread label does not hide the check digit of the others', async () => {
    // 108 would end in 3.
    const five = await count(UP_TO_1100, `${EAN} 0000000001045 0000000001052 0000000001080`);
    expect([five.status, five.stdout]).toEqual([2, '']);
    expect(five.stderr).toMatch(/the copy 101, .*--check-digit ean/);
  });

  test.each([
    `${EAN} 0000000001080`,
    '0000000001014 0000000001021 0000000001080',
    `${EAN} 0000000001045 0000000001052 0000000001069 0000000001070 0000000001071 0000000001072`,
  ])('nor do a few labels without it: %s', async (scans) => {
    expect((await count(UP_TO_1100, scans)).stderr).toMatch(/two ways.*the copy 101, /);
  });

  test.each([
    ['1014', '1014'],
    ['1014 1015', '1014 1015'],
    ['0000000001021 1014', '102 1014'],
  ])('a typed number is no EAN, though it passes the check: %s', async (scans, found) => {
    expect((await count(UP_TO_1100, scans, '--check-digit', 'ean')).found).toBe(found);
  });

  test('a typed number that passes the check of longer labels is ambiguous', async () => {
    const scans = '00001024 00001032 00001040 1016';
    const { stdout } = await count(UP_TO_1100, scans, '--check-digit', 'luhn');
    expect(jsonLines(stdout).filter(({ kind }) => kind === 'ambiguous')).toHaveLength(1);
  });

  test('labels with another check digit than the stated one are not taken as they stand', async () => {
    const { status, stderr } = await count(UP_TO_1100, EAN, '--check-digit', 'luhn');
    expect(status).toBe(2);
    expect(stderr).toMatch(/the copy 101, .*--check-digit ean/);
  });

  test('nor do labels of books that the export lacks', async () => {
    const stored = UP_TO_1100.filter((number) => !['103', '104', '105'].includes(number));
    const { status, stderr } = await count(stored, `${EAN} 0000000001045 0000000001052`);
    expect(status).toBe(2);
    expect(stderr).toMatch(/the copy 101, .*--check-digit ean/);
  });

  test.each([
    ['ean', '101 102 103'],
    ['none', '1014 1021 1038'],
  ])('--check-digit %s goes before the profile', async (kind, found) => {
    const profile = scratch()('profile.json', '{ "barcodeCheckDigit": "luhn" }');
    const result = await count(UP_TO_1100, EAN, '--check-digit', kind, '--profile', profile);
    expect(result).toMatchObject({ found, stderr: '' });
  });

  test('a profile states the check digit', async () => {
    const profile = scratch()('profile.json', '{ "barcodeCheckDigit": "ean" }');
    expect((await count(UP_TO_1100, EAN, '--profile', profile)).found).toBe('101 102 103');
  });

  test.each(['0000001016 0000001024', '0001016', '0000001015 0000001023'])(
    'too few scans to prove a check digit still get a warning: %s',
    async (scans) => {
      expect((await count(UP_TO_1100, scans)).stderr).toMatch(/two ways.*the copy 101, /);
    },
  );

  test.each([
    ['30777000123411', '12341'],
    ['A12341B', '12341'],
    ['A30777000123411B', '12341'],
    ['*SD10111* ]A0SD10122', 'SD1011 SD1012'],
    ['СД1011', 'SD1011'],
    ['ЯА1011', 'SD1011'],
    ['1-2024', '1/2024'],
    ['1б2024', '1/2024'],
    ['1.2024', '1/2024'],
    ["2024'0011", '2024-0011'],
  ])('%s finds %s', async (scans, found) => {
    expect(await count(found.split(' '), scans)).toMatchObject({ status: 0, found });
  });

  test('--keyboard is obeyed, and needs no warning', async () => {
    const under = (layout: string) => count(['1/2024'], '1-2024', '--keyboard', layout);
    expect(await under('qwertz')).toMatchObject({ found: '1/2024', stderr: '' });
    expect((await under('us')).found).toBe('');
  });

  test('says why most scans match nothing', async () => {
    const { stderr } = await count(['1'], '9780306406157 9788610010114 9789540904542');
    expect(stderr).toMatch(/^warning: Most numbers .* 3 of 3.*ISBN/);
  });

  test.each(['--check-digit', '--keyboard'])('%s refuses an unknown value', async (flag) => {
    const { status, stderr } = await count(['1'], '1', flag, 'other');
    expect(status).toBe(2);
    expect(stderr).toContain(flag);
  });
});

test('labels prints nothing until one of two readings is chosen', async () => {
  const { records, list } = filesOf(UP_TO_1100, EAN);
  const print = (...args: string[]) => cli(['labels', records, '--type', 'zpl', ...args]);
  expect(await print('--list', list)).toMatchObject({ status: 1, stdout: '' });
  const { stdout } = await print('--list', list, '--check-digit', 'ean');
  expect(stdout.match(/\^XA/g)).toHaveLength(3);
  expect(stdout).toBe((await print('--number', '101,102,103')).stdout);
});
