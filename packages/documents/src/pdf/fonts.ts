/**
 * Two TrueType or OpenType files. They must hold Latin and Cyrillic letters.
 *
 * @example
 * const fonts: Fonts = { regular: readFileSync('Sans.ttf'), bold: readFileSync('Sans-Bold.ttf') };
 */
export interface Fonts {
  readonly regular: Uint8Array;
  readonly bold: Uint8Array;
}

const FILES: Readonly<Record<keyof Fonts, string>> = {
  regular: 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf',
  bold: 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf',
};

let installed: Fonts | undefined;

/** The fonts given, else DejaVu Sans Condensed from the installed package, which needs Node. */
export async function loadFonts(given?: Fonts): Promise<Fonts> {
  const fonts = given ?? installed;
  if (fonts) return fonts;
  // Asked for by a call and not imported, so that a browser bundle meets no `node:` module.
  if (!globalThis.process?.getBuiltinModule) {
    throw new TypeError(
      `Outside Node, or in Node 21 to 22.2, pass "fonts": { regular, bold }, the bytes of ${FILES.regular} and ${FILES.bold}.`,
    );
  }
  const { resolve } = process.getBuiltinModule('module').createRequire(import.meta.url);
  const { readFile } = process.getBuiltinModule('fs/promises');
  const [regular, bold] = await Promise.all([
    readFile(resolve(FILES.regular)),
    readFile(resolve(FILES.bold)),
  ]);
  installed ??= { regular, bold };
  return installed;
}
