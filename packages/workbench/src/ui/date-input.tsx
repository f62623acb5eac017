import type { VNode } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import { useWorkbench } from '../settings/context.ts';
import { Action } from './controls.tsx';
import { isNoDate, shownDate, typedDate } from './dates.ts';
import { Icon } from './icon.tsx';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly fault?: { readonly severity: string; readonly message: string } | undefined;
  /** Gives `YYYY-MM-DD`, or else the text as it is typed, for `isNoDate` to stop. */
  readonly onChange: (value: string) => void;
}

/** Text that ends in a year, or is as long as any date, will not become one by typing on. */
const FINISHED = /\D\d{4}$|^\d{8}|.{12}/;

/**
 * A date, typed or picked from a calendar. The browser's own box orders day and month by the
 * browser's language, so an English Chrome would take a typed 05.03 for the 3rd of May.
 */
export function DateInput({ label, value, fault: given, onChange }: Props): VNode {
  const { words, locale } = useWorkbench();
  const [typing, setTyping] = useState<string>();
  const calendar = useRef<HTMLInputElement>(null);
  const id = useId();
  const isWrong = isNoDate(value) && (typing === undefined || FINISHED.test(value));
  const settledFault = typing === undefined ? given : undefined;
  const fault = isWrong ? { severity: 'error', message: words.date.wrong } : settledFault;

  function type(text: string): void {
    setTyping(text);
    onChange(typedDate(text));
  }

  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="date-box">
        <input
          id={id}
          type="text"
          inputMode="decimal"
          autocomplete="off"
          placeholder={words.date.form}
          aria-invalid={fault?.severity === 'error'}
          aria-describedby={fault && `fault-${id}`}
          value={typing ?? shownDate(value, locale)}
          onBlur={() => setTyping(undefined)}
          onInput={({ currentTarget }) => type(currentTarget.value)}
        />
        <input
          ref={calendar}
          type="date"
          tabIndex={-1}
          value={isNoDate(value) ? '' : shownDate(value, 'en')}
          onInput={({ currentTarget }) => onChange(currentTarget.value)}
        />
        <Action look="quiet" label={words.date.pick} onClick={() => calendar.current?.showPicker()}>
          <Icon name="calendar" />
        </Action>
      </div>
      {fault && (
        <p class={`hint ${fault.severity}`} id={`fault-${id}`}>
          {fault.message}
        </p>
      )}
    </div>
  );
}
