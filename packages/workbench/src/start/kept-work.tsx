import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { loadKept, type Source } from '../file/source.ts';
import { type DraftHead, listDrafts, removeDraft } from '../saving/drafts.ts';
import { openInTabs } from '../saving/tabs.ts';
import { useWorkbench } from '../settings/context.ts';
import { Action } from '../ui/controls.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Failure, Notice } from '../ui/notice.tsx';

interface Listing {
  readonly heads: readonly DraftHead[];
  readonly inUse: ReadonlySet<string>;
  readonly isBlocked?: boolean;
}

/** Nothing tells a tab that another has closed, so it looks again this often. */
const LOOK_MS = 1000;

async function list(): Promise<Listing> {
  const inUse = new Set((await openInTabs()).map(({ id }) => id));
  try {
    return { heads: await listDrafts(inUse), inUse };
  } catch {
    return { heads: [], inUse, isBlocked: true };
  }
}

/** Offers the work that this browser kept and that no file has yet. */
export function KeptWork({ onOpen }: { readonly onOpen: (source: Source) => void }): VNode | null {
  const { words, locale } = useWorkbench();
  const { saving } = words;
  const [{ heads, inUse, isBlocked }, setListing] = useState<Listing>({
    heads: [],
    inUse: new Set(),
  });
  const [doomed, setDoomed] = useState<DraftHead>();
  const [error, setError] = useState<unknown>();
  const refresh = (): Promise<void> => list().then(setListing);
  useEffect(() => {
    refresh();
    const timer = setInterval(refresh, LOOK_MS);
    return () => clearInterval(timer);
  }, []);

  function discard({ id }: DraftHead): void {
    setDoomed(undefined);
    removeDraft(id).then(refresh, setError);
  }

  function stateOf({ id, hasChanges, wasDownloaded }: DraftHead): string {
    if (inUse.has(id)) return saving.kept.inOtherTab;
    if (!hasChanges) return saving.kept.unfinished;
    return wasDownloaded ? saving.kept.downloaded : saving.kept.unsaved;
  }

  if (isBlocked) return <Notice tone="warning">{saving.store.blocked}</Notice>;
  if (heads.length === 0) return null;
  const when = new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeStyle: 'short' });
  return (
    <section class="card stack kept" aria-labelledby="kept-title">
      <div>
        <h2 id="kept-title">{saving.keptTitle}</h2>
        <p class="muted">{saving.keptHint}</p>
      </div>
      <Failure error={error} />
      <ul>
        {heads.map((head) => (
          <li key={head.id} class="row spread">
            <p id={`kept-${head.id}`}>
              <b translate={false}>{head.name}</b>
              <small>{`${when.format(head.changedAt)} · ${stateOf(head)}`}</small>
            </p>
            {!inUse.has(head.id) && (
              <div class="row tight">
                <Action describedBy={`kept-${head.id}`} onClick={() => setDoomed(head)}>
                  {saving.discard}
                </Action>
                <Action
                  look="primary"
                  describedBy={`kept-${head.id}`}
                  onClick={() => loadKept(head).then(onOpen).catch(setError)}
                >
                  {saving.resume}
                </Action>
              </div>
            )}
          </li>
        ))}
      </ul>
      {doomed && (
        <Dialog title={saving.discardTitle(doomed.name)} onClose={() => setDoomed(undefined)}>
          <p>{saving.discardHint}</p>
          <div class="row end">
            <Action onClick={() => setDoomed(undefined)}>{words.cancel}</Action>
            <Action look="danger" onClick={() => discard(doomed)}>
              {saving.discard}
            </Action>
          </div>
        </Dialog>
      )}
    </section>
  );
}
