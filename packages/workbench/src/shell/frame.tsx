import { LOCALES } from '@signatura/records/internal';
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { ShownContext } from '../file/context.ts';
import logo from '../icon.svg?url';
import { MESSAGES } from '../messages/index.ts';
import { useSettings, useWorkbench } from '../settings/context.ts';
import { Segments } from '../ui/controls.tsx';
import { Icon, type IconName } from '../ui/icon.tsx';
import { linkTo, useAddress, type ViewName } from './address.ts';
import { Licences } from './licences.tsx';

export interface View {
  readonly name: ViewName;
  readonly icon: IconName;
  readonly content: ComponentChildren;
}

interface Props {
  /** The first is shown when the address names none of them. */
  readonly views: readonly [View, ...View[]];
  /** The views that need no file. They stand apart in the menu. */
  readonly tools: readonly View[];
  /** Stands in the header. */
  readonly bar?: ComponentChildren;
  /** Stands above every view. */
  readonly notices?: ComponentChildren;
}

/** The header, the menu and the view on show. A view that was left keeps its place and its work. */
export function Frame({ views, tools, bar, notices }: Props): VNode {
  const { words, locale } = useWorkbench();
  const [settings, setSettings] = useSettings();
  const address = useAddress();
  const all = [...views, ...tools];
  const shown = (all.find(({ name }) => name === address) ?? views[0]).name;
  const visited = useRef(new Set<ViewName>()).current.add(shown);

  useEffect(() => {
    document.documentElement.lang = locale;
    document.title = `${words.views[shown]} · Signatura`;
  }, [locale, words, shown]);

  // What was focused may have gone, so the keyboard and a screen reader start at the new view.
  useEffect(() => {
    // On a phone, the menu is a row that scrolls.
    document
      .querySelector('nav [aria-current]')
      ?.scrollIntoView({ block: 'nearest', inline: 'center' });
    const view = document.getElementById(`view-${shown}`);
    if (view?.contains(document.activeElement)) return;
    (view?.querySelector<HTMLElement>('[data-first]') ?? view?.querySelector('h1'))?.focus();
  }, [shown]);

  const links = (group: readonly View[]): VNode => (
    <ul>
      {group.map(({ name, icon }) => (
        <li key={name}>
          <a href={linkTo(name)} aria-current={name === shown ? 'page' : undefined}>
            <Icon name={icon} />
            {words.views[name]}
          </a>
        </li>
      ))}
    </ul>
  );

  return (
    <>
      <header>
        <span class="brand" translate={false}>
          <img src={logo} alt="" width={28} height={28} />
          <span>Signatura</span>
        </span>
        {bar}
        <Segments
          label={words.language}
          value={locale}
          choices={LOCALES.map((choice) => [choice, MESSAGES[choice].shortName])}
          onChange={(chosen) => setSettings({ ...settings, locale: chosen })}
        />
      </header>
      <nav>
        {links(views)}
        {links(tools)}
      </nav>
      <main>
        {notices}
        {all
          .filter(({ name }) => visited.has(name))
          .map(({ name, content }) => (
            <div key={name} id={`view-${name}`} class="view" hidden={name !== shown}>
              <ShownContext.Provider value={name === shown}>{content}</ShownContext.Provider>
            </div>
          ))}
      </main>
      <footer>
        <p>
          <Icon name="lock" />
          {words.privacy}
        </p>
        <p>
          {words.notIzum} <Licences />
        </p>
      </footer>
    </>
  );
}
