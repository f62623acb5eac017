import type { Profile } from '@signatura/profile';
import type { Locale } from '@signatura/records';
import { type DraftHead, type Recovered, readDraft } from '../saving/drafts.ts';
import { checkProfile } from '../settings/settings.ts';

/** What the page opens: a file that the user gave, the sample, an empty library, or kept work. */
export interface Source {
  readonly file: File;
  /** Lets the page write to the file, in a browser that allows it. */
  readonly handle?: FileSystemFileHandle | undefined;
  /** The encoding that the user chose, where it is not to be detected. */
  readonly encoding?: string | undefined;
  /** The sample's own profile. */
  readonly profile?: Profile | undefined;
  /** Whether it starts with no records. */
  readonly isNew?: boolean | undefined;
  /** A sheet to bring into it. */
  readonly sheet?: File;
  readonly recovered?: Recovered;
}

export async function loadSample(locale: Locale): Promise<Source> {
  const [records, settings] = await Promise.all([
    import('../../../../samples/library.txt?raw'),
    import('../../../../samples/profile.json?raw'),
  ]);
  const { profile } = await checkProfile(settings.default, locale);
  return { file: new File([records.default], 'library.txt'), profile };
}

/** Work that the browser kept, to go on with. */
export async function loadKept(head: DraftHead): Promise<Source> {
  const recovered = await readDraft(head);
  const { name, encoding, profile, isNew } = recovered.head;
  return { file: new File([recovered.original], name), encoding, profile, isNew, recovered };
}

export function emptyLibrary(name: string): Source {
  return { file: new File([], `${name}.mrc`), isNew: true };
}

const ENDING = /(?<=.)\.[^.]*(?:\.gz)?$/i;

/** Whether a file that was given for opening is a spreadsheet, which is brought in instead. */
export function isSheet({ name }: File): boolean {
  return /\.(?:xls[xm]?|ods|[ct]sv)$/i.test(name);
}

/** An empty library that is named after a sheet, and waits to take it. */
export function libraryFor(sheet: File): Source {
  return { ...emptyLibrary(sheet.name.replace(ENDING, '')), sheet };
}

/** `fund.mrc.gz` gives `fund-labels.pdf`. With no extension given, it keeps its own. */
export function downloadName(name: string, what: string, extension?: string): string {
  const ending = extension ? `.${extension}` : (ENDING.exec(name)?.[0] ?? '');
  return `${name.replace(ENDING, '')}-${what}${ending}`;
}
