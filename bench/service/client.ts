import { connect } from 'node:net';

// Node's own client is slower than the servers, and would make any two of them look alike.

/** A request's bytes, and the status that it must get. */
export interface Asked {
  readonly bytes: Buffer;
  readonly status: number;
}

const CONNECTIONS = 16;
const END_OF_HEAD = '\r\n\r\n';

export function get(path: string, status: number): Asked {
  return { bytes: Buffer.from(`GET ${path} HTTP/1.1\r\nHost: localhost${END_OF_HEAD}`), status };
}

export function post(path: string, body: string, status: number): Asked {
  const head = `POST ${path} HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json`;
  const text = `${head}\r\nContent-Length: ${Buffer.byteLength(body)}${END_OF_HEAD}${body}`;
  return { bytes: Buffer.from(text), status };
}

/** Sends requests one after another on one connection, and counts those with the wrong status. */
function converse(port: number, queue: Iterator<Asked, undefined>): Promise<number> {
  return new Promise((resolve, reject) => {
    const socket = connect({ port, host: '127.0.0.1', noDelay: true }).setEncoding('latin1');
    let [answer, failed] = ['', 0];
    let asked: Asked | undefined;
    function next(): void {
      answer = '';
      asked = queue.next().value;
      if (asked) socket.write(asked.bytes);
      else socket.end();
    }
    socket.on('connect', next).on('error', reject);
    socket.on('close', () => resolve(failed + (asked ? 1 : 0)));
    socket.on('data', (piece: string) => {
      answer += piece;
      const head = answer.indexOf(END_OF_HEAD);
      const length = Number(/content-length: (\d+)/i.exec(answer)?.[1]);
      if (head < 0 || answer.length < head + END_OF_HEAD.length + length) return;
      if (!answer.startsWith(`HTTP/1.1 ${asked?.status}`)) failed++;
      next();
    });
  });
}

/** Sends `count` requests to a port on loopback. `make` is given each one's number, from `first`. */
export async function fire(
  port: number,
  count: number,
  first: number,
  make: (at: number) => Asked,
): Promise<{ seconds: number; failed: number }> {
  const queue = Array.from({ length: count }, (_, at) => make(first + at)).values();
  const start = performance.now();
  const all = await Promise.all(Array.from({ length: CONNECTIONS }, () => converse(port, queue)));
  const seconds = (performance.now() - start) / 1000;
  // If every connection was dropped, some requests were never sent.
  return { seconds, failed: all.reduce((sum, failed) => sum + failed, [...queue].length) };
}
