import type { Profile } from '@signatura/profile';
import type { DataField, Finding } from '@signatura/records';
import { Renderer } from '@signatura/shelfmark/internal';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { SampleLabel } from '../labels/sample-label.tsx';
import { download } from '../saving/disk.ts';
import { Action, FileButton } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import { Failure, Notices } from '../ui/notice.tsx';
import { ViewHeading } from '../ui/view-heading.tsx';
import { useSettings, useWorkbench } from './context.ts';
import { ProfileForm } from './profile-form.tsx';
import { checkProfile } from './settings.ts';

function example(indicator2: string, callNumber: string): DataField {
  const subfields = [
    { code: 'd', value: callNumber },
    { code: 'f', value: '0012345' },
  ];
  return { tag: '996', indicator1: ' ', indicator2, subfields };
}

const BY_NUMBER = example('7', 'lČ\\idl\\f2\\n101\\da');
const BY_SUBJECT = example('8', 'lZ\\u821.163.2-31\\aVAZOV I.\\db');

/** The library's profile as a form. Each change holds at once, and this browser remembers it. */
export function SettingsView(): VNode {
  const { words, locale, profile: inForce } = useWorkbench();
  const [{ profile }, setSettings] = useSettings();
  const [{ findings = [], error }, setOutcome] = useState<{
    findings?: Finding[];
    error?: unknown;
  }>({});
  const renderer = new Renderer(inForce);
  const change = (changed: Profile): void =>
    setSettings({ locale, profileName: 'own', profile: changed });

  async function load(file: File): Promise<void> {
    const read = await checkProfile(new Uint8Array(await file.arrayBuffer()), locale);
    setOutcome({
      findings: read.findings.map((one) => ({ ...one, message: `${file.name}: ${one.message}` })),
    });
    if (!read.profile) return;
    setSettings({
      locale: read.profile.locale ?? locale,
      profileName: file.name,
      profile: read.profile,
    });
  }

  function save(): void {
    const text = `${JSON.stringify({ version: 1, ...inForce }, null, 2)}\n`;
    download(new Blob([text], { type: 'application/json' }), 'profile.json');
  }

  return (
    <>
      <ViewHeading view="settings">{words.settings.intro}</ViewHeading>
      <div class="settings">
        <ProfileForm profile={profile} onChange={change} />
        <div class="stack wide">
          <section class="card stack preview" aria-labelledby="preview-title">
            <h2 id="preview-title">{words.settings.preview}</h2>
            {profile.inventory?.libraryName && (
              <p translate={false}>{profile.inventory.libraryName}</p>
            )}
            {[BY_NUMBER, BY_SUBJECT].map((field) => (
              <output key={field.indicator2} class="call-number" translate={false}>
                {renderer.field(field).display}
              </output>
            ))}
            <SampleLabel field={BY_NUMBER} options={inForce} />
          </section>
          <section class="card stack" aria-labelledby="profile-title">
            <div>
              <h2 id="profile-title">{words.profileTitle}</h2>
              <p class="muted">{words.profileHint}</p>
            </div>
            <Notices findings={findings} />
            <Failure error={error} />
            <div class="row tight">
              <Action look="primary" onClick={save}>
                <Icon name="download" />
                {words.settings.download}
              </Action>
              <FileButton
                onFile={(file) =>
                  load(file).catch((thrown: unknown) => setOutcome({ error: thrown }))
                }
              >
                {words.loadProfile}
              </FileButton>
            </div>
          </section>
        </div>
      </div>
    </>
  );
}
