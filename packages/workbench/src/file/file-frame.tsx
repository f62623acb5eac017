import type { LibraryFunction } from '@signatura/holdings';
import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { useSettings, useWorkbench, WorkbenchContext, workbenchFor } from '../settings/context.ts';
import { goTo, useAddress } from '../shell/address.ts';
import { DropCover } from '../shell/drop-cover.tsx';
import { Frame, type View } from '../shell/frame.tsx';
import { FILE_VIEWS } from '../shell/views.ts';
import { Action } from '../ui/controls.tsx';
import { Dialog } from '../ui/dialog.tsx';
import type { Filter } from '../worker/copy-list.ts';
import { FileContext, type OpenFile } from './context.ts';
import { FileBar } from './file-bar.tsx';
import { FileNotices } from './file-notices.tsx';
import { Opening } from './opening.tsx';
import { isSheet, type Source } from './source.ts';
import { useSession } from './use-session.ts';

interface Props {
  readonly source: Source;
  readonly tools: readonly View[];
  /** Opens another source, or with none, closes this one. */
  readonly onOpen: (source: Source | undefined) => void;
}

const NONE: ReadonlySet<number> = new Set();
const USUAL_FUNCTIONS: readonly LibraryFunction[] = ['circulation', 'inventory-book'];

/** The page while a file is open. */
export function FileFrame({ source, tools, onOpen }: Props): VNode {
  const { words } = useWorkbench();
  const [{ locale, profile, profileName }] = useSettings();
  // The sample keeps its own profile until the user has one.
  const inForce = (profileName === 'default' && source.profile) || profile;
  const workbench = useMemo(() => workbenchFor({ locale, profile: inForce }), [locale, inForce]);
  // Checking a large file again takes seconds, so it waits until the settings are left.
  const settled = useRef(workbench.profile);
  const address = useAddress();
  if (address !== 'settings') settled.current = workbench.profile;
  const session = useSession(source, settled.current);
  const { opened, status, isUnsaved } = session;
  const [ticked, setChosen] = useState(NONE);
  const [labelled, setLabelled] = useState<ReadonlySet<number>>();
  const chosen = (address === 'labels' && labelled) || ticked;
  useEffect(() => {
    if (address === 'copies') setLabelled(undefined);
  }, [address]);
  const [filter, setFilter] = useState<Filter>({});
  const [functions = inForce.functions ?? USUAL_FUNCTIONS, setFunctions] =
    useState<readonly LibraryFunction[]>();
  const [sheet, setSheet] = useState(source.sheet);
  const [leaving, setLeaving] = useState<{ readonly to: Source | undefined }>();
  const name = opened?.draft.head.name ?? source.file.name;

  const file = useMemo((): OpenFile | undefined => {
    if (!opened || !status) return undefined;
    const choose = (ids: Iterable<number>): void => setChosen(new Set(ids));
    function label(ids: Iterable<number>): void {
      setLabelled(new Set(ids));
      goTo('labels');
    }
    return {
      ...opened,
      name,
      status,
      sheet,
      chosen,
      choose,
      label,
      filter,
      setFilter,
      functions,
      setFunctions,
    };
  }, [opened, name, status, sheet, chosen, filter, functions]);

  // Undo can take away a copy that was added, and with it goes the choice.
  const copies = useRef(0);
  useEffect(() => {
    if ((status?.copies ?? 0) < copies.current) {
      setChosen(NONE);
      setLabelled(undefined);
    }
    copies.current = status?.copies ?? 0;
  }, [status]);

  const hasWork = isUnsaved || opened?.draft.head.hasKept === true;
  const isAtRisk = isUnsaved || (hasWork && opened?.draft.trouble !== undefined);
  useEffect(() => {
    const control = new AbortController();
    if (isAtRisk) addEventListener('beforeunload', (event) => event.preventDefault(), control);
    return () => control.abort();
  }, [isAtRisk]);

  async function discard(to: Source | undefined): Promise<void> {
    await opened?.draft.remove();
    onOpen(to);
  }

  function leave(to: Source | undefined): void {
    if (hasWork) setLeaving({ to });
    // A download may have been cancelled, so its work stays on offer.
    else if (opened?.draft.head.hasChanges) onOpen(to);
    else discard(to);
  }

  const isUsable = file && opened && (opened.facts.records > 0 || source.isNew);

  function takeDropped(dropped: Source): void {
    if (isUsable && isSheet(dropped.file)) {
      setSheet(dropped.file);
      goTo('import');
    } else leave(dropped);
  }

  const [first, ...others] = FILE_VIEWS.map(({ View, ...view }) => ({
    ...view,
    content: <View />,
  }));
  return (
    <WorkbenchContext.Provider value={workbench}>
      <FileContext.Provider value={file}>
        {isUsable && first ? (
          <Frame
            key="open"
            views={[first, ...others]}
            tools={tools}
            bar={<FileBar session={session} opened={opened} onClose={() => leave(undefined)} />}
            notices={<FileNotices {...{ source, session, opened }} onOpen={leave} />}
          />
        ) : (
          <Frame
            key="opening"
            views={[
              {
                name: 'start',
                icon: 'home',
                content: <Opening {...{ source, session, onOpen }} />,
              },
            ]}
            tools={[]}
          />
        )}
        <DropCover onDrop={takeDropped} />
        {leaving && (
          <Dialog title={words.saving.leaveTitle(name)} onClose={() => setLeaving(undefined)}>
            <p>{isUnsaved ? words.saving.leaveChanges : words.saving.leaveWork}</p>
            <div class="row end">
              <Action onClick={() => setLeaving(undefined)}>{words.cancel}</Action>
              <Action look="danger" onClick={() => discard(leaving.to)}>
                {words.saving.discard}
              </Action>
              {!opened?.draft.trouble && (
                <Action look="primary" onClick={() => onOpen(leaving.to)}>
                  {words.saving.keepForLater}
                </Action>
              )}
            </div>
          </Dialog>
        )}
      </FileContext.Provider>
    </WorkbenchContext.Provider>
  );
}
