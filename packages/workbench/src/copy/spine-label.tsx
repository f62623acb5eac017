import type { Profile } from '@signatura/profile';
import type { DataField } from '@signatura/records';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useWorkbench } from '../settings/context.ts';
import { LabelPicture } from '../ui/label-picture.tsx';
import { Failure, FindingLines } from '../ui/notice.tsx';
import { useAnswer } from '../ui/use-answer.ts';
import { WorkerClient } from '../worker/client.ts';

interface Props {
  readonly field: DataField;
  readonly options: Profile;
}

/** Drawn by the code that prints labels, in a worker of its own, which no file keeps busy. */
export function SpineLabel({ field, options }: Props): VNode {
  const { words } = useWorkbench();
  const worker = useMemo(() => new WorkerClient(), []);
  const request = useMemo(() => ({ field, profile: options }), [field, options]);
  const { result, error } = useAnswer(worker, 'spineLabel', request);
  const [picture] = result?.pictures ?? [];
  return (
    <figure class="spine">
      <div>
        {picture && (
          <LabelPicture svg={picture.svg} text={`${words.spineLabel}: ${picture.text}`} />
        )}
        {result && !picture && <FindingLines findings={result.findings} />}
        <Failure error={error} />
      </div>
      <figcaption>
        {words.spineLabel}
        {result && picture && <span>{words.size(result.stock.width, result.stock.height)}</span>}
      </figcaption>
    </figure>
  );
}
