import type { LibraryFunction } from '@signatura/holdings';
import { createContext } from 'preact';
import { useContext, useMemo, useState } from 'preact/hooks';
import type { Draft } from '../saving/draft.ts';
import { type Answer, useAnswer } from '../ui/use-answer.ts';
import type { WorkerClient } from '../worker/client.ts';
import type { Filter } from '../worker/copy-list.ts';
import type { Operation, RequestOf } from '../worker/protocol.ts';
import type { Status } from '../worker/session.ts';

/** What every view of an open file shares. */
export interface OpenFile {
  readonly name: string;
  readonly worker: WorkerClient;
  readonly status: Status;
  readonly draft: Draft;
  /** The sheet that was last dropped on the page, or given in place of a record file. */
  readonly sheet: File | undefined;
  /** The ids of the copies that are ticked in the table, and that get labels. */
  readonly chosen: ReadonlySet<number>;
  choose(ids: Iterable<number>): void;
  /** Gives copies labels. They are not ticked in the table, where the next change would take them. */
  label(ids: Iterable<number>): void;
  /** What the table of copies is narrowed to. */
  readonly filter: Filter;
  setFilter(filter: Filter): void;
  /** The functions whose needs are listed among the findings. */
  readonly functions: readonly LibraryFunction[];
  setFunctions(functions: readonly LibraryFunction[]): void;
}

export const FileContext = createContext<OpenFile | undefined>(undefined);

/** Whether the view is the one on show. A view that has been left stays in the page, hidden. */
export const ShownContext = createContext(true);

export function useFile(): OpenFile {
  const file = useContext(FileContext);
  if (!file) throw new TypeError('This view needs an open file.');
  return file;
}

/** Like `useAnswer`, but asks again after each change of the file, and never for a hidden view. */
export function useFileAnswer<Name extends Operation>(
  name: Name,
  request: RequestOf<Name> | undefined,
): Answer<Name> {
  const { worker, status } = useFile();
  const isShown = useContext(ShownContext);
  return useAnswer(worker, name, isShown ? request : undefined, status.revision);
}

/**
 * State that is kept in the browser with the unsaved work, and comes back with it. It must be plain
 * data. Set it to `undefined` when the work is done.
 */
export function useKept<Value>(
  name: string,
): [Value | undefined, (value: Value | undefined) => void] {
  const { draft } = useFile();
  const [value, setValue] = useState(() => draft.kept[name] as Value | undefined);
  const keep = useMemo(
    () =>
      (next: Value | undefined): void => {
        setValue(next);
        draft.keep(name, next);
      },
    [draft, name],
  );
  return [value, keep];
}
