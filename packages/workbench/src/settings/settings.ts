import type { Profile } from '@signatura/profile';
import type { Finding, Locale } from '@signatura/records';
import { LOCALES } from '@signatura/records/internal';
import { LANGUAGES } from '@signatura/scripts/internal';

export interface Settings {
  readonly locale: Locale;
  /** `default` until the user has changed a setting or loaded a profile. */
  readonly profileName: string;
  readonly profile: Profile;
}

const KEY = 'signatura-workbench';

export async function checkProfile(
  source: Uint8Array | string,
  locale: Locale,
): Promise<{ readonly profile?: Profile; readonly findings: readonly Finding[] }> {
  const { readProfile } = await import('@signatura/profile');
  return readProfile(source, { locale });
}

/** The first of a browser's languages that the page has: in its script, if the page has that too. */
export function localeFor(tags: readonly string[]): Locale {
  const wanted = tags.flatMap((tag) => {
    const [language, second] = tag.toLowerCase().split('-');
    return [`${language}-${second}`, language];
  });
  return wanted.flatMap((tag) => LOCALES.filter((known) => known.toLowerCase() === tag))[0] ?? 'en';
}

function firstSettings(): Settings {
  const [tongue] = navigator.language.split('-');
  const defaultLanguage = LANGUAGES.find((language) => language === tongue);
  const locale = localeFor([navigator.language, ...navigator.languages]);
  return { locale, profileName: 'default', profile: defaultLanguage ? { defaultLanguage } : {} };
}

/** What this browser kept. It is checked again, since an older version may have written it. */
export async function loadSettings(): Promise<Settings> {
  const first = firstSettings();
  try {
    const kept: Partial<Settings> = JSON.parse(localStorage.getItem(KEY) ?? '{}');
    const locale = LOCALES.find((known) => known === kept.locale) ?? first.locale;
    const { profile } = kept.profile
      ? await checkProfile(JSON.stringify(kept.profile), locale)
      : {};
    return profile
      ? { locale, profileName: String(kept.profileName), profile }
      : { ...first, locale };
  } catch {
    return first;
  }
}

export function saveSettings(settings: Settings): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(settings));
  } catch {
    // A browser that keeps nothing still works, for as long as the page is open.
  }
}
