import { zlibSync } from 'fflate';

/** pdfkit's own level takes a fifth of a long book's time, to make it a little smaller. */
const LEVEL = 2;

/** Compresses a page's stream, with Node's zlib where there is one. */
export function deflate(bytes: Uint8Array): Uint8Array {
  // Asked for by a call and not imported, so that a browser bundle meets no `node:` module.
  const native = globalThis.process?.getBuiltinModule?.('zlib');
  return native ? native.deflateSync(bytes, { level: LEVEL }) : zlibSync(bytes, { level: LEVEL });
}
