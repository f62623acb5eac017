import type { Profile } from '@signatura/profile';
import type { Locale } from '@signatura/records';
import { checkProfile } from '../settings/settings.ts';

/** A file that the user gave. Each opening has its own number, and starts the view afresh. */
export interface Source {
  readonly number: number;
  readonly file: File;
  /** The sample's own profile. */
  readonly profile?: Profile | undefined;
}

export async function loadSample(locale: Locale): Promise<Omit<Source, 'number'>> {
  const [records, settings] = await Promise.all([
    import('../../../../samples/library.txt?raw'),
    import('../../../../samples/profile.json?raw'),
  ]);
  const { profile } = await checkProfile(settings.default, locale);
  return { file: new File([records.default], 'library.txt'), profile };
}

/** `fund.mrc.gz` gives `fund-labels.pdf`. */
export function downloadName({ name }: File, what: string, extension: string): string {
  return `${name.replace(/(?<=.)\.[^.]*(?:\.gz)?$/i, '')}-${what}.${extension}`;
}
