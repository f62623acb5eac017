import { codesAskedFor, entriesFor, type Need, needsOf } from '@signatura/collection/internal';
import type { Copy } from '@signatura/holdings';
import { type Entry, entryAt, entryName } from '@signatura/holdings/internal';
import type { Finding, Severity } from '@signatura/records';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useWorkbench } from '../settings/context.ts';
import { Icon, type IconName } from '../ui/icon.tsx';
import { FindingLines } from '../ui/notice.tsx';
import { StoredField } from '../ui/stored-field.tsx';
import { type Editing, focusPath, SubfieldInput } from './subfield-input.tsx';

const ICONS: Readonly<Record<Need['verdict'], IconName>> = {
  ready: 'ready',
  'not-ready': 'error',
  record: 'none',
  other: 'none',
};
const WANTS = ['required', 'wrong', 'advised'] as const;

/** The subfields that findings are about, each a way to its input. */
export function PathButtons({ findings }: { readonly findings: readonly Finding[] }): VNode {
  const { locale } = useWorkbench();
  const severities = new Map<Entry, Severity>();
  for (const { path, severity } of findings) {
    const tag = path.slice(0, 3);
    // An unknown sub-element goes by its subfield.
    const entry = entryAt(tag, path.slice(3)) ?? entryAt(tag, path.charAt(3));
    if (entry) severities.set(entry, severity);
  }
  return (
    <>
      {[...severities].map(([entry, severity]) => (
        <button
          key={entry.path}
          type="button"
          class={`chip ${severity}`}
          onClick={() => focusPath(entry.path)}
        >
          {entryName(entry, locale)}
        </button>
      ))}
    </>
  );
}

function FunctionNeeds({ need }: { readonly need: Need }): VNode {
  const { words } = useWorkbench();
  return (
    <li>
      <Icon name={ICONS[need.verdict]} />
      <h3>{words.functions[need.function]}</h3>
      <span class="verdict">{words.verdicts[need.verdict]}</span>
      {WANTS.filter((want) => need[want].length > 0).map((want) => (
        <p key={want} class="chips">
          <span>{words.wanted[want]}</span>
          <PathButtons findings={need[want]} />
        </p>
      ))}
    </li>
  );
}

export function Functions({ copy }: { readonly copy: Copy }): VNode {
  const { words, profile } = useWorkbench();
  const isOfCopy = ({ verdict }: Need): number => Number(ICONS[verdict] !== 'none');
  const needs = needsOf(copy, profile).sort((a, b) => isOfCopy(b) - isOfCopy(a));
  return (
    <section class="card stack" aria-labelledby="needs-title">
      <h2 id="needs-title">{words.whatIsNeeded}</h2>
      <ul class="needs">
        {needs.map((need) => (
          <FunctionNeeds key={need.function} need={need} />
        ))}
      </ul>
    </section>
  );
}

/** An input for all that a function may ask for, and for all that the copy has. */
export function CopyData({ copy, ...editing }: Editing & { readonly copy: Copy }): VNode {
  const { words, profile } = useWorkbench();
  const { field, faults } = editing;
  // An input stays once it is shown, or emptying it would take it from under the cursor.
  const codes = useMemo(() => new Set(['q']), []);
  for (const code of codesAskedFor(copy, profile)) codes.add(code);
  for (const { code } of field.subfields) codes.add(code);
  codes.delete('d');
  const entries = entriesFor(field.tag, codes);
  const placed = new Set(entries.map(({ path }) => field.tag + path));
  const others = faults.filter(({ path }) => !placed.has(path) && !'d/'.includes(path.charAt(3)));
  return (
    <section class="card stack" aria-labelledby="data-title">
      <h2 id="data-title">{words.copyData}</h2>
      <div class="fields">
        {entries.map((entry) => (
          <SubfieldInput key={entry.path} entry={entry} {...editing} />
        ))}
      </div>
      {others.length > 0 && <FindingLines findings={others} />}
      <StoredField field={field} />
    </section>
  );
}
