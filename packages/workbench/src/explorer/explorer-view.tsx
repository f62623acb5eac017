import { faultsOf } from '@signatura/collection/internal';
import { type Copy, parseHolding } from '@signatura/holdings';
import type { DataField } from '@signatura/records';
import type { Language } from '@signatura/scripts';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { useWorkbench } from '../settings/context.ts';
import { ViewHeading } from '../ui/view-heading.tsx';
import { CallNumberForm } from './call-number-form.tsx';
import { Displays } from './displays.tsx';
import { CopyData, Functions } from './functions.tsx';
import { type Step, startHistory, withStep } from './history.ts';
import { Lifecycle } from './lifecycle.tsx';

/** Just received, so that there is something to fill in and an event that waits for it. */
const EXAMPLE: DataField = {
  tag: '996',
  indicator1: ' ',
  indicator2: '7',
  subfields: [
    { code: 'd', value: 'lČ\\idl\\f2\\n129340\\da' },
    { code: 'q', value: '2' },
  ],
};

/** A copy that belongs to no file, to try call numbers and events on. */
export function ExplorerView(): VNode {
  const { words, profile } = useWorkbench();
  const [history, setHistory] = useState(() => startHistory(EXAMPLE));
  const [language, setLanguage] = useState<Language>();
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
      <ViewHeading view="call-number">{words.callNumberIntro}</ViewHeading>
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
