import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useWorkbench } from '../settings/context.ts';
import { Action, FileButton } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import { Failure } from '../ui/notice.tsx';
import { loadSample, type Source } from './source.ts';

export function Welcome({
  onOpen,
}: {
  readonly onOpen: (source: Omit<Source, 'number'>) => void;
}): VNode {
  const { words, locale } = useWorkbench();
  const [error, setError] = useState<unknown>();
  return (
    <div class="stack wide">
      <div class="intro">
        <h1 tabIndex={-1}>{words.views.file}</h1>
        <p>{words.fileIntro}</p>
      </div>
      <div class="drop-zone">
        <Icon name="file" />
        <h2>{words.dropHere}</h2>
        <p class="muted">{words.formatsRead}</p>
        <div class="row">
          <FileButton look="primary" onFile={(file) => onOpen({ file })}>
            {words.chooseFile}
          </FileButton>
          <Action onClick={() => loadSample(locale).then(onOpen, setError)}>
            {words.openSample}
          </Action>
        </div>
      </div>
      <Failure error={error} />
    </div>
  );
}
