import { CHECK_DIGITS } from '@signatura/collection/internal';
import { LABEL_CHOICES } from '@signatura/labels/internal';
import type { Profile } from '@signatura/profile';
import type { Language } from '@signatura/scripts';
import { LANGUAGES } from '@signatura/scripts/internal';
import type { VNode } from 'preact';
import { sheetChoices } from '../labels/sheets.ts';
import { Checkbox, type Choices, Input, Select } from '../ui/controls.tsx';
import { indicatorChoices } from '../ui/indicators.ts';
import { useWorkbench } from './context.ts';
import {
  CURRENCIES,
  type CurrencyChoice,
  currencyChoice,
  withKeys,
  withSection,
} from './profile-edit.ts';

interface Props {
  readonly profile: Profile;
  readonly onChange: (profile: Profile) => void;
}

const SEPARATORS = [' ', '-', '/', '.', ''] as const;
const DIGITS = ['4', '5', '6', '7', '8'] as const;

/** A profile from a file may have a value that the form does not offer. It stays on the list. */
function including(choices: Choices<string>, value: string, name = value): Choices<string> {
  return choices.some(([known]) => known === value) ? choices : [...choices, [value, name]];
}

function Library({ profile, onChange }: Props): VNode {
  const { words } = useWorkbench();
  const { settings } = words;
  const { inventory = {}, labels = {} } = profile;
  const currency = currencyChoice(profile);
  const currencies = (Object.keys(CURRENCIES) as CurrencyChoice[]).map(
    (name) => [name, settings.currencies[name]] as const,
  );

  function rename(libraryName: string | undefined): void {
    const named = withSection(profile, 'inventory', { libraryName });
    const isOnLabels = labels.heading !== undefined && labels.heading === inventory.libraryName;
    onChange(isOnLabels ? withSection(named, 'labels', { heading: libraryName }) : named);
  }

  function setCurrency(name: string): void {
    const unset = { currency: undefined, formerCurrencies: undefined };
    if (name !== 'other')
      onChange(withSection(profile, 'inventory', CURRENCIES[name as CurrencyChoice] ?? unset));
  }

  return (
    <fieldset class="card stack">
      <legend>{settings.library}</legend>
      <Input
        label={settings.name}
        value={inventory.libraryName ?? ''}
        onChange={(name) => rename(name || undefined)}
      />
      <Select<Language | ''>
        label={words.libraryLanguage}
        hint={profile.language ? words.languageFixed : words.libraryLanguageHint}
        disabled={profile.language !== undefined}
        value={profile.language ?? profile.defaultLanguage ?? ''}
        choices={[
          ['', '—'],
          ...LANGUAGES.map((language) => [language, words.languages[language]] as const),
        ]}
        onChange={(chosen) => onChange(withKeys(profile, { defaultLanguage: chosen || undefined }))}
      />
      <Select
        label={settings.currency}
        hint={settings.currencyHint}
        value={currency}
        choices={including([['', '—'], ...currencies], currency, words.stockOfProfile)}
        onChange={setCurrency}
      />
      <Input
        label={settings.institution}
        hint={settings.institutionHint}
        value={profile.institution ?? ''}
        onChange={(code) => onChange(withKeys(profile, { institution: code.trim() || undefined }))}
      />
    </fieldset>
  );
}

function HouseStyle({ profile, onChange }: Props): VNode {
  const { settings, scripts } = useWorkbench().words;
  const digits = String(profile.runningNumberDigits ?? '');
  const separator = (element: 'format' | 'runningNumber' | 'duplicate'): VNode => {
    const value = profile.separators?.[element] ?? ' ';
    const named = SEPARATORS.map((sign) => [sign, settings.signs[sign]] as const);
    return (
      <Select
        label={settings.before[element]}
        value={value}
        choices={including(named, value)}
        onChange={(sign) =>
          onChange(
            withSection(profile, 'separators', { [element]: sign === ' ' ? undefined : sign }),
          )
        }
      />
    );
  };
  return (
    <fieldset class="card stack">
      <legend>{settings.houseStyle}</legend>
      <div class="fields">
        {separator('format')}
        {separator('runningNumber')}
        {separator('duplicate')}
        <Select
          label={settings.digits}
          value={digits}
          choices={including(
            [
              ['', settings.noZeros],
              ...DIGITS.map((count) => [count, '101'.padStart(Number(count), '0')] as const),
            ],
            digits,
          )}
          onChange={(count) =>
            onChange(withKeys(profile, { runningNumberDigits: Number(count) || undefined }))
          }
        />
        <Select
          label={settings.internalMark}
          value={profile.scripts?.internalMark ?? ''}
          choices={[
            ['', settings.byIndicator],
            ['cyrillic', scripts.cyrillic],
            ['latin', scripts.latin],
            ['as-stored', scripts['as-stored']],
          ]}
          onChange={(script) =>
            onChange(withSection(profile, 'scripts', { internalMark: script || undefined }))
          }
        />
      </div>
    </fieldset>
  );
}

