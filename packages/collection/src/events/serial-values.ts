import type { Setting } from './values.ts';

/** For a serial's events these say what happens, and are not themselves what is stored. */
const OWN_PATHS: Readonly<Record<string, readonly string[]>> = {
  'receive-issues': ['m', '9'],
  'remove-issues': ['m'],
  'claim-issues': ['m', 'z\\j'],
  bind: ['9'],
};

interface SerialValues {
  readonly issues?: string | undefined;
  readonly loanNumbers?: readonly string[];
  readonly claim?: string | undefined;
}

/** Parts the values of an event into those that it takes itself, and those that go into the field. */
export function serialValues(
  type: string,
  settings: readonly Setting[],
): [SerialValues, Setting[]] {
  const own = OWN_PATHS[type];
  if (!own) return [{}, [...settings]];
  const textsAt = (wanted: string): string[] =>
    settings.flatMap(([{ path }, texts]) => (path === wanted && own.includes(path) ? texts : []));
  const values = {
    issues: textsAt('m').join(','),
    loanNumbers: textsAt('9').flatMap((text) => text.split(/[\s,]+/)),
    claim: textsAt('z\\j')[0],
  };
  return [values, settings.filter(([{ path }]) => !own.includes(path))];
}
