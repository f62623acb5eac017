// Slovenian, for the bibliography alone. Its findings are in English.
import type { ROLES } from '../coded/role-codes.ts';

export const sl: {
  readonly secondaryAuthorship: string;
  readonly roles: Readonly<Record<keyof typeof ROLES, string>>;
} = {
  secondaryAuthorship: 'SEKUNDARNO AVTORSTVO',
  roles: {
    130: 'oblikovalec knjige',
    340: 'urednik',
    341: 'član uredniškega odbora',
    342: 'gostujoči urednik',
    343: 'znanstveni urednik',
    344: 'glavni urednik',
    345: 'odgovorni urednik',
    346: 'glavni in odgovorni urednik',
    347: 'član uredniškega sveta',
    348: 'predsednik uredniškega sveta',
    349: 'tehnični urednik',
    400: 'financer/sponzor',
    440: 'ilustrator',
    540: 'nadzornik pogodbe',
    600: 'fotograf',
    730: 'prevajalec',
    901: 'recenzent',
    913: 'avtor povzetka',
    914: 'prevajalec povzetka',
    926: 'korektor',
  },
};
