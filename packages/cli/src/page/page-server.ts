import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname } from 'node:path';
import { Failure } from '../run/failure.ts';
import type { PageFiles } from './page-files.ts';

export const LOOPBACK = '127.0.0.1';

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
  '.txt': 'text/plain; charset=utf-8',
  '.woff2': 'font/woff2',
};

const HEADERS: Readonly<Record<string, string>> = {
  // The page holds the rest of its policy. This part counts only in a header.
  'content-security-policy': "frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-cache',
};

const CANNOT_LISTEN: Readonly<Record<string, string>> = {
  EADDRINUSE: 'another program is using it',
  EACCES: 'permission is denied',
};

/** An address is only looked up, so no request reaches the file system. */
function answer(files: PageFiles, request: IncomingMessage, response: ServerResponse): void {
  const { method, url = '' } = request;
  const [address = ''] = url.split('?');
  const path = address.replace(/\/$/, '/index.html').slice(1);
  const content = files.get(path);
  if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { allow: 'GET, HEAD' }).end();
  else if (content === undefined) {
    response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found.\n');
  } else {
    const type = MEDIA_TYPES[extname(path)] ?? 'application/octet-stream';
    response.writeHead(200, { ...HEADERS, 'content-type': type }).end(content);
  }
}

/** Serves on the loopback address. Port 0 takes any free port. */
export function serve(files: PageFiles, port: number): Promise<Server> {
  const server = createServer((request, response) => answer(files, request, response));
  return new Promise((resolve, reject) => {
    server.once('error', ({ code = '', message }: NodeJS.ErrnoException) => {
      const cause = CANNOT_LISTEN[code] ?? message;
      reject(new Failure(`Cannot serve on port ${port}: ${cause}. Name another with --port.`));
    });
    server.listen(port, LOOPBACK, () => resolve(server));
  });
}
