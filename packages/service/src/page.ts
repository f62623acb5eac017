import { getMimeType } from 'hono/utils/mime';
import { checkHost, LOOPBACK } from './http/access.ts';
import { Problem } from './http/problem.ts';
import { createApp, type Listening, listen } from './http/server.ts';

const HEADERS: Readonly<Record<string, string>> = {
  // The page has a policy of its own, but only a header can forbid framing it.
  'content-security-policy': "frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-cache',
};

/** Serves the workbench on loopback. An address is only looked up, so none reaches the disk. */
export function servePage(
  files: ReadonlyMap<string, Uint8Array | string>,
  port: number,
): Promise<Listening> {
  const app = createApp(console.error).all('*', ({ env, req }) => {
    checkHost(env.incoming);
    if (req.method !== 'GET' && req.method !== 'HEAD') {
      const headers = { allow: 'GET, HEAD' };
      throw new Problem('wrong-method', 'The workbench takes no upload.', { headers });
    }
    const path = req.path.replace(/\/$/, '/index.html').slice(1);
    const content = files.get(path);
    if (content === undefined) throw new Problem('unknown-route', 'The workbench is at /.');
    const type = getMimeType(path) ?? 'application/octet-stream';
    return new Response(content as BodyInit, { headers: { ...HEADERS, 'content-type': type } });
  });
  return listen(app, LOOPBACK, port);
}
