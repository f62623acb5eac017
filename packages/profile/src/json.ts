import { parse, visit } from 'jsonc-parser';
import type { Messages } from './messages/index.ts';

const AS_TYPED = { allowTrailingComma: true } as const;

/** JSON as people type it, with comments and a last comma. A repeated key would lose settings. */
export function readJson(text: string, messages: Messages): { value?: unknown; problem?: string } {
  let problem: string | undefined;
  const open: Set<string>[] = [];
  visit(
    text,
    {
      onObjectBegin: () => {
        open.push(new Set());
      },
      onObjectEnd: () => open.pop(),
      onObjectProperty: (key, _offset, _length, line) => {
        if (open.at(-1)?.has(key)) problem ??= messages.repeatedKey(key, line + 1);
        open.at(-1)?.add(key);
      },
      onError: (_error, _offset, _length, line, column) => {
        problem ??= messages.notJson(line + 1, column + 1);
      },
    },
    AS_TYPED,
  );
  return problem ? { problem } : { value: parse(text, [], AS_TYPED) };
}
