import { readFile } from 'node:fs/promises';
import type { Profile } from '@signatura/profile';
import { builtInProfiles } from '@signatura/profile/internal';
import type { Locale } from '@signatura/records';
import { type CommonFlags, localeOf } from '../flags/flags.ts';
import { Failure, fileFailure } from './failure.ts';
import type { Terminal } from './terminal.ts';

async function fromFile(
  file: string,
  locale: Locale | undefined,
  terminal: Terminal,
): Promise<Profile> {
  const bytes = await readFile(file).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw fileFailure(error, 'read', file);
    const names = Object.keys(builtInProfiles).join(', ');
    throw new Failure(({ files }) => files.unknownProfile(file, names));
  });
  const { readProfile } = await import('@signatura/profile');
  const { profile, findings } = readProfile(bytes, { locale });
  const messages = findings.map(({ message }) => `${file}: ${message}`);
  if (!profile) throw new Failure(messages.join('\nsignatura: '));
  for (const message of messages) terminal.stderr.write(`${message}\n`);
  return profile;
}

/** The profile that the flags name, with `--language` and `--locale` laid over it. */
export async function loadProfile(flags: CommonFlags, terminal: Terminal): Promise<Profile> {
  const { profile: name = 'default', language } = flags;
  const locale = localeOf(flags);
  const builtIn = Object.entries(builtInProfiles).find(([known]) => known === name)?.[1];
  const profile = builtIn ?? (await fromFile(name, locale, terminal));
  return { ...profile, ...(language && { language }), ...(locale && { locale }) };
}
