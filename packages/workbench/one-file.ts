import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';

const INLINE = /<(script|style)\b[^>]*>(.*?)<\/\1>/gs;

/** Allows the page's own script and style, by their hashes, and no request to anywhere. */
function policyFor(html: string): string {
  const blocks = [...html.matchAll(INLINE)];
  const hashes = (tag: string): string =>
    blocks
      .filter(([, name]) => name === tag)
      .map(([, , text = '']) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`)
      .join(' ');
  return [
    "default-src 'none'",
    `script-src ${hashes('script')}`,
    `style-src ${hashes('style')}`,
    'worker-src blob:',
    'font-src data:',
    'img-src data: blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

/** Fills in what is known only when all else is in the page: the licences and the policy. */
export function finishPage(licences: () => string): Plugin {
  return {
    name: 'finish-page',
    enforce: 'post',
    generateBundle: {
      order: 'post',
      handler(_, bundle): void {
        const page = bundle['index.html'];
        if (page?.type !== 'asset') throw new Error('The build made no index.html.');
        // A browser turns every line ending into \n before it takes a hash.
        const html = String(page.source).replace(/\r\n?/g, '\n');
        const text = licences().replaceAll('&', '&amp;').replaceAll('<', '&lt;');
        const policy = `<meta http-equiv="Content-Security-Policy" content="${policyFor(html)}">`;
        page.source = html.replace('<!-- policy -->', policy).replace('{licences}', () => text);
      },
    },
  };
}
