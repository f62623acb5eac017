import type { Fonts } from '@signatura/documents/internal';
import regular from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?url';
import bold from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?url';

let loaded: Fonts | undefined;

/** Not with `fetch`, which the page's policy forbids for every address. */
function bytesOf(dataAddress: string): Uint8Array {
  const text = atob(dataAddress.slice(dataAddress.indexOf(',') + 1));
  return new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
}

/** The fonts that the command prints with. */
export function loadFonts(): Fonts {
  loaded ??= { regular: bytesOf(regular), bold: bytesOf(bold) };
  return loaded;
}
