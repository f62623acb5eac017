import {
  createCodeBook,
  type Entry,
  entryName,
  setPath,
  splitSubfield,
} from '@signatura/holdings/internal';
import type { DataField, Finding } from '@signatura/records';
import { subfieldValue, subfieldValues } from '@signatura/records/internal';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useWorkbench } from '../settings/context.ts';
import type { Step } from './history.ts';

export interface Editing {
  readonly field: DataField;
  readonly faults: readonly Finding[];
  readonly onStep: (step: Step) => void;
}

const idOf = (path: string): string => `subfield-${path.replace('\\', '-')}`;

/** Moves to the input for a path, or to the first of its sub-elements. */
export function focusPath(path: string): void {
  const id = idOf(path);
  (document.getElementById(id) ?? document.querySelector<HTMLElement>(`[id^="${id}-"]`))?.focus();
}

function textAt(field: DataField, { path, code }: Entry): string {
  const stored = subfieldValue(field, path.charAt(0)) ?? '';
  if (path === code) return stored;
  return (
    splitSubfield(field.tag, path.charAt(0), stored).find((element) => element.code === code)
      ?.value ?? ''
  );
}

/** The step that types `text` at a path. Of a repeated subfield, the others stay. */
export function typed(field: DataField, path: string, text: string): Step {
  const others = path.length === 1 ? subfieldValues(field, path).slice(1) : [];
  return { path, field: setPath(field, path, text.trim() === '' ? others : [text, ...others]) };
}

/** One subfield or sub-element: a list where the table has codes, else text. */
export function SubfieldInput({
  entry,
  field,
  faults,
  onStep,
}: Editing & { readonly entry: Entry }): VNode {
  const { words, locale, profile } = useWorkbench();
  // Stored text is tidied, which would swallow a space as soon as it is typed.
  const [typing, setTyping] = useState<string>();
  const { path, key, kind } = entry;
  const id = idOf(path);
  const stored = textAt(field, entry);
  const codes = createCodeBook(profile).get(key);
  const isRefused = (text: string): boolean => path.length > 1 && text.includes('\\');
  const fault = isRefused(typing ?? '')
    ? { severity: 'error', message: words.noBackslash }
    : faults.find((finding) => finding.path === field.tag + path && stored !== typing);
  const common = {
    id,
    'aria-invalid': fault?.severity === 'error',
    'aria-describedby': fault && `fault-${id}`,
  };

  function change(text: string): void {
    // A space at the end would be stored, and then kept as padding when the next letter comes.
    if (!isRefused(text)) onStep(typed(field, path, text.trim()));
  }

  return (
    <div class="field">
      <label for={id}>
        {entryName(entry, locale)}{' '}
        <code>{path.startsWith('d\\') ? path.slice(1) : `$${path}`}</code>
      </label>
      {codes ? (
        <select
          {...common}
          value={stored}
          onChange={({ currentTarget }) => change(currentTarget.value)}
        >
          <option value="">—</option>
          {stored !== '' && !codes.has(stored) && <option value={stored}>{stored}</option>}
          {[...codes].map(([code, { label }]) => (
            <option key={code} value={code}>{`${code} · ${label[locale]}`}</option>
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
          value={typing ?? stored}
          onBlur={() => setTyping(undefined)}
          onInput={({ currentTarget }) => {
            setTyping(currentTarget.value);
            change(currentTarget.value);
          }}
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
