import { type CodeBook, type CodeListName, statusCode } from '@signatura/holdings/internal';
import { BINDINGS, bare, METHODS, meaningIn, STATES } from '../columns/vocabulary.ts';

/** `purchase (a)`, as our `full` book shows a code. */
const LABEL_AND_CODE = /^.+ \(([^()]+)\)$/;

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
  const typed = bare(text);
  const labelled = [...list].filter(([, { label }]) =>
    Object.values(label).some((words) => bare(words) === typed),
  );
  const [known] = labelled.find(([, { local }]) => local) ?? labelled[0] ?? [];
  if (known && typed) return known;
  if (name === 'acquisitionMethod' || name === 'binding') {
    const meant = meaningIn(name === 'binding' ? BINDINGS : METHODS, text);
    return meant && list.has(meant) ? meant : undefined;
  }
  const state = name === 'status' ? meaningIn(STATES, text) : undefined;
  return state === 'available' ? '' : state && statusCode(book, state);
}
