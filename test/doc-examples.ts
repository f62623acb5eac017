import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const PAGES = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

function blocks(language: string) {
  return PAGES.flatMap((page) => {
    const text = readFileSync(page, 'utf8');
    return [...text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(
      (match) => ({
        name: `${page}:${text.slice(0, match.index).split('\n').length}`,
        code: match[1],
      }),
    );
  });
}

/** Each `ts` block is a program, in which `expression; // => literal` is an assertion. */
export const programs = blocks('ts').map(({ name, code }) => ({
  name,
  file: `${name.replace(/\W/g, '-')}.ts`,
  code: `import { deepStrictEqual as shows } from 'node:assert';\n${code.replace(/^( *)(.+);\s+\/\/ => (.+)$/gm, '$1shows<unknown>($2, $3);')}`,
}));

/** Each `console` block is commands and their output, in which a line `…` stands for any lines. */
export const transcripts = blocks('console').map(({ name, code }) => ({
  name,
  steps: code
    .split(/^\$ /m)
    .slice(1)
    .map((step) => {
      const [command, ...lines] = step.trimEnd().split('\n');
      const pattern = lines.map((line) =>
        line.trim() === '…' ? '(?:.*\\n)*?' : `${line.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')} *\\n`,
      );
      return { command, output: new RegExp(`^${pattern.join('')}\\s*$`) };
    }),
}));

const anchorsOf = (file: string) =>
  [...readFileSync(file, 'utf8').matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

/** The links in the pages under a folder that lead to no file, or to no heading of it. */
export function brokenLinks(root: string) {
  return PAGES.flatMap((page) => {
    const prose = readFileSync(join(root, page), 'utf8').replace(
      /^```[\s\S]*?^```|`[^`\n]*`/gm,
      '',
    );
    return [...prose.matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]+))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(root, dirname(page), path) : join(root, page);
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link.slice(2, -1)}`);
  });
}
