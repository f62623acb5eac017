import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { type AddressInfo, type Socket, Server as TcpServer } from 'node:net';
import type { Duplex } from 'node:stream';
import { getRequestListener, type HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { LIMITS } from '../limits.ts';
import { Problem } from './problem.ts';

export type App = Hono<{ Bindings: HttpBindings }>;

export interface Listening {
  /** Such as `http://127.0.0.1:9970/`. */
  readonly link: string;
  /** Takes no more connections, and resolves when the open requests have been answered. */
  close(): Promise<void>;
}

/** Longer than clients keep an idle connection, so that they never send into one that we close. */
const KEEP_ALIVE_MS = 75_000;
const IDLE_SWEEP_MS = 100;

const OTHER_PORT = 'Name another with --port';
const OTHER_HOST = 'this computer has no such address. Name another with --host';
const CANNOT_LISTEN: Readonly<Record<string, string>> = {
  EADDRINUSE: `another program is using it. ${OTHER_PORT}`,
  EACCES: `permission is denied. ${OTHER_PORT}`,
  EADDRNOTAVAIL: OTHER_HOST,
  ENOTFOUND: OTHER_HOST,
};

/** An app that answers every error with problem details. `onFault` hears of those that are ours. */
export function createApp(onFault: (error: Error) => void): App {
  const app: App = new Hono();
  return app.onError((error) => {
    if (error instanceof Problem) return error.response();
    onFault(error);
    return new Problem('internal-error', "Please report this, with the service's log.").response();
  });
}

/** Answers a request that Node could not read, and that therefore never reaches the app. */
function refuseUnread({ code }: NodeJS.ErrnoException, socket: Duplex): void {
  const problem =
    code === 'ERR_HTTP_REQUEST_TIMEOUT'
      ? new Problem(
          'too-slow',
          `The request did not arrive within ${LIMITS.requestSeconds} seconds.`,
        )
      : new Problem(
          'malformed-request',
          'The request cannot be read as HTTP. Percent-encode the address, and keep the headers short.',
        );
  if (socket.writable && socket.writableLength === 0) socket.write(problem.asHttp());
  socket.destroy();
}

async function finish(server: Server, sockets: ReadonlySet<Socket>): Promise<void> {
  server.prependListener('request', (_, response) => response.setHeader('connection', 'close'));
  // Node leaves open the connections that become idle later, and those that a browser opened in advance.
  const sweep = setInterval(() => {
    // Node takes a connection for idle while its last answer is still on the way to a slow client.
    if ([...sockets].every(({ writableLength }) => writableLength === 0))
      server.closeIdleConnections();
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  }, IDLE_SWEEP_MS);
  const deadline = setTimeout(() => server.closeAllConnections(), LIMITS.stopSeconds * 1000);
  // The HTTP server's own `close` would cut such an answer off at once.
  await once(TcpServer.prototype.close.call(server), 'close');
  server.close();
  clearInterval(sweep);
  clearTimeout(deadline);
}

/** Port 0 takes any free port. An address that cannot be had throws a `RangeError`. */
export async function listen(app: App, host: string, port: number): Promise<Listening> {
  const errorHandler = (): Response =>
    new Problem('malformed-request', 'The address or the Host header cannot be read.').response();
  const server = createServer(
    {
      keepAliveTimeout: KEEP_ALIVE_MS,
      requestTimeout: LIMITS.requestSeconds * 1000,
      connectionsCheckingInterval: 1000,
    },
    getRequestListener(app.fetch, { errorHandler }),
  );
  server.on('clientError', refuseUnread);
  const sockets = new Set<Socket>();
  server.on('connection', (socket) =>
    sockets.add(socket.on('close', () => sockets.delete(socket))),
  );
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = CANNOT_LISTEN[error.code ?? ''] ?? error.message;
    throw new RangeError(`Cannot serve on port ${port}: ${cause}.`);
  });
  const bound = server.address() as AddressInfo;
  const address = bound.family === 'IPv6' ? `[${bound.address}]` : bound.address;
  let closed: Promise<void> | undefined;
  return {
    link: `http://${address}:${bound.port}/`,
    close: () => (closed ??= finish(server, sockets)),
  };
}
