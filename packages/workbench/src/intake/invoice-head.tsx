import { createCodeBook, entryAt } from '@signatura/holdings/internal';
import type { Profile } from '@signatura/profile';
import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { useFileAnswer } from '../file/context.ts';
import { useWorkbench } from '../settings/context.ts';
import { Input, Select } from '../ui/controls.tsx';
import { DateInput } from '../ui/date-input.tsx';
import { isNoDate } from '../ui/dates.ts';
import { today } from '../ui/text.ts';
import { ValueInput } from '../ui/value-input.tsx';
import type { Invoice } from './invoice.ts';

type Shared = Invoice['shared'];

interface Props {
  readonly shared: Shared;
  readonly onChange: (shared: Shared) => void;
}

/** The number and the date of an invoice, and of the paper that comes with a gift or an exchange. */
const INVOICE = ['1\\m', '1\\q'] as const;
const OTHER_PAPER = ['y\\g', 'y\\h'] as const;
const BOOK_LANGUAGES = { bul: 'bg', srp: 'sr', mac: 'mk' } as const;

function purchaseCodes(profile: Profile): string[] {
  const methods = [...(createCodeBook(profile).get('acquisitionMethod') ?? [])];
  return methods.filter(([, { purchase }]) => purchase).map(([code]) => code);
}

export function usualHead(profile: Profile): Shared {
  const [v = ''] = purchaseCodes(profile);
  return { v, o: today(), currency: profile.inventory?.currency ?? '' };
}

export function hasMistypedDate(shared: Shared): boolean {
  return [INVOICE[1], OTHER_PAPER[1], 'o'].some((path) => isNoDate(shared[path]));
}

/** What all the copies of a delivery share. */
export function InvoiceHead({ shared, onChange }: Props): VNode {
  const { words, profile } = useWorkbench();
  const { invoice } = words.intake;
  const { result: places = [] } = useFileAnswer('listPlaces', null);
  const placesId = useId();
  const paperOf = (method = ''): readonly [string, string] =>
    purchaseCodes(profile).includes(method) ? INVOICE : OTHER_PAPER;
  const paper = paperOf(shared.v);
  const [numberName = '', dateName = ''] = paper === INVOICE ? invoice.paper : invoice.otherPaper;
  const method = entryAt('996', 'v');
  const bound = (path: string): { value: string; onChange(text: string): void } => ({
    value: shared[path] ?? '',
    onChange: (text) => onChange({ ...shared, [path]: text }),
  });

  /** The number and the date stay typed, and go to the subfields of the new method. */
  function setMethod(v: string): void {
    const { [paper[0]]: number = '', [paper[1]]: date = '', ...rest } = shared;
    const [numberPath, datePath] = paperOf(v);
    onChange({ ...rest, v, [numberPath]: number, [datePath]: date });
  }

  return (
    <div class="fields many">
      {method && <ValueInput entry={method} value={shared.v ?? ''} onChange={setMethod} />}
      <Input label={invoice.supplier} {...bound('2')} />
      <Input label={numberName} {...bound(paper[0])} />
      <DateInput label={dateName} {...bound(paper[1])} />
      <DateInput label={invoice.accessionDate} {...bound('o')} />
      <Input
        label={words.columns.location}
        list={placesId}
        placeholder={
          places.some(({ name }) => name) ? invoice.usualPlace : profile.receiving?.sublocation
        }
        {...bound('d\\l')}
      />
      <Input label={invoice.format} placeholder="I, II, III" {...bound('d\\f')} />
      <Input label={words.settings.currency} {...bound('currency')} />
      <Input label={invoice.funder} {...bound('4\\F')} />
      <Select<string>
        label={invoice.language}
        choices={[
          ['', '—'],
          ...Object.entries(BOOK_LANGUAGES).map(
            ([code, key]) => [code, words.languages[key]] as const,
          ),
        ]}
        {...bound('language')}
      />
      <datalist id={placesId}>
        {places.map(({ room, name }) => name && <option key={room} value={name} />)}
      </datalist>
    </div>
  );
}
