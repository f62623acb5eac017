import type { CodeList } from './table.ts';

/** 702 and 712, subfield 4. The page lists only the roles that matter most to serials. */
export const ROLES = {
  130: ['book designer', 'оформител на книга'],
  340: ['editor', 'редактор'],
  341: ['member of editorial board', 'член на редакционна колегия'],
  342: ['guest editor', 'гостуващ редактор'],
  343: ['scientific editor', 'научен редактор'],
  344: ['editor-in-chief', 'главен редактор'],
  345: ['managing editor', 'отговорен редактор'],
  346: ['chief and managing editor', 'главен и отговорен редактор'],
  347: ['member of editorial council', 'член на редакционен съвет'],
  348: ['chair of editorial council', 'председател на редакционен съвет'],
  349: ['technical editor', 'технически редактор'],
  400: ['funder/sponsor', 'спомоществувател/спонсор'],
  440: ['illustrator', 'илюстратор'],
  540: ['contract monitor', 'контролиращ изпълнението на договор'],
  600: ['photographer', 'фотограф/оператор'],
  730: ['translator', 'преводач'],
  901: ['reviewer', 'автор на рецензия'],
  913: ['author of abstract', 'автор на резюме'],
  914: ['translator of abstract', 'преводач на резюме'],
  926: ['proofreader', 'коректор'],
} as const satisfies CodeList;
