import { entryName } from '@signatura/holdings/internal';
import type { Profile } from '@signatura/profile';
import type { DataField } from '@signatura/records';
import { indicatorScripts } from '@signatura/scripts/internal';
import type { CallNumberPart } from '@signatura/shelfmark';
import { ENTRIES, Renderer } from '@signatura/shelfmark/internal';
import { Fragment, type VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { SampleLabel } from '../labels/sample-label.tsx';
import { useWorkbench } from '../settings/context.ts';
import { FindingLines } from '../ui/notice.tsx';
import type { Editing } from './subfield-input.tsx';

const INDICATORS: readonly string[] = [...'12345678'];
/** More characters than this are set smaller. */
const LONG = 20;

export function Marked({ parts }: { readonly parts: readonly CallNumberPart[] }): VNode {
  return (
    <span class="call-number" translate={false}>
      {parts.map(({ separator, text, script }, at) => (
        <Fragment key={at}>
          {separator}
          <span class={`part ${script ?? 'as-stored'}`}>{text}</span>
        </Fragment>
      ))}
      {parts.length === 0 && '—'}
    </span>
  );
}

function NamedParts({ parts }: { readonly parts: readonly CallNumberPart[] }): VNode {
  const { words, locale } = useWorkbench();
  const nameOf = (element: string): string => {
    const entry = ENTRIES.find(({ key }) => key === element);
    return entry ? entryName(entry, locale) : words.uncoded;
  };
  return (
    <dl class="named-parts">
      {parts.map(({ element, text, script = 'as-stored' as const }, at) => (
        <div key={at}>
          <dt>{nameOf(element)}</dt>
          <dd translate={false}>{text}</dd>
          <dd>
            <span class={`part ${script}`}>{words.scripts[script]}</span>
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** The call number under its own indicator, part by part, and under all eight. */
export function Displays({
  field,
  faults,
  options,
  onStep,
}: Editing & { readonly options: Profile }): VNode {
  const { words } = useWorkbench();
  const renderer = useMemo(() => new Renderer(options), [options]);
  const under = (indicator2: string): DataField => ({ ...field, indicator2 });
  const { parts, display } = renderer.field(field);
  const ofIndicator = faults.filter(({ path }) => path.startsWith(`${field.tag}/`));
  return (
    <section class="card stack" aria-labelledby="display-title">
      <h2 id="display-title">{words.asShown}</h2>
      <div class="showcase">
        <div>
          <output
            class={display.length > LONG ? 'display long' : 'display'}
            for="subfield-d"
            aria-labelledby="display-title"
          >
            <Marked parts={parts} />
          </output>
          {parts.length > 0 ? <NamedParts parts={parts} /> : <p class="muted">{words.typeOne}</p>}
        </div>
        <SampleLabel field={field} options={options} isSpine />
      </div>
      {ofIndicator.length > 0 && <FindingLines findings={ofIndicator} />}
      <fieldset>
        <legend>{words.underEachIndicator}</legend>
        <div class="indicators">
          {INDICATORS.map((indicator) => {
            const scripts = indicatorScripts(indicator);
            return (
              <label key={indicator}>
                <input
                  class="unseen"
                  type="radio"
                  name="indicator"
                  value={indicator}
                  checked={field.indicator2 === indicator}
                  onChange={() => onStep({ field: under(indicator), path: '/2' })}
                />
                <span class="digit">{indicator}</span>
                <Marked parts={renderer.field(under(indicator)).parts} />
                {scripts && (
                  <small>
                    {words.scriptPair(scripts.part1, scripts.part2)} ·{' '}
                    {words.arrangements[scripts.arrangement]}
                  </small>
                )}
              </label>
            );
          })}
        </div>
      </fieldset>
    </section>
  );
}
