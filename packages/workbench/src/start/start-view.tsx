import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { emptyLibrary, loadSample, type Source } from '../file/source.ts';
import { wasCancelled } from '../saving/disk.ts';
import { useWorkbench } from '../settings/context.ts';
import type { ViewName } from '../shell/address.ts';
import { FileInput } from '../ui/controls.tsx';
import { Icon, type IconName } from '../ui/icon.tsx';
import { Failure } from '../ui/notice.tsx';
import { KeptWork } from './kept-work.tsx';

interface Props {
  readonly onOpen: (source: Source, view?: ViewName) => void;
}

export function StartView({ onOpen }: Props): VNode {
  const { words, locale } = useWorkbench();
  const { start } = words;
  const input = useRef<HTMLInputElement>(null);
  const [error, setError] = useState<unknown>();

  /** The browser's newer dialog, where it has one, gives a file that can be saved in place. */
  async function chooseFile(): Promise<void> {
    try {
      const [handle] = (await window.showOpenFilePicker?.()) ?? [];
      if (handle) return onOpen({ file: await handle.getFile(), handle });
    } catch (thrown) {
      if (wasCancelled(thrown)) return;
    }
    input.current?.click();
  }

  const ways: [name: keyof typeof start.ways, icon: IconName, act: () => unknown][] = [
    ['file', 'open', chooseFile],
    ['sheet', 'sheet', () => onOpen(emptyLibrary(start.newName), 'import')],
    ['empty', 'plus', () => onOpen(emptyLibrary(start.newName))],
    ['sample', 'book', () => loadSample(locale).then(onOpen, setError)],
  ];
  return (
    <>
      <div class="intro">
        <h1 tabIndex={-1}>{start.title}</h1>
        <p>{start.intro}</p>
      </div>
      <KeptWork onOpen={onOpen} />
      <Failure error={error} />
      <div class="ways">
        {ways.map(([name, icon, act]) => (
          <div key={name} class="card">
            <Icon name={icon} />
            <button type="button" aria-describedby={`way-${name}`} onClick={act}>
              {start.ways[name][0]}
            </button>
            <p id={`way-${name}`} class="muted">
              {start.ways[name][1]}
            </p>
          </div>
        ))}
      </div>
      <FileInput inputRef={input} onFile={(file) => onOpen({ file })} />
    </>
  );
}
