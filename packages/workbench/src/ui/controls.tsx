import type { ComponentChildren, RefObject, VNode } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { Icon } from './icon.tsx';

export type Choices<Value> = readonly (readonly [value: Value, name: string])[];

interface ChoiceProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly choices: Choices<Value>;
  readonly onChange: (value: Value) => void;
}

function Hint({
  of,
  text,
}: {
  readonly of: string;
  readonly text: string | undefined;
}): VNode | null {
  return text ? (
    <p class="hint" id={`${of}-hint`}>
      {text}
    </p>
  ) : null;
}

export function Select<Value extends string>(
  props: ChoiceProps<Value> & { readonly hint?: string; readonly disabled?: boolean },
): VNode {
  const { label, value, choices, onChange, hint, disabled } = props;
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={value}
        disabled={disabled}
        aria-describedby={hint && `${id}-hint`}
        onChange={({ currentTarget }) => onChange(currentTarget.value as Value)}
      >
        {choices.map(([choice, name]) => (
          <option key={choice} value={choice}>
            {name}
          </option>
        ))}
      </select>
      <Hint of={id} text={hint} />
    </div>
  );
}

/** Radio buttons in one strip. */
export function Segments<Value extends string>(props: ChoiceProps<Value>): VNode {
  const { label, value, choices, onChange } = props;
  const name = useId();
  return (
    <div class="segments" role="radiogroup" aria-label={label}>
      {choices.map(([choice, text]) => (
        <label key={choice}>
          <input
            class="unseen"
            type="radio"
            name={name}
            checked={choice === value}
            onChange={() => onChange(choice)}
          />
          {text}
        </label>
      ))}
    </div>
  );
}

interface InputProps {
  readonly label: string;
  readonly type?: 'text' | 'number';
  readonly value: string;
  readonly placeholder?: string | undefined;
  readonly hint?: string;
  /** The id of a `datalist` with values to offer. */
  readonly list?: string;
  readonly onChange: (value: string) => void;
}

export function Input({
  label,
  type = 'text',
  value,
  placeholder,
  hint,
  list,
  onChange,
}: InputProps): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        type={type as 'text'}
        value={value}
        placeholder={placeholder}
        list={list}
        autocomplete="off"
        aria-describedby={hint && `${id}-hint`}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
      <Hint of={id} text={hint} />
    </div>
  );
}

interface ActionProps {
  readonly onClick: () => void;
  readonly off?: boolean;
  readonly look?: string;
  readonly label?: string;
  readonly describedBy?: string;
  readonly children: ComponentChildren;
}

/** A button that keeps the keyboard's focus when it goes off, which a disabled one loses. */
export function Action({
  onClick,
  off,
  look = '',
  label,
  describedBy,
  children,
}: ActionProps): VNode {
  return (
    <button
      type="button"
      class={`button ${look}`}
      aria-disabled={off}
      aria-label={label}
      title={label}
      aria-describedby={describedBy}
      onClick={() => off || onClick()}
    >
      {children}
    </button>
  );
}

interface FileButtonProps {
  readonly onFile: (file: File) => void;
  readonly look?: string;
  readonly children: ComponentChildren;
}

interface FileInputProps {
  readonly inputRef: RefObject<HTMLInputElement | null>;
  readonly onFile: (file: File) => void;
}

/** Hidden. A click on it opens the browser's file dialog. */
export function FileInput({ inputRef, onFile }: FileInputProps): VNode {
  return (
    <input
      ref={inputRef}
      type="file"
      hidden
      onChange={({ currentTarget }) => {
        const [file] = currentTarget.files ?? [];
        // Cleared, so that the same file can be chosen again once it is mended.
        currentTarget.value = '';
        if (file) onFile(file);
      }}
    />
  );
}

export function FileButton({ onFile, look, children }: FileButtonProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Action look={look} onClick={() => input.current?.click()}>
        <Icon name="open" />
        {children}
      </Action>
      <FileInput inputRef={input} onFile={onFile} />
    </>
  );
}

interface CheckboxProps {
  readonly label: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function Checkbox({ label, checked, onChange }: CheckboxProps): VNode {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={checked}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      {label}
    </label>
  );
}
