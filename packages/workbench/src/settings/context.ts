import type { Profile } from '@signatura/profile';
import type { Locale } from '@signatura/records';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { MESSAGES, type Messages } from '../messages/index.ts';
import type { Settings } from './settings.ts';

export interface Workbench {
  readonly locale: Locale;
  readonly words: Messages;
  /** With the page's locale in it, so that every call can take it as it is. */
  readonly profile: Profile;
}

export function workbenchFor({ locale, profile }: Omit<Settings, 'profileName'>): Workbench {
  return { locale, words: MESSAGES[locale], profile: { ...profile, locale } };
}

export const WorkbenchContext = createContext(workbenchFor({ locale: 'en', profile: {} }));

export function useWorkbench(): Workbench {
  return useContext(WorkbenchContext);
}

type SettingsState = readonly [Settings, (settings: Settings) => void];

export const SettingsContext = createContext<SettingsState>([
  { locale: 'en', profileName: 'default', profile: {} },
  (): void => {},
]);

/** The user's own settings, and the way to change them. */
export function useSettings(): SettingsState {
  return useContext(SettingsContext);
}
