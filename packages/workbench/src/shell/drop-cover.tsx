import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Source } from '../file/source.ts';
import { useWorkbench } from '../settings/context.ts';

/** Takes a file that is dropped anywhere on the page, and says so while one is held over it. */
export function DropCover({ onDrop }: { readonly onDrop: (source: Source) => void }): VNode | null {
  const { words } = useWorkbench();
  const [held, setHeld] = useState(false);
  useEffect(() => {
    const control = new AbortController();
    function on(type: 'dragover' | 'dragleave' | 'drop', act: (event: DragEvent) => void): void {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        // The browser would leave the page, and show the file.
        event.preventDefault();
        act(event);
      };
      addEventListener(type, listener, control);
    }
    on('dragover', () => setHeld(true));
    on('dragleave', ({ relatedTarget }) => setHeld(relatedTarget !== null));
    on('drop', async ({ dataTransfer }) => {
      setHeld(false);
      const [file] = dataTransfer?.files ?? [];
      const handle = await dataTransfer?.items[0]?.getAsFileSystemHandle?.().catch(() => null);
      if (file)
        onDrop({
          file,
          handle: handle?.kind === 'file' ? (handle as FileSystemFileHandle) : undefined,
        });
    });
    return () => control.abort();
  }, [onDrop]);
  if (!held) return null;
  return (
    <div class="drop-cover">
      <p>{words.dropToOpen}</p>
    </div>
  );
}