function NewCopies({ profile, onChange }: Props): VNode {
  const { words } = useWorkbench();
  const { settings } = words;
  const { receiving = {} } = profile;
  const set = (keys: typeof receiving): void => onChange(withSection(profile, 'receiving', keys));
  return (
    <fieldset class="card stack">
      <legend>{settings.newCopies}</legend>
      <div class="fields">
        <Input
          label={settings.usualLocation}
          value={receiving.sublocation ?? ''}
          onChange={(text) => set({ sublocation: text.trim() || undefined })}
        />
        <Input
          label={settings.numberPrefix}
          value={receiving.inventoryPrefix ?? ''}
          onChange={(text) => set({ inventoryPrefix: text.trim() || undefined })}
        />
      </div>
      <Select
        label={words.form.indicator}
        value={String(receiving.indicator ?? '')}
        choices={[['', settings.likeTheOthers], ...indicatorChoices(words)]}
        onChange={(indicator) => set({ indicator: Number(indicator) || undefined })}
      />
    </fieldset>
  );
}

function Labels({ profile, onChange }: Props): VNode {
  const { words } = useWorkbench();
  const { labels = {}, inventory: { libraryName } = {} } = profile;
  const stock = typeof labels.stock === 'object' ? 'other' : (labels.stock ?? '');
  const set = (keys: Partial<typeof labels>): void =>
    onChange(withSection(profile, 'labels', keys));
  return (
    <fieldset class="card stack">
      <legend>{words.views.labels}</legend>
      <div class="fields">
        <Select
          label={words.kindOfLabel}
          value={labels.kind ?? 'combined'}
          choices={LABEL_CHOICES.kind.map((name) => [name, words.labelKinds[name]])}
          onChange={(kind) => set({ kind })}
        />
        <Select
          label={words.stock}
          value={stock}
          choices={including(
            [['', words.usualStock], ...sheetChoices(words)],
            stock,
            words.stockOfProfile,
          )}
          onChange={(name) => name === 'other' || set({ stock: name || undefined })}
        />
      </div>
      {libraryName && (
        <Checkbox
          label={words.settings.nameOnLabels}
          checked={labels.heading === libraryName}
          onChange={(on) => set({ heading: on ? libraryName : undefined })}
        />
      )}
    </fieldset>
  );
}

function Barcodes({ profile, onChange }: Props): VNode {
  const { settings, detect } = useWorkbench().words;
  const kinds = CHECK_DIGITS.map(
    (kind) => [kind, kind === 'none' ? settings.noCheckDigit : kind] as const,
  );
  return (
    <fieldset class="card stack">
      <legend>{settings.barcodes}</legend>
      <div class="fields">
        <Input
          label={settings.barcodePrefix}
          value={profile.barcodePrefix ?? ''}
          placeholder={detect}
          onChange={(text) =>
            onChange(withKeys(profile, { barcodePrefix: text.trim() || undefined }))
          }
        />
        <Select
          label={settings.checkDigit}
          value={profile.barcodeCheckDigit ?? ''}
          choices={[['', detect], ...kinds]}
          onChange={(kind) => onChange(withKeys(profile, { barcodeCheckDigit: kind || undefined }))}
        />
      </div>
    </fieldset>
  );
}

export function ProfileForm(props: Props): VNode {
  return (
    <div class="stack wide">
      <Library {...props} />
      <HouseStyle {...props} />
      <Labels {...props} />
      <NewCopies {...props} />
      <Barcodes {...props} />
    </div>
  );
}
