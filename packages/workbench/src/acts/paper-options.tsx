import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { useWorkbench } from '../settings/context.ts';
import { Checkbox, Select } from '../ui/controls.tsx';
import type { PaperChoice } from '../worker/papers.ts';

const FORMATS = ['pdf', 'xlsx'] as const;

/** How an act or a protocol is printed, and the controls that choose it. */
export function usePaperOptions(): [choice: PaperChoice, controls: VNode] {
  const { words, profile } = useWorkbench();
  const [format, setFormat] = useState<PaperChoice['format']>('pdf');
  const [inEuro = profile.inventory?.currency === 'EUR', setInEuro] = useState<boolean>();
  const choice = useMemo(
    (): PaperChoice => ({ format, in: inEuro ? 'EUR' : undefined }),
    [format, inEuro],
  );
  const controls = (
    <>
      <Select
        label={words.format}
        value={format}
        choices={FORMATS.map((name) => [name, words.formats[name]])}
        onChange={setFormat}
      />
      <Checkbox label={words.acts.inEuro} checked={inEuro} onChange={setInEuro} />
    </>
  );
  return [choice, controls];
}
