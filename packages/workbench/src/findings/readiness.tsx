import { READINESS_MESSAGES } from '@signatura/collection/internal';
import type { LibraryFunction } from '@signatura/holdings';
import type { Readiness } from '@signatura/holdings/internal';
import type { VNode } from 'preact';
import { useWorkbench } from '../settings/context.ts';
import { Checkbox } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';

interface Props {
  readonly readiness: readonly Readiness[];
  readonly functions: readonly LibraryFunction[];
  readonly onFunctions: (functions: readonly LibraryFunction[]) => void;
}

/** Every function is measured. What one asks for is among the findings only while it is on. */
export function ReadinessCards({ readiness, functions, onFunctions }: Props): VNode {
  const { words, locale } = useWorkbench();
  return (
    <section
      class="readiness"
      aria-label={words.readiness}
      hidden={readiness.every(({ total }) => total === 0)}
    >
      {readiness.map(({ function: name, unit, ready, total }) => (
        <fieldset key={name} class="card" aria-labelledby={`function-${name}`}>
          <div class="row spread">
            <h2 id={`function-${name}`}>{words.functions[name]}</h2>
            {total > 0 && ready === total && <Icon name="ready" />}
          </div>
          <p>
            {total > 0
              ? READINESS_MESSAGES[locale].ready[unit](words.count(ready), words.count(total))
              : words.nothingToJudge}
          </p>
          <progress aria-hidden="true" max={total || 1} value={ready} />
          <Checkbox
            label={words.listNeeds}
            checked={functions.includes(name)}
            onChange={(on) =>
              onFunctions(on ? [...functions, name] : functions.filter((other) => other !== name))
            }
          />
        </fieldset>
      ))}
    </section>
  );
}
