import type { Profile } from './profile.ts';

/**
 * The profiles that come with Signatura. `default` sets nothing, and `as-printed` shows the internal
 * mark in Cyrillic, as the manual's printed examples do.
 *
 * @example
 * builtInProfiles['as-printed'].scripts; // { internalMark: 'cyrillic' }
 */
export const builtInProfiles: Readonly<Record<'default' | 'as-printed', Profile>> = {
  default: {},
  // The manual's printed examples show the internal mark in Cyrillic, against its own table.
  'as-printed': { scripts: { internalMark: 'cyrillic' } },
};
