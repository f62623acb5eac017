import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { USERS_ENV } from './users-env.ts';

// From a git URL, npm builds the project itself, and lays out node_modules otherwise than pnpm does.
const home = mkdtempSync(join(tmpdir(), 'signatura-git-'));
const [clone, project] = [join(home, 'clone'), join(home, 'project')];
const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, env: USERS_ENV, encoding: 'utf8', stdio: 'pipe' });

beforeAll(() => {
  // A repository of its own, so that changes which are not committed are tested too.
  const files = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter(existsSync)) cpSync(file, join(clone, file));
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org'];
  run(clone, 'git', 'init');
  run(clone, 'git', 'add', '.');
  run(clone, 'git', ...author, 'commit', '--no-gpg-sign', '-m', 'Test');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, 'npm', 'install', '--no-audit', '--no-fund', `git+${pathToFileURL(clone)}`);
});
afterAll(() => rmSync(home, { recursive: true, force: true }));

test('installing from a git URL gives the library, the command and the page', () => {
  const signatura = (...args: string[]) => run(project, 'node_modules/.bin/signatura', ...args);
  const program = "require('signatura').formatCallNumber({ format: '2', runningNumber: '5' })";
  expect(run(project, 'node', '-p', program)).toBe('II 5\n');
  expect(signatura('render', join(clone, 'samples/manual.txt'))).toContain('Ч дл II 129340 а-ц');
  signatura('workbench', '-o', 'page.html');
  expect(existsSync(join(project, 'page.html'))).toBe(true);
});
