import type { Profile } from './profile.ts';

export const builtInProfiles: Readonly<Record<'default' | 'as-printed', Profile>> = {
  default: {},
  // The manual's printed examples show the internal mark in Cyrillic, against its own table.
  'as-printed': { scripts: { internalMark: 'cyrillic' } },
};
