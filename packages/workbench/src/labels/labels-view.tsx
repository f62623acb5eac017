import { LABEL_CHOICES } from '@signatura/labels/internal';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { useFile, useFileAnswer } from '../file/context.ts';
import { downloadName } from '../file/source.ts';
import { useWorkbench } from '../settings/context.ts';
import { goTo } from '../shell/address.ts';
import { Action, Checkbox, Input, Select } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import { LabelPicture } from '../ui/label-picture.tsx';
import { Failure, FindingLines } from '../ui/notice.tsx';
import { useDownload } from '../ui/use-download.tsx';
import { ViewHeading } from '../ui/view-heading.tsx';
import type { LabelChoice } from '../worker/labels.ts';
import { sheetChoices } from './sheets.ts';

interface Form extends Required<Pick<LabelChoice, 'kind' | 'format' | 'title' | 'writtenOff'>> {
  /** A sheet's name, `usual` or `roll`. */
  readonly stock: string;
  readonly rollSize: string;
  readonly start: string;
}

export function LabelsView(): VNode {
  const { words, profile } = useWorkbench();
  return (
    <>
      <ViewHeading view="labels">{words.labelsIntro}</ViewHeading>
      <div class="card flush">
        {/* The form starts from the profile, and again when that has changed. */}
        <LabelsPanel key={JSON.stringify(profile.labels)} />
      </div>
    </>
  );
}

function LabelsPanel(): VNode {
  const { words, profile } = useWorkbench();
  const { worker, name: file, chosen } = useFile();
  const {
    kind = 'combined',
    title = false,
    writtenOff = false,
    stock: usual,
  } = profile.labels ?? {};
  const [form, setForm] = useState<Form>({
    kind,
    title,
    writtenOff,
    format: 'pdf',
    stock: 'usual',
    rollSize: '50x30',
    start: '1',
  });
  const change = (part: Partial<Form>): void => setForm({ ...form, ...part });
  const onSheet = form.format === 'pdf' && form.stock !== 'roll';
  const request = useMemo(() => {
    const { rollSize, ...choice } = form;
    const stock = form.stock === 'usual' ? usual : form.stock === 'roll' ? rollSize : form.stock;
    const start = onSheet ? Number(form.start || 1) : 1;
    return { chosen: Uint32Array.from(chosen), choice: { ...choice, stock, start } };
  }, [chosen, form, usual, onSheet]);
  const { result, error } = useFileAnswer('previewLabels', chosen.size > 0 ? request : undefined);
  const { busy, report, start } = useDownload(request);

  if (chosen.size === 0 && !busy) {
    return (
      <div class="empty">
        <Icon name="label" />
        <h2>{words.noneChosen}</h2>
        <p class="muted">{words.noneChosenHint}</p>
        <Action onClick={() => goTo('copies')}>{words.toCopies}</Action>
      </div>
    );
  }
  return (
    <div class="split">
      <div class="options stack">
        <Select
          label={words.kindOfLabel}
          value={form.kind}
          choices={LABEL_CHOICES.kind.map((name) => [name, words.labelKinds[name]])}
          onChange={(value) => change({ kind: value })}
        />
        <Select
          label={words.stock}
          value={form.stock}
          choices={[
            ['usual', usual ? words.stockOfProfile : words.usualStock],
            ...sheetChoices(words),
            ['roll', words.roll],
          ]}
          onChange={(stock) => change({ stock })}
        />
        {form.stock === 'roll' && (
          <Input
            label={words.rollSize}
            value={form.rollSize}
            onChange={(rollSize) => change({ rollSize })}
          />
        )}
        <Select
          label={words.format}
          value={form.format}
          choices={LABEL_CHOICES.format.map((name) => [name, words.formats[name]])}
          onChange={(format) => change({ format })}
        />
        {onSheet && (
          <Input
            label={words.firstFree}
            type="number"
            value={form.start}
            onChange={(value) => change({ start: value })}
          />
        )}
        <div>
          {form.kind !== 'spine' && (
            <Checkbox
              label={words.withTitle}
              checked={form.title}
              onChange={(value) => change({ title: value })}
            />
          )}
          <Checkbox
            label={words.withWrittenOff}
            checked={form.writtenOff}
            onChange={(value) => change({ writtenOff: value })}
          />
        </div>
        <Action
          look="primary"
          off={busy}
          onClick={() =>
            start(downloadName(file, 'labels', form.format), (watcher) =>
              worker.ask('labels', request, watcher),
            )
          }
        >
          <Icon name="download" />
          {words.downloadLabels}
        </Action>
      </div>
      <div class="outcome stack">
        {report}
        <Failure error={error} />
        {result && (
          <>
            <p class="muted">
              {words.preview(result.pictures.length, chosen.size)} ·{' '}
              {words.size(result.stock.width, result.stock.height)}
            </p>
            {!report && result.findings.length > 0 && <FindingLines findings={result.findings} />}
            <div class="sheet" hidden={result.pictures.length === 0}>
              {result.pictures.map((picture, at) => (
                <LabelPicture key={at} {...picture} />
              ))}
            </div>
          </>
        )}
      </div>
    </div>
  );
}
