import { builtInProfiles } from '@signatura/profile/internal';
import type { Finding } from '@signatura/records';
import { LANGUAGES } from '@signatura/scripts/internal';
import { libraryLanguage } from '@signatura/shelfmark/internal';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { FileButton, Select } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import { Failure, Notices } from '../ui/notice.tsx';
import { useWorkbench } from './context.ts';
import { BUILT_IN, checkProfile, type Settings } from './settings.ts';

interface Props {
  readonly settings: Settings;
  readonly onChange: (settings: Settings) => void;
}

/** The button in the header, and the dialog that it opens. */
export function ProfileDialog({ settings, onChange }: Props): VNode {
  const { words, locale } = useWorkbench();
  const dialog = useRef<HTMLDialogElement>(null);
  const [outcome, setOutcome] = useState<{ findings?: Finding[]; error?: unknown }>({});
  const { profile, profileName } = settings;
  const builtIn = BUILT_IN.find((name) => name === profileName);
  const choices: (readonly [string, string])[] = BUILT_IN.map((name) => [
    name,
    words.profiles[name],
  ]);

  async function load(file: File): Promise<void> {
    const read = await checkProfile(new Uint8Array(await file.arrayBuffer()), locale);
    const named = (finding: Finding): Finding => ({
      ...finding,
      message: `${file.name}: ${finding.message}`,
    });
    setOutcome({ findings: read.findings.map(named) });
    if (!read.profile) return;
    onChange({
      locale: read.profile.locale ?? locale,
      profileName: file.name,
      profile: read.profile,
    });
  }

  function choose(chosen: string): void {
    const name = BUILT_IN.find((known) => known === chosen);
    if (!name) return;
    setOutcome({});
    const defaultLanguage = libraryLanguage(profile);
    onChange({ locale, profileName: name, profile: { ...builtInProfiles[name], defaultLanguage } });
  }

  return (
    <>
      <button
        type="button"
        class="button quiet profile-button"
        onClick={() => dialog.current?.showModal()}
      >
        <Icon name="sliders" />
        <span>{builtIn === 'default' ? words.profile : `${words.profile}: ${profileName}`}</span>
      </button>
      <dialog ref={dialog} aria-labelledby="profile-title" onClose={() => setOutcome({})}>
        <form method="dialog" class="stack">
          <div>
            <h2 id="profile-title">{words.profileTitle}</h2>
            <p class="muted">{words.profileHint}</p>
          </div>
          <Select
            label={words.profile}
            value={profileName}
            choices={builtIn ? choices : [...choices, [profileName, profileName]]}
            onChange={choose}
          />
          <Select
            label={words.libraryLanguage}
            hint={profile.language ? words.languageFixed : words.libraryLanguageHint}
            disabled={profile.language !== undefined}
            value={libraryLanguage(profile)}
            choices={LANGUAGES.map((language) => [language, words.languages[language]])}
            onChange={(defaultLanguage) =>
              onChange({ ...settings, profile: { ...profile, defaultLanguage } })
            }
          />
          <Notices findings={outcome.findings ?? []} />
          <Failure error={outcome.error} />
          <div class="row spread">
            <FileButton
              onFile={(file) => load(file).catch((error: unknown) => setOutcome({ error }))}
            >
              {words.loadProfile}
            </FileButton>
            <button type="submit" class="button primary">
              {words.done}
            </button>
          </div>
        </form>
      </dialog>
    </>
  );
}
