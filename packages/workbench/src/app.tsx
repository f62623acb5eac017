import { LOCALES } from '@signatura/records/internal';
import type { VNode } from 'preact';
import { useCallback, useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { CopyView, EXAMPLE, type Start } from './copy/copy-view.tsx';
import { FileView } from './file/file-view.tsx';
import type { Source } from './file/source.ts';
import { useDrop } from './file/use-drop.ts';
import { Welcome } from './file/welcome.tsx';
import logo from './icon.svg?url';
import { MESSAGES } from './messages/index.ts';
import { WorkbenchContext, workbenchFor } from './settings/context.ts';
import { ProfileDialog } from './settings/profile-dialog.tsx';
import { type Settings, saveSettings } from './settings/settings.ts';
import { Licences } from './shell/licences.tsx';
import { Segments } from './ui/controls.tsx';
import { Icon } from './ui/icon.tsx';

const VIEWS = ['call-number', 'file'] as const;
type View = (typeof VIEWS)[number];

/** The view is in the address, so that Back and bookmarks work. */
function useView(): View {
  const read = (): View => VIEWS.find((view) => location.hash === `#${view}`) ?? VIEWS[0];
  const [view, setView] = useState(read);
  useEffect(() => {
    const control = new AbortController();
    addEventListener('hashchange', () => setView(read), control);
    return () => control.abort();
  }, []);
  return view;
}

export function App({ initial }: { readonly initial: Settings }): VNode {
  const [settings, setSettings] = useState(initial);
  const [source, setSource] = useState<Source>();
  const [trial, setTrial] = useState({ number: 0, start: EXAMPLE });
  const workbench = useMemo(() => workbenchFor(settings), [settings]);
  const { words, locale } = workbench;
  const view = useView();
  const started = useRef(false);

  const open = useCallback((opened: Omit<Source, 'number'>): void => {
    setSource((before) => ({ ...opened, number: (before?.number ?? 0) + 1 }));
    location.hash = 'file';
  }, []);
  const openFile = useCallback((file: File): void => open({ file }), [open]);
  const held = useDrop(openFile);

  function change(changed: Settings): void {
    setSettings(changed);
    saveSettings(changed);
  }

  function tryCopy(start: Start): void {
    setTrial({ number: trial.number + 1, start });
    location.hash = 'call-number';
  }

  useEffect(() => {
    document.documentElement.lang = locale;
    document.title = `${words.views[view]} · Signatura`;
  }, [locale, words, view]);

  // What was focused has just gone, so the keyboard and a screen reader start at the new heading.
  useEffect(() => {
    if (started.current) document.querySelector<HTMLElement>('main > :not([hidden]) h1')?.focus();
    started.current = true;
  }, [view, source]);

  return (
    <WorkbenchContext.Provider value={workbench}>
      <header>
        <span class="brand" translate={false}>
          <img src={logo} alt="" width={28} height={28} />
          <span>Signatura</span>
        </span>
        <nav>
          {VIEWS.map((name) => (
            <a key={name} href={`#${name}`} aria-current={name === view ? 'page' : undefined}>
              {words.views[name]}
            </a>
          ))}
        </nav>
        <div class="settings">
          <ProfileDialog settings={settings} onChange={change} />
          <Segments
            label={words.language}
            value={locale}
            choices={LOCALES.map((choice) => [choice, MESSAGES[choice].shortName])}
            onChange={(chosen) => change({ ...settings, locale: chosen })}
          />
        </div>
      </header>
      <main>
        <div hidden={view !== 'call-number'}>
          <CopyView key={trial.number} start={trial.start} />
        </div>
        <div hidden={view !== 'file'}>
          {source ? (
            <FileView
              key={source.number}
              source={source}
              hasProfile={settings.profileName !== 'default'}
              onFile={openFile}
              onClose={() => setSource(undefined)}
              onTry={tryCopy}
            />
          ) : (
            <Welcome onOpen={open} />
          )}
        </div>
      </main>
      <footer>
        <span>
          <Icon name="lock" />
          {words.privacy}
        </span>
        <span>
          {words.notIzum} <Licences />
        </span>
      </footer>
      {held && (
        <div class="drop-cover">
          <p>{words.dropToOpen}</p>
        </div>
      )}
    </WorkbenchContext.Provider>
  );
}
