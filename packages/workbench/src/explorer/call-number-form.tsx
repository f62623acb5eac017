import { type Copy, editHolding } from '@signatura/holdings';
import { entryAt } from '@signatura/holdings/internal';
import type { Profile } from '@signatura/profile';
import { subfieldValue } from '@signatura/records/internal';
import type { Language } from '@signatura/scripts';
import { LANGUAGES } from '@signatura/scripts/internal';
import { parseCallNumber, renderHolding } from '@signatura/shelfmark';
import { DISPLAY_ORDER, libraryLanguage } from '@signatura/shelfmark/internal';
import type { VNode } from 'preact';
import { useWorkbench } from '../settings/context.ts';
import { Action, Select } from '../ui/controls.tsx';
import { FindingLines } from '../ui/notice.tsx';
import { Marked } from './displays.tsx';
import { type Editing, SubfieldInput, typed } from './subfield-input.tsx';

interface Props extends Editing {
  readonly copy: Copy;
  readonly options: Profile;
  readonly onLanguage: (language: Language) => void;
}

/** Subfield d as text and as its parts. Each follows the other. */
export function CallNumberForm({ copy, options, onLanguage, ...editing }: Props): VNode {
  const { words } = useWorkbench();
  const { field, faults, onStep } = editing;
  const text = subfieldValue(field, 'd') ?? '';
  const elements = [...(entryAt(field.tag, 'd')?.elements?.values() ?? [])];
  const entries = DISPLAY_ORDER.flatMap((name) => elements.filter(({ key }) => key === name));
  const own = faults.filter(({ path }) => path.startsWith(`${field.tag}d`));
  const mayBeDisplay = !text.includes('\\') && own.some(({ severity }) => severity === 'error');

  function readAsDisplay(): void {
    const { callNumber } = parseCallNumber(text, options);
    const { holding } = editHolding(copy, (draft) => {
      draft.field.subfields = draft.field.subfields.filter(({ code }) => code !== 'd');
      draft.callNumber = callNumber;
    });
    onStep({ field: holding.field });
    document.getElementById('subfield-d')?.focus();
  }

  return (
    <section class="card stack" aria-labelledby="entry-title">
      <h2 id="entry-title">{words.asStored}</h2>
      <div class="field">
        <label for="subfield-d">
          {words.storedText} <code>{field.tag}d</code>
        </label>
        <input
          id="subfield-d"
          class="stored-input"
          type="text"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          aria-describedby="stored-faults"
          value={text}
          onInput={({ currentTarget }) => onStep(typed(field, 'd', currentTarget.value))}
        />
        <p class="echo" aria-hidden="true">
          <Marked parts={renderHolding(copy, options).parts} />
        </p>
        <div id="stored-faults">{own.length > 0 && <FindingLines findings={own} />}</div>
        {mayBeDisplay && <Action onClick={readAsDisplay}>{words.readAsDisplay}</Action>}
      </div>
      <div class="fields">
        {entries.map((entry) => (
          <SubfieldInput key={entry.path} entry={entry} {...editing} faults={[]} />
        ))}
        <Select
          label={words.letterTable}
          value={libraryLanguage(options)}
          choices={LANGUAGES.map((language) => [language, words.languages[language]])}
          onChange={onLanguage}
        />
        <Select
          label={words.kindOfCopy}
          value={copy.tag}
          choices={[
            ['996', words.tags[996]],
            ['997', words.tags[997]],
          ]}
          onChange={(tag) => onStep({ field: { ...field, tag } })}
        />
      </div>
    </section>
  );
}
