import type { Locale } from '@signatura/records';
import { type Code, lookUp } from '../coded/table.ts';

/** A bibliography can also be in Slovenian. */
export type BibliographyLocale = Locale | 'sl';

type RoleLabel = readonly [english: string, bulgarian: string, slovenian: string];

/** 702 and 712, subfield 4. The page lists only the roles that matter most to serials. */
export const ROLES = {
  130: ['book designer', 'оформител на книга', 'oblikovalec knjige'],
  340: ['editor', 'редактор', 'urednik'],
  341: ['member of editorial board', 'член на редакционна колегия', 'član uredniškega odbora'],
  342: ['guest editor', 'гостуващ редактор', 'gostujoči urednik'],
  343: ['scientific editor', 'научен редактор', 'znanstveni urednik'],
  344: ['editor-in-chief', 'главен редактор', 'glavni urednik'],
  345: ['managing editor', 'отговорен редактор', 'odgovorni urednik'],
  346: ['chief and managing editor', 'главен и отговорен редактор', 'glavni in odgovorni urednik'],
  347: ['member of editorial council', 'член на редакционен съвет', 'član uredniškega sveta'],
  348: [
    'chair of editorial council',
    'председател на редакционен съвет',
    'predsednik uredniškega sveta',
  ],
  349: ['technical editor', 'технически редактор', 'tehnični urednik'],
  400: ['funder/sponsor', 'спомоществувател/спонсор', 'financer/sponzor'],
  440: ['illustrator', 'илюстратор', 'ilustrator'],
  540: ['contract monitor', 'контролиращ изпълнението на договор', 'nadzornik pogodbe'],
  600: ['photographer', 'фотограф/оператор', 'fotograf'],
  730: ['translator', 'преводач', 'prevajalec'],
  901: ['reviewer', 'автор на рецензия', 'recenzent'],
  913: ['author of abstract', 'автор на резюме', 'avtor povzetka'],
  914: ['translator of abstract', 'преводач на резюме', 'prevajalec povzetka'],
  926: ['proofreader', 'коректор', 'korektor'],
} as const satisfies Readonly<Record<string, RoleLabel>>;

export type Role = Code<typeof ROLES>;

const COLUMN: Readonly<Record<BibliographyLocale, 0 | 1 | 2>> = { en: 0, bg: 1, sl: 2 };

export function roleLabel(role: string, locale: BibliographyLocale): string | undefined {
  return lookUp<RoleLabel>(ROLES, role)?.[COLUMN[locale]];
}

/** The role under whose heading a role is listed: all editors stand under 340. */
export function headingRole(role: string): string {
  return /^34\d$/.test(role) ? '340' : role;
}
