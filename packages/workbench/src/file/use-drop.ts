import { useEffect, useState } from 'preact/hooks';

/** Takes a file that is dropped anywhere on the page. Tells whether one is being held over it. */
export function useDrop(onFile: (file: File) => void): boolean {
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
    on('drop', ({ dataTransfer }) => {
      setHeld(false);
      const [file] = dataTransfer?.files ?? [];
      if (file) onFile(file);
    });
    return () => control.abort();
  }, [onFile]);
  return held;
}
