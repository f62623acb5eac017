import type { IncomingMessage } from 'node:http';
import { LIMITS } from '../limits.ts';
import { Problem } from './problem.ts';

const JSON_TYPE = /^application\/(?:[\w.-]+\+)?json\s*(?:;|$)/i;
/** A lenient decoder would turn a body in Windows-1251 into a wrong call number. */
const utf8 = new TextDecoder('utf-8', { fatal: true });

function tooLarge(): Problem {
  const detail = `The body is larger than ${LIMITS.bodyBytes} bytes. Send it in several requests.`;
  return new Problem('too-large', detail);
}

/** Hono's `bodyLimit` makes a web stream of every body, which costs more than a call number does. */
function bytesOf(request: IncomingMessage): Promise<Buffer> {
  if (Number(request.headers['content-length']) > LIMITS.bodyBytes) throw tooLarge();
  return new Promise((resolve, reject) => {
    const pieces: Buffer[] = [];
    let size = 0;
    function take(piece: Buffer): void {
      size += piece.length;
      if (size <= LIMITS.bodyBytes) pieces.push(piece);
      else {
        request.off('data', take);
        reject(tooLarge());
      }
    }
    request
      .on('data', take)
      .on('end', () => resolve(Buffer.concat(pieces)))
      .on('error', () => reject(new Problem('malformed-request', 'The body was cut short.')));
  });
}

/** The request's JSON, not yet checked against a schema. */
export async function readJson(request: IncomingMessage): Promise<unknown> {
  if (!JSON_TYPE.test(request.headers['content-type'] ?? '')) {
    throw new Problem('not-json', 'Send JSON, with the header "Content-Type: application/json".');
  }
  const bytes = await bytesOf(request);
  try {
    return JSON.parse(utf8.decode(bytes));
  } catch (error) {
    const detail =
      error instanceof SyntaxError
        ? `The body is not valid JSON: ${error.message}. A backslash must be doubled.`
        : 'The body is not in UTF-8. Encode it so, or write its letters as \\u escapes.';
    throw new Problem('malformed-request', detail);
  }
}
