export { builtInProfiles } from './built-in.ts';
export type { Profile } from './profile.ts';
export { type ProfileResult, readProfile } from './read-profile.ts';
