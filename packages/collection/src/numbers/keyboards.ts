/**
 * A scanner presses the keys of a US keyboard, and the computer types what its own layout has
 * there. Each layout lists its keys row by row, plain and with Shift, as xkeyboard-config has them.
 */
// biome-ignore format: the keys line up, to be proofread
const LAYOUTS = {
  us:                ['1234567890-=qwertyuiop[]\\asdfghjkl;\'zxcvbnm,./', '!@#$%^&*()_+QWERTYUIOP{}|ASDFGHJKL:"ZXCVBNM<>?'],
  'bg-phonetic':     ['1234567890-=явертъуиопшщюасдфгхйкл;\'зьцжбнм,./',  '!@№$%€§*()–+ЯВЕРТЪУИОПШЩЮАСДФГХЙКЛ:"ЗѝЦЖБНМ„“?'],
  'bg-phonetic-new': ['1234567890-=чшертъуиопящьасдфгхйкл;\'зжцвбнм,./',  '!@№$%€§*()–+ЧШЕРТЪУИОПЯЩѝАСДФГХЙКЛ:"ЗЖЦВБНМ„“?'],
  'bg-bds':          ['1234567890-.,уеишщксдзц;„ьяаожгтнвмчюйъэфхпрлб',   '!?+"%=:/–№$€ыУЕИШЩКСДЗЦ§“ѝЯАОЖГТНВМЧЮЙЪЭФХПРЛБ'],
  // On the Z key Windows has ѕ, and Linux a second ж.
  'sr-cyrillic':     ['1234567890\'+љњертзуиопшђжасдфгхјклчћѕџцвбнм,.-',  '!"#$%&/()=?*ЉЊЕРТЗУИОПШЂЖАСДФГХЈКЛЧЋЅЏЦВБНМ;:_'],
  mk:                ['1234567890-=љњертѕуиопшѓжасдфгхјклчќзџцвбнм,./',   '!„“$%^&*()_+ЉЊЕРТЅУИОПШЃЖАСДФГХЈКЛЧЌЗЏЦВБНМ;:?'],
  ru:                ['1234567890-=йцукенгшщзхъ\\фывапролджэячсмитьбю.',  '!"№;%:?*()_+ЙЦУКЕНГШЩЗХЪ/ФЫВАПРОЛДЖЭЯЧСМИТЬБЮ,'],
  // Serbian Latin, Slovene, Croatian and Bosnian.
  qwertz:            ['1234567890\'+qwertzuiopšđžasdfghjklčćyxcvbnm,.-',  '!"#$%&/()=?*QWERTZUIOPŠĐŽASDFGHJKLČĆYXCVBNM;:_'],
} as const;

export type Keyboard = keyof typeof LAYOUTS;

export const KEYBOARDS = /* @__PURE__ */ Object.keys(LAYOUTS) as readonly Keyboard[];

const tables = new Map<Keyboard, ReadonlyMap<string, string>>();

function tableOf(keyboard: Keyboard): ReadonlyMap<string, string> {
  const sent = LAYOUTS.us.join('');
  const pairs = [...LAYOUTS[keyboard].join('')].map((typed, at): [string, string] => [
    typed,
    sent.charAt(at),
  ]);
  // Caps Lock gives capitals that Shift does not, such as Ь.
  const locked = pairs.map(([typed, key]): [string, string] => [typed.toUpperCase(), key]);
  const table = new Map([...locked, ...pairs]);
  if (keyboard === 'sr-cyrillic') table.set('ж', 'z').set('Ж', 'Z');
  tables.set(keyboard, table);
  return table;
}

/** What the scanner sent, when the computer typed this. */
export function asSent(typed: string, keyboard: Keyboard): string {
  if (keyboard === 'us') return typed;
  const table = tables.get(keyboard) ?? tableOf(keyboard);
  return typed.replace(/\D/g, (character) => table.get(character) ?? character);
}
