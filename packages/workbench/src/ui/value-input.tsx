import { createCodeBook, type Entry, entryName, readDate } from '@signatura/holdings/internal';
import type { VNode } from 'preact';
import { useId, useMemo, useState } from 'preact/hooks';
import { useWorkbench } from '../settings/context.ts';
import { DateInput } from './date-input.tsx';

interface Props {
  readonly entry: Entry;
  /** As it is stored. */
  readonly value: string;
  readonly fault?: { readonly severity: string; readonly message: string } | undefined;
  /** Shows the subfield's code beside its name, and a date as it is stored. */
  readonly asStored?: boolean;
  readonly id?: string;
  readonly onChange: (value: string) => void;
}

/** One subfield or sub-element: a list where the table has codes, a calendar for a date, else text. */
export function ValueInput({
  entry,
  value,
  fault: given,
  asStored,
  id: ownId,
  onChange,
}: Props): VNode {
  const { words, locale, profile } = useWorkbench();
  // Stored text is tidied, which would swallow a space as soon as it is typed.
  const [typing, setTyping] = useState<string>();
  const madeId = useId();
  const id = ownId ?? madeId;
  const { path, key, kind } = entry;
  const codes = useMemo(() => createCodeBook(profile).get(key), [profile, key]);
  const isRefused = (text: string): boolean => path.length > 1 && text.includes('\\');
  const refusal = isRefused(typing ?? '') && { severity: 'error', message: words.noBackslash };
  const fault = refusal || (typing === undefined ? given : undefined);
  const common = {
    id,
    'aria-invalid': fault?.severity === 'error',
    'aria-describedby': fault && `fault-${id}`,
  };

  function type(text: string): void {
    setTyping(text);
    // A space at the end would be stored, and then kept as padding when the next letter comes.
    if (!isRefused(text)) onChange(text.trim());
  }

  if (kind === 'date' && !asStored) {
    return (
      <DateInput
        label={entryName(entry, locale)}
        value={value}
        fault={given}
        onChange={(text) => onChange(readDate(text).date ?? text)}
      />
    );
  }
  return (
    <div class="field">
      <label for={id}>
        {entryName(entry, locale)}{' '}
        {asStored && <code>{path.startsWith('d\\') ? path.slice(1) : `$${path}`}</code>}
      </label>
      {codes ? (
        <select
          {...common}
          value={value}
          onChange={({ currentTarget }) => onChange(currentTarget.value)}
        >
          <option value="">—</option>
          {value !== '' && !codes.has(value) && <option value={value}>{value}</option>}
          {[...codes].map(([code, { label }]) => (
            <option key={code} value={code}>
              {asStored ? `${code} · ${label[locale]}` : label[locale]}
            </option>
          ))}
        </select>
      ) : (
        <input
          {...common}
          type="text"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          placeholder={words.placeholders[kind]}
          value={typing ?? value}
          onBlur={() => setTyping(undefined)}
          onInput={({ currentTarget }) => type(currentTarget.value)}
        />
      )}
      {fault && (
        <p class={`hint ${fault.severity}`} id={`fault-${id}`}>
          {fault.message}
        </p>
      )}
    </div>
  );
}
