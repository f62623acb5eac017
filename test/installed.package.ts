import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BUNDLE_GOAL_BYTES, bundleSize } from '../bench/bundle.ts';
import { brokenLinks, programs, transcripts } from './doc-examples.ts';
import { ENTRIES, undocumentedExports } from './exports.ts';
import { USERS_ENV } from './users-env.ts';

// Everything here runs outside the checkout, against the packed tarball, as a user has it.
const home = mkdtempSync(join(tmpdir(), 'signatura-user-'));
const installed = join(home, 'node_modules/signatura');
const tool = (name: string) => resolve('node_modules/.bin', name);
const env = {
  ...USERS_ENV,
  PATH: [join(home, 'node_modules/.bin'), process.env.PATH].join(delimiter),
};
const run = (program: string, ...args: string[]) =>
  spawnSync(program, args, { cwd: home, env, encoding: 'utf8' });
let tarball: string;

beforeAll(() => {
  execFileSync('npm', ['pack', '--pack-destination', home], { env, stdio: 'pipe' });
  tarball = join(home, readdirSync(home)[0]);
  writeFileSync(join(home, 'package.json'), '{ "type": "module", "private": true }');
  execFileSync('npm', ['install', '--no-audit', '--no-fund', tarball, '@types/node@20'], {
    cwd: home,
    env,
    stdio: 'pipe',
  });
  cpSync(join(installed, 'samples'), join(home, 'samples'), { recursive: true });
  cpSync('examples', join(home, 'examples'), { recursive: true });
  for (const { file, code } of programs) writeFileSync(join(home, file), code);
});
afterAll(() => rmSync(home, { recursive: true, force: true }));

test('publint finds nothing', () => {
  expect(run(tool('publint'), 'run', tarball, '--strict')).toMatchObject({ status: 0 });
});

test('the types resolve under every module setting of TypeScript', () => {
  const { stdout, status } = run(tool('attw'), tarball, '--format', 'ascii');
  expect(status, stdout).toBe(0);
});

test('a CommonJS project compiles, and gets the same functions as an ES module', () => {
  const program = `import { formatCallNumber } from 'signatura';
    import { buildLabels } from 'signatura/reports';
    // @ts-expect-error A call number is no boolean, so the types are real.
    () => formatCallNumber(true);
    console.log(formatCallNumber('f2\\\\n5'));
    import('signatura/labels').then((labels) => console.log(labels.buildLabels === buildLabels));`;
  writeFileSync(join(home, 'common.cts'), program);
  const flags = ['--strict', '--module', 'node16', '--target', 'es2022', '--types', 'node'];
  expect(run(tool('tsc'), ...flags, 'common.cts')).toMatchObject({ stdout: '', status: 0 });
  expect(run('node', 'common.cjs')).toMatchObject({ stdout: 'II 5\ntrue\n', status: 0 });
});

test('the tarball holds every page and picture that its docs link to', () => {
  expect(brokenLinks(installed)).toEqual([]);
});

test.each(['.d.ts', '.d.cts'])('every export keeps its example in the %s files', (ending) => {
  const files = ENTRIES.map((entry) => join(installed, 'dist', entry + ending));
  expect(undocumentedExports(files)).toEqual([]);
});

test('the examples type-check against the published types', () => {
  const files = [
    ...programs.map(({ file }) => file),
    ...readdirSync('examples')
      .filter((file) => file.endsWith('.ts'))
      .map((file) => `examples/${file}`),
  ];
  const flags = [
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    '--types',
    'node',
  ];
  expect(run(tool('tsc'), ...flags, ...files)).toMatchObject({ stdout: '', status: 0 });
});

/** Runs Node, and gives a line for each library that it loads. */
function librariesOf(...args: string[]) {
  const hook = `export function resolve(name, context, next) { if (/^[a-z@]/.test(name) && !name.includes(':')) process._rawDebug('uses ' + name); return next(name, context); }`;
  const register = `import { register } from 'node:module'; register(${JSON.stringify(`data:text/javascript,${hook}`)});`;
  return run('node', '--import', `data:text/javascript,${encodeURIComponent(register)}`, ...args)
    .stderr;
}

test('the root entry loads no library for PDF, barcodes, spreadsheets or schemas', () => {
  const lines = librariesOf('--input-type=module', '-e', "import 'signatura'");
  const loaded = [...lines.matchAll(/^uses (.+)/gm)].map(([, name]) => name);
  expect(loaded).toContain('signatura');
  expect(loaded.filter((name) => !['signatura', 'immer', 'xstate'].includes(name))).toEqual([]);
});

