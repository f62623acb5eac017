import {
  type Code,
  type CodeBook,
  type CodeListName,
  createCodeBook,
  lookUp,
  statusCode,
} from '@signatura/holdings/internal';
import { BINDINGS, bare, METHODS, meaningIn, STATES } from '../columns/vocabulary.ts';

/** `purchase (a)`, as our `full` book shows a code. */
const LABEL_AND_CODE = /^.+ \(([^()]+)\)$/;

const PURCHASE = 'a';

function labelledAs(text: string, list: ReadonlyMap<string, Code> = new Map()): [string, Code][] {
  const typed = bare(text);
  return [...list].filter(
    ([, { label }]) => typed && Object.values(label).some((words) => bare(words) === typed),
  );
}

/** The built-in code that a word means. */
function usualCode(
  text: string,
  name: 'acquisitionMethod' | 'binding' | 'status',
): string | undefined {
  const [labelled] = labelledAs(text, createCodeBook().get(name))[0] ?? [];
  return (
    labelled ??
    (name === 'status' ? undefined : meaningIn(name === 'binding' ? BINDINGS : METHODS, text))
  );
}

/**
 * The code that a cell means: the code itself, or its label in any language. An empty code is the
 * status of a copy that is available. Undefined if the list has nothing like it.
 */
export function codeFor(text: string, name: CodeListName, book: CodeBook): string | undefined {
  const list = book.get(name);
  if (!list) return undefined;
  const code = [text, LABEL_AND_CODE.exec(text)?.[1] ?? '', text.toLowerCase()].find((one) =>
    list.has(one),
  );
  if (code) return code;
  const labelled = labelledAs(text, list);
  const [known] = labelled.find(([, { local }]) => local) ?? labelled[0] ?? [];
  if (known) return known;
  if (name === 'acquisitionMethod' || name === 'binding') {
    const meant = usualCode(text, name);
    // A code that the library has named anew may mean something else, so it goes by that name.
    const fits = ([own, { local, label }]: [string, Code]): boolean =>
      (local ? usualCode(label.en, name) : own) === meant;
    const isPurchase = ([, { purchase }]: [string, Code]): boolean =>
      meant === PURCHASE && !!purchase;
    return meant && ([...list].find(fits) ?? [...list].find(isPurchase))?.[0];
  }
  if (name !== 'status') return undefined;
  const state =
    meaningIn(STATES, text) ?? lookUp(createCodeBook(), name, usualCode(text, name))?.state;
  return state === 'available' ? '' : state && statusCode(book, state);
}
