import type { Copy, Holding } from '../field/holding.ts';
import { expectCopy } from '../field/misuse.ts';
import { inEveryLanguage, type Translations } from '../messages/names.ts';
import {
  CODE_LISTS,
  type CodeListName,
  type CodeMeaning,
  type CodeRow,
  type CopyState,
} from './code-lists.ts';

export interface LocalCode extends CodeMeaning {
  /** Shown in every locale. */
  readonly label?: string;
}

/**
 * A library's own codes for status, acquisition method and the like.
 *
 * @example
 * const options: CodeOptions = { codes: { status: { A: { label: 'active', state: 'available' } } } };
 */
export interface CodeOptions {
  /** A library's own codes, by list. They add to the built-in ones, or amend them. */
  readonly codes?: Partial<Record<CodeListName, Readonly<Record<string, LocalCode>>>>;
  /** Lists that hold only what `codes` gives. */
  readonly replaceCodes?: readonly CodeListName[];
}

export interface Code extends CodeMeaning {
  readonly label: Translations;
  /** Whether the label is the library's own. */
  readonly local: boolean;
}

/** The code lists in force, by name. A list with no codes is absent. */
export type CodeBook = ReadonlyMap<string, ReadonlyMap<string, Code>>;

type Labels = Partial<Record<CodeListName, Readonly<Record<string, string>>>>;

export function builtInLabel(list: CodeListName, code: string): Translations {
  return inEveryLanguage(({ codes }) => (codes as Labels)[list]?.[code] ?? code);
}

function compileList(name: CodeListName, options: CodeOptions): Map<string, Code> {
  const rows: readonly CodeRow[] = options.replaceCodes?.includes(name) ? [] : CODE_LISTS[name];
  const list = new Map<string, Code>(
    rows.map(([code, meaning]) => [
      code,
      { ...meaning, label: builtInLabel(name, code), local: false },
    ]),
  );
  for (const [code, { label, ...meaning }] of Object.entries(options.codes?.[name] ?? {})) {
    const builtIn = list.get(code);
    const text = label ?? code;
    const own = { label: inEveryLanguage(() => text), local: true };
    list.set(code, { ...own, ...builtIn, ...(label === undefined ? {} : own), ...meaning });
  }
  return list;
}

function compile(options: CodeOptions): CodeBook {
  const names = Object.keys(CODE_LISTS) as CodeListName[];
  const lists = names.map((name) => [name, compileList(name, options)] as const);
  return new Map(lists.filter(([, list]) => list.size > 0));
}

let builtIn: CodeBook | undefined;

export function createCodeBook(options: CodeOptions = {}): CodeBook {
  if (options.codes || options.replaceCodes) return compile(options);
  builtIn ??= compile({});
  return builtIn;
}

export function lookUp(
  book: CodeBook,
  list: CodeListName,
  code: string | undefined,
): Code | undefined {
  return code === undefined ? undefined : book.get(list)?.get(code);
}

/**
 * A status that nobody has explained counts as unavailable, so that the copy is not lent by
 * mistake.
 */
export function stateIn(book: CodeBook, copy: Copy): CopyState {
  if (copy.status === undefined) return 'available';
  return lookUp(book, 'status', copy.status)?.state ?? 'unavailable';
}

/** The code that a transition writes. The profile's first for the state comes before ours. */
export function statusCode(book: CodeBook, state: CopyState): string | undefined {
  const matches = [...(book.get('status') ?? [])].filter(([, code]) => code.state === state);
  return (matches.find(([, code]) => code.local) ?? matches[0])?.[0];
}

export function isPurchase(book: CodeBook, holding: Holding): boolean {
  return lookUp(book, 'acquisitionMethod', holding.acquisitionMethod)?.purchase === true;
}

/**
 * Where a copy is in its lifecycle, going by subfield q.
 *
 * @example
 * stateOf({ ...copy, status: '9' }); // => 'written-off'
 */
export function stateOf(copy: Copy, options?: CodeOptions): CopyState {
  expectCopy(copy, 'stateOf');
  return stateIn(createCodeBook(options), copy);
}
