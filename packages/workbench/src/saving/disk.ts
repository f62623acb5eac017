/** The File System Access API, which Chrome and Edge have and TypeScript does not describe. */
declare global {
  interface Window {
    showOpenFilePicker?(): Promise<FileSystemFileHandle[]>;
    showSaveFilePicker?(options: { suggestedName: string }): Promise<FileSystemFileHandle>;
  }
  interface FileSystemHandle {
    requestPermission?(options: { mode: 'readwrite' }): Promise<PermissionState>;
  }
  interface DataTransferItem {
    getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
  }
}

/** Long enough for a browser that first asks where to save. */
const KEPT_MS = 600_000;

export function download(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

export function wasCancelled(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'AbortError';
}

/** The browser writes beside the file and then swaps, so a failure leaves the old file whole. */
export async function writeTo(handle: FileSystemFileHandle, content: Blob): Promise<File> {
  await content.stream().pipeTo(await handle.createWritable());
  return handle.getFile();
}

/** A file that has been moved or deleted counts as changed. */
export function hasChanged(handle: FileSystemFileHandle, lastModified: number): Promise<boolean> {
  return handle.getFile().then(
    (file) => file.lastModified !== lastModified,
    () => true,
  );
}
