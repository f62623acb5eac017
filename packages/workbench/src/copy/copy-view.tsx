import { faultsOf } from '@signatura/collection/internal';
import { type Copy, parseHolding } from '@signatura/holdings';
import type { DataField } from '@signatura/records';
import type { Language } from '@signatura/scripts';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { useWorkbench } from '../settings/context.ts';
import { Notice } from '../ui/notice.tsx';
import { CallNumberForm } from './call-number-form.tsx';
import { Displays } from './displays.tsx';
import { CopyData, Functions } from './functions.tsx';
import { type Step, startHistory, withStep } from './history.ts';
import { Lifecycle } from './lifecycle.tsx';

/** A copy to start from. One from a file brings its record's name and letter table. */
export interface Start {
  readonly field: DataField;
  readonly language?: Language;
  readonly record?: string;
}

/** Just received, so that there is something to fill in and an event that waits for it. */
export const EXAMPLE: Start = {
  field: {
    tag: '996',
    indicator1: ' ',
    indicator2: '7',
    subfields: [
      { code: 'd', value: 'lČ\\idl\\f2\\n129340\\da' },
      { code: 'q', value: '2' },
    ],
  },
};

export function CopyView({ start }: { readonly start: Start }): VNode {
  const { words, profile } = useWorkbench();
  const [history, setHistory] = useState(() => startHistory(start.field));
  const [language, setLanguage] = useState(start.language);
  const { field } = history.present;
  const copy = useMemo(() => parseHolding(field) as Copy, [field]);
  const options = useMemo(
    () => (language ? { ...profile, language } : profile),
    [profile, language],
  );
  const editing = {
    field,
    faults: faultsOf(copy, profile),
    onStep: (step: Step): void => setHistory((before) => withStep(before, step)),
  };
  return (
    <div class="stack wide">
      <div class="intro">
        <h1 tabIndex={-1}>{words.views['call-number']}</h1>
        <p>{words.callNumberIntro}</p>
      </div>
      {start.record && <Notice tone="info">{words.fromFile(start.record)}</Notice>}
      <div class="columns">
        <CallNumberForm {...editing} copy={copy} options={options} onLanguage={setLanguage} />
        <Displays {...editing} options={options} />
      </div>
      <div class="columns">
        <CopyData {...editing} copy={copy} />
        <div class="stack wide">
          <Functions copy={copy} />
          <Lifecycle copy={copy} history={history} onHistory={setHistory} />
        </div>
      </div>
    </div>
  );
}
