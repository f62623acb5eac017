import type { Fonts } from '@signatura/documents/internal';
import regular from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?url';
import bold from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?url';

let loaded: Fonts | undefined;

async function bytesAt(address: string): Promise<Uint8Array> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address}: ${response.status} ${response.statusText}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** The fonts that the command prints with, from beside the page. */
export async function loadFonts(): Promise<Fonts> {
  if (loaded) return loaded;
  const both = await Promise.all([bytesAt(regular), bytesAt(bold)]);
  loaded ??= { regular: both[0], bold: both[1] };
  return loaded;
}
