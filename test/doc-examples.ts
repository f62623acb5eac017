import { readdirSync, readFileSync } from 'node:fs';

const PAGES = [
  'README.md',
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
