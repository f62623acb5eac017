import type { Profile } from '@signatura/profile';
import type { DataField } from '@signatura/records';
import type { VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { useWorkbench } from '../settings/context.ts';
import { LabelPicture } from '../ui/label-picture.tsx';
import { Failure, FindingLines } from '../ui/notice.tsx';
import { useAnswer } from '../ui/use-answer.ts';
import { WorkerClient } from '../worker/client.ts';

interface Props {
  readonly field: DataField;
  readonly options: Profile;
  /** Without it, the label is of the profile's kind. */
  readonly isSpine?: boolean;
}

/** Drawn by the code that prints labels, in a worker of its own, which no file keeps busy. */
export function SampleLabel({ field, options, isSpine = false }: Props): VNode {
  const { words } = useWorkbench();
  const worker = useMemo(() => new WorkerClient(), []);
  useEffect(() => () => worker.close(), [worker]);
  const request = useMemo(() => ({ field, profile: options, isSpine }), [field, options, isSpine]);
  const name = isSpine ? words.spineLabel : words.settings.label;
  const { result, error } = useAnswer(worker, 'sampleLabel', request);
  const [picture] = result?.pictures ?? [];
  return (
    <figure class="spine">
      <div>
        {picture && <LabelPicture svg={picture.svg} text={`${name}: ${picture.text}`} />}
        {result && !picture && <FindingLines findings={result.findings} />}
        <Failure error={error} />
      </div>
      <figcaption>
        {name}
        {result && picture && <span>{words.size(result.stock.width, result.stock.height)}</span>}
      </figcaption>
    </figure>
  );
}