test('a page that only formats call numbers stays small', async () => {
  expect(await bundleSize(join(installed, 'dist/index.js'))).toBeLessThan(BUNDLE_GOAL_BYTES);
});

test('render loads no library, until a profile must be checked', () => {
  const uses = (...args: string[]) => librariesOf(join(installed, 'dist/cli.js'), ...args);
  expect(uses('render', 'samples/manual.txt')).toBe('');
  expect(uses('render', 'samples/manual.txt', '--profile', 'samples/profile.json')).toContain(
    'uses valibot',
  );
});

test('a closed pipe ends quietly', () => {
  writeFileSync(join(home, 'many.txt'), '996 #1 $d n1 $f 1\n\n'.repeat(100_000));
  const result = run(
    'bash',
    '-o',
    'pipefail',
    '-c',
    'signatura render many.txt --format tsv | head -1',
  );
  expect(result).toMatchObject({ stdout: '1\t996\t1\n', stderr: '', status: 0 });
});

test('an interrupted run keeps the old file and leaves no other', () => {
  const script = `mkdir out; echo old > out/list; mkfifo slow; signatura render slow -o out/list & exec 3> slow; kill -TERM $!; wait; ls -A out; cat out/list`;
  expect(run('bash', '-c', script).stdout).toBe('list\nold\n');
});

describe('the docs', () => {
  test('name every flag of every command', () => {
    const pages = readdirSync('docs').filter((file) => file.endsWith('.md'));
    const text = pages.map((page) => readFileSync(join('docs', page), 'utf8')).join('\n');
    const named = new Set(text.match(/--[a-z][\w-]*/g));
    const commands = run('signatura', '--help').stdout.match(/(?<=^ {2})[a-z]+(?= {2})/gm);
    const flags = commands.flatMap((command) =>
      run('signatura', command, '--help').stdout.match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm),
    );
    expect(flags).toContain('--token-file');
    expect(flags.filter((flag) => !named.has(flag))).toEqual([]);
  });
  test.each(programs)('$name', ({ file }) => {
    expect(run(tool('tsx'), file)).toMatchObject({ stderr: '', status: 0 });
  });
  test.each(transcripts)('$name', ({ steps }) => {
    for (const { command, output } of steps) {
      const { stdout, stderr, status } = run('bash', '-c', command);
      expect(status, stderr).toBeLessThan(2);
      // A no-break space, as between an amount and its currency, is typed in the docs as a space.
      expect(stdout.replaceAll('\r\n', '\n').replaceAll('\u00a0', ' ')).toMatch(output);
    }
  });
});

describe('examples/', () => {
  test('the circulation desk', () => {
    expect(
      run(tool('tsx'), 'examples/circulation-desk.ts', 'samples/library.txt', '500004', '999')
        .stdout,
    ).toBe(
      '500004: Записки по българските въстания, Ч II 101\n  Cannot be lent. Status: at the bindery.\n999: no copy has this number.\n',
    );
  });

  test('the circulation desk changes a status, lends and saves', () => {
    const desk = (...args) => run(tool('tsx'), 'examples/circulation-desk.ts', ...args).stdout;
    const verdicts = (text) => text.match(/(?<=^ {2}).*/gm);
    expect(
      verdicts(desk('samples/library.txt', '-o', 'desk.txt', '500004:release', '500004')),
    ).toEqual(['Now available.', 'May be lent.']);
    expect(verdicts(desk('desk.txt', '500004'))).toEqual(['May be lent.']);
  });

  const accessions = (dates: RegExp) =>
    readFileSync('samples/library.txt', 'utf8').match(dates)?.length;

  test('the yearly inventory book', async () => {
    expect(run(tool('tsx'), 'examples/yearly-inventory.ts').status).toBe(0);
    const { Workbook } = (await import('exceljs')).default;
    const workbook = await new Workbook().xlsx.readFile(join(home, 'inventory-2026.xlsx'));
    const numbers = workbook.worksheets[0]
      .getColumn(2)
      .values.filter((value) => /^\d{7}$/.test(String(value)));
    expect(numbers).toHaveLength(accessions(/\$o 2026/g));
  });

  test("the week's labels", () => {
    const { stdout } = run(
      tool('tsx'),
      'examples/weekly-labels.ts',
      'samples/library.txt',
      '2026-12-20',
    );
    expect(stdout).toBe(
      `Labels for 2026-12-14 to 2026-12-20: ${accessions(/\$o 202612(1[4-9]|20)/g)}\n`,
    );
    expect(readFileSync(join(home, 'labels.pdf'), 'latin1')).toMatch(/^%PDF/);
  });
});
