import type { VNode } from 'preact';
import { useCallback, useMemo, useState } from 'preact/hooks';
import { ExplorerView } from './explorer/explorer-view.tsx';
import { FileFrame } from './file/file-frame.tsx';
import { isSheet, libraryFor, type Source } from './file/source.ts';
import { SettingsContext, WorkbenchContext, workbenchFor } from './settings/context.ts';
import { type Settings, saveSettings } from './settings/settings.ts';
import { SettingsView } from './settings/settings-view.tsx';
import { goTo, type ViewName } from './shell/address.ts';
import { DropCover } from './shell/drop-cover.tsx';
import { Frame, type View } from './shell/frame.tsx';
import { FILE_VIEWS } from './shell/views.ts';
import { StartView } from './start/start-view.tsx';

export function App({ initial }: { readonly initial: Settings }): VNode {
  const [settings, setSettings] = useState(initial);
  // Each opening has a number of its own, which starts the views afresh.
  const [{ source, number }, setOpened] = useState<{ source?: Source; number: number }>({
    number: 0,
  });
  const workbench = useMemo(() => workbenchFor(settings), [settings]);

  const open = useCallback((next: Source | undefined, view: ViewName = 'copies'): void => {
    const source = next && isSheet(next.file) ? libraryFor(next.file) : next;
    setOpened((before) => ({ source, number: before.number + 1 }));
    // Work that a view kept under its own name goes on in that view.
    const resumed = FILE_VIEWS.find(({ name }) => source?.recovered?.kept[name] !== undefined);
    goTo(source?.sheet ? 'import' : source ? (resumed?.name ?? view) : 'start');
  }, []);

  function change(changed: Settings): void {
    setSettings(changed);
    saveSettings(changed);
  }

  // The sample brings a profile of its own, which these two views do not take.
  const own = (view: VNode): VNode => (
    <WorkbenchContext.Provider value={workbench}>{view}</WorkbenchContext.Provider>
  );
  const tools: View[] = [
    { name: 'settings', icon: 'sliders', content: own(<SettingsView />) },
    { name: 'call-number', icon: 'search', content: own(<ExplorerView />) },
  ];

  return (
    <SettingsContext.Provider value={[settings, change]}>
      <WorkbenchContext.Provider value={workbench}>
        {source ? (
          <FileFrame key={number} source={source} tools={tools} onOpen={open} />
        ) : (
          <>
            <Frame
              views={[{ name: 'start', icon: 'home', content: <StartView onOpen={open} /> }]}
              tools={tools}
            />
            <DropCover onDrop={open} />
          </>
        )}
      </WorkbenchContext.Provider>
    </SettingsContext.Provider>
  );
}
