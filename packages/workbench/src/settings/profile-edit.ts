import type { Profile } from '@signatura/profile';

type Sections = 'inventory' | 'labels' | 'separators' | 'scripts' | 'receiving';

/** Without the keys that are unset, so that the saved file holds only what was chosen. */
function withoutUnset<Values extends object>(values: Values): Values {
  return Object.fromEntries(
    Object.entries(values).filter(([, value]) => value !== undefined),
  ) as Values;
}

export function withKeys(profile: Profile, keys: Partial<Profile>): Profile {
  return withoutUnset({ ...profile, ...keys });
}

/** Sets keys of one section. Whatever the form has no control for stays as it is. */
export function withSection<Name extends Sections>(
  profile: Profile,
  name: Name,
  keys: Partial<NonNullable<Profile[Name]>>,
): Profile {
  const section = withoutUnset({ ...profile[name], ...keys });
  return withKeys(profile, { [name]: Object.keys(section).length > 0 ? section : undefined });
}

/** Each currency that the form offers, with the one that the euro replaced in its country. */
export const CURRENCIES = {
  EUR: { currency: 'EUR', formerCurrencies: undefined },
  'EUR-BGN': { currency: 'EUR', formerCurrencies: [{ currency: 'BGN', until: '2025-12-31' }] },
  RSD: { currency: 'RSD', formerCurrencies: undefined },
  MKD: { currency: 'MKD', formerCurrencies: undefined },
  BAM: { currency: 'BAM', formerCurrencies: undefined },
} as const;

export type CurrencyChoice = keyof typeof CURRENCIES;

/** `other`: the profile has currencies that the form does not offer. */
export function currencyChoice({ inventory = {} }: Profile): CurrencyChoice | '' | 'other' {
  const inWords = ({
    currency,
    formerCurrencies = [],
  }: NonNullable<Profile['inventory']>): string =>
    [
      currency,
      ...formerCurrencies.map((one) => one.currency + one.until.replace(/\D/g, '')),
    ].join();
  const own = inWords(inventory);
  if (own === '') return '';
  return (
    (Object.keys(CURRENCIES) as CurrencyChoice[]).find(
      (name) => inWords(CURRENCIES[name]) === own,
    ) ?? 'other'
  );
}
