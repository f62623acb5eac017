import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { node, signatura } from '../measure.ts';
import type { Suite } from '../suite.ts';

const READ_ONLY = `const [file, expected] = process.argv.slice(1);
  const { readSheet } = await import('read-excel-file/node');
  const rows = await readSheet(file);
  if (rows.length !== Number(expected) + 1) throw new Error('read ' + rows.length);`;

/** A workbook with a row for every second record, beside the library that only reads it. */
export const importing: Suite = (workspace) => {
  const rows = Math.ceil(workspace.records / 20) * 10;
  function sheet(count: number): string {
    const file = workspace.path(`${count}.xlsx`);
    if (!existsSync(file))
      execFileSync(process.execPath, ['--import', 'tsx', 'bench/sheet.ts', String(count), file]);
    return file;
  }
  const imported = (count: number): string[] =>
    signatura('import', sheet(count), '-o', workspace.path('imported.mrc'));
  function received(count: number): string[] {
    const row = (n: number): string =>
      n === 1 ? 'Author;Title;UDC;Price' : `Name, A.;Title ${n >> 1};821;5`;
    const into = ['--into', workspace.catalogue('mrc', count), '--assign'];
    const shared = ['--set', 'v=gift', '--set', 'y=1/05.01.2025'];
    return signatura(
      'import',
      workspace.lines('delivery.csv', count, row),
      ...into,
      ...shared,
      '-o',
      workspace.path('received.mrc'),
    );
  }
  // biome-ignore format: a row a line
  return {
    runs: [
      { name: 'read-excel-file reads XLSX', command: () => node('--input-type=module', '-e', READ_ONLY, sheet(rows), String(rows)) },
      { name: 'import, XLSX, a tenth', command: () => imported(rows / 10) },
      { name: 'import, XLSX', command: () => imported(rows) },
      { name: 'import a delivery', command: () => received(Math.ceil(rows / 100)) },
      { name: 'import a delivery, tenfold', command: () => received(Math.ceil(rows / 100) * 10) },
    ],
    goals: [
      ['import, XLSX', 'read-excel-file reads XLSX', 2],
      ['import, XLSX', 'import, XLSX, a tenth', 13],
      ['import a delivery, tenfold', 'import a delivery', 13],
    ],
  };
};
