import { builtInLabel } from '../packages/holdings/src/table/code-book.ts';
import {
  CODE_LISTS,
  type CodeListName,
  type CodeRow,
} from '../packages/holdings/src/table/code-lists.ts';
import { TABLE } from '../packages/holdings/src/table/table.ts';

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

export function fieldTable(): string {
  const headings = [
    'Code',
    'Property',
    'Name',
    'Име',
    '998(H)',
    '998(L)',
    '996',
    '997',
    'Notes',
    'Repeats, 998',
    'Repeats, 996/997',
    'Display',
  ];
  const rows = TABLE.map(
    ([code, shared, local, in996, in997, notes, repeat998, repeatCopy, display, key, , en, bg]) => [
      code.length > 1 ? `\`${code}\`` : `**${code}**`,
      `\`${code.length > 1 ? '.' : ''}${key}\``,
      en,
      bg,
      shared,
      local,
      in996,
      in997,
      notes.join(', '),
      repeat998,
      repeatCopy,
      display,
    ],
  );
  return table(headings, rows);
}

export function codeTable(): string {
  const rows = Object.entries<readonly CodeRow[]>(CODE_LISTS).map(([name, codes]) => [
    `\`${name}\``,
    codes
      .map(([code]) => `\`${code}\` ${builtInLabel(name as CodeListName, code).en}`)
      .join('; ') || 'None built in',
  ]);
  return table(['List', 'Codes'], rows);
}
